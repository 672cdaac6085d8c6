package org.forebay.store;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.forebay.core.io.Serial;
import org.forebay.core.lp.Solvers;

/**
 * Checkpoints that last as long as the process, so that a run without a folder can train in rounds.
 */
public final class MemoryCheckpoints implements CheckpointStore {
  /** The progress of a training, and the work and time that it took to get there. */
  private record Point(
      Supplier<? extends Serializable> progress, Solvers.Tally work, long nanoseconds) {}

  private final Solvers solvers;
  private final Optional<Point> earlier;
  private final long startNanos;
  private Optional<Point> latest;

  public MemoryCheckpoints(Solvers solvers) {
    this(solvers, Optional.empty());
  }

  private MemoryCheckpoints(Solvers solvers, Optional<Point> earlier) {
    this.solvers = solvers;
    this.earlier = earlier;
    latest = earlier;
    startNanos = System.nanoTime() - earlier.map(Point::nanoseconds).orElse(0L);
  }

  /** The checkpoints of a training that goes on from the last point of this one. */
  public MemoryCheckpoints resume(Solvers next) {
    return new MemoryCheckpoints(next, latest);
  }

  @Override
  public boolean resumes() {
    return earlier.isPresent();
  }

  @Override
  public <T extends Serializable> Optional<T> restore(Class<T> type) {
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    solvers.take();
    solvers.add(earlier.get().work());
    // A deep copy, so that further training cannot change the earlier training's result.
    return Optional.of(Serial.copy(earlier.get().progress().get(), type));
  }

  @Override
  public void reached(Supplier<? extends Serializable> progress) {
    latest = Optional.of(new Point(progress, solvers.tally(), System.nanoTime() - startNanos));
  }

  @Override
  public boolean offerWarmStart(Path checkpoint, int firstValidStage) {
    return false;
  }

  @Override
  public double seconds() {
    return Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3;
  }

  @Override
  public void flush() {}
}
