package org.forebay.core.lp;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;

/** Opens LPs on a run's back ends and counts their work. Threads may share it. */
public final class Solvers {
  private final SolverChoice choice;
  private final LongAdder lpSolves = new LongAdder();
  private final AtomicReference<@Nullable RuntimeException> firstFault = new AtomicReference<>();
  private final LongAdder searches = new LongAdder();
  private final LongAdder nanoseconds = new LongAdder();
  private final Map<String, LongAdder> solvesByBackend = new LinkedHashMap<>();

  public Solvers(SolverChoice choice) {
    this.choice = choice;
    choice.backends().forEach(backend -> solvesByBackend.put(backend.id(), new LongAdder()));
  }

  /** For LPs that are only built and looked at, never solved. */
  public static Solvers none() {
    return new Solvers(new SolverChoice(List.of(), List.of()));
  }

  /**
   * An empty LP.
   *
   * @param moneyUnit a typical change of the objective when one column moves by its own unit
   */
  public ScaledLp newLp(double moneyUnit) {
    return new ScaledLp(this, moneyUnit);
  }

  public Work work() {
    return new Work(lpSolves.sum(), searches.sum(), nanoseconds.sum() / 1e9);
  }

  /** The id of the back end that has made most solves. */
  public String mainBackend() {
    return Collections.max(
            solvesByBackend.entrySet(), Comparator.comparingLong(entry -> entry.getValue().sum()))
        .getKey();
  }

  /** All that has been counted. */
  public record Tally(long searches, long nanoseconds, Map<String, Long> solves)
      implements Serializable {}

  /** Returns the count so far, and starts it again from nothing. No solve may be going on. */
  public Tally take() {
    Tally tally = tally();
    Stream.concat(Stream.of(lpSolves, searches, nanoseconds), solvesByBackend.values().stream())
        .forEach(LongAdder::reset);
    return tally;
  }

  public Tally tally() {
    return new Tally(
        searches.sum(),
        nanoseconds.sum(),
        solvesByBackend.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> entry.getValue().sum())));
  }

  /** Counts work that was done elsewhere, or earlier. */
  public void add(Tally other) {
    searches.add(other.searches());
    nanoseconds.add(other.nanoseconds());
    other.solves().values().forEach(lpSolves::add);
    solvesByBackend.forEach((id, count) -> count.add(other.solves().getOrDefault(id, 0L)));
  }

  List<Backend> forRows(int rows) {
    return choice.forRows(rows);
  }

  /** A back end that throws has failed this solve, and the consumer gets what it threw. */
  LpStatus solve(Lp lp, Backend backend, Consumer<RuntimeException> thrown) {
    long start = System.nanoTime();
    LpStatus status;
    try {
      status = lp.solve();
    } catch (ArithmeticException | IllegalStateException | IndexOutOfBoundsException e) {
      firstFault.compareAndSet(null, e);
      thrown.accept(e);
      status = LpStatus.FAILED;
    }
    nanoseconds.add(System.nanoTime() - start);
    lpSolves.increment();
    requireNonNull(solvesByBackend.get(backend.id())).increment();
    return status;
  }

  /** The first exception that a back end threw, even if the solve then succeeded in another way. */
  public Optional<RuntimeException> firstFault() {
    RuntimeException fault = firstFault.get();
    return fault == null ? Optional.empty() : Optional.of(fault);
  }

  void countSearch() {
    searches.increment();
  }
}
