package org.forebay.core.method;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.lp.Solvers;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.work.Crew;
import org.forebay.core.work.RemotePool;

/**
 * Everything that one training run may use. Only Forebay creates it.
 *
 * @param remote null where the run has no cluster; see {@link #pool}
 */
public record TrainingContext(
    Snapshot snapshot,
    Settings settings,
    Solvers solvers,
    Map<String, String> options,
    Consumer<Iteration> progress,
    BooleanSupplier cancelled,
    Checkpoints checkpoints,
    RemotePool.@Nullable Source remote) {
  /**
   * A training that may have a cluster.
   *
   * @deprecated Give a {@link RemotePool.Source}.
   */
  @Deprecated(since = "1.2")
  public TrainingContext(
      Snapshot snapshot,
      Settings settings,
      Solvers solvers,
      Map<String, String> options,
      Consumer<Iteration> progress,
      BooleanSupplier cancelled,
      Checkpoints checkpoints,
      Optional<Crew.Source> cluster) {
    this(
        snapshot,
        settings,
        solvers,
        options,
        progress,
        cancelled,
        checkpoints,
        cluster.isEmpty() ? null : (RemotePool.Source) cluster.get()::open);
  }

  /** A training on this machine that keeps no checkpoints. */
  public TrainingContext(
      Snapshot snapshot,
      Settings settings,
      Solvers solvers,
      Map<String, String> options,
      Consumer<Iteration> progress,
      BooleanSupplier cancelled) {
    this(
        snapshot,
        settings,
        solvers,
        options,
        progress,
        cancelled,
        Checkpoints.NONE,
        (RemotePool.Source) null);
  }

  /** Where to get other machines for the items of this training, if the run has a cluster. */
  public Optional<RemotePool.Source> pool() {
    RemotePool.Source source = remote;
    return source == null ? Optional.empty() : Optional.of(source);
  }

  /**
   * The {@link #pool} as a crew.
   *
   * @deprecated Use {@link #pool}.
   */
  @Deprecated(since = "1.2")
  public Optional<Crew.Source> cluster() {
    return pool().map(source -> () -> Crew.of(source.open()));
  }

  /** The value of an option that the method declares: the user's, or else its default. */
  public String option(String key) {
    if (!options.containsKey(key)) {
      throw new IllegalArgumentException("The method declares no option " + key + ".");
    }
    return options.get(key);
  }

  public int integerOption(String key) {
    return Integer.parseInt(option(key));
  }

  public double numberOption(String key) {
    return Double.parseDouble(option(key));
  }
}
