package org.forebay.sddp.training;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.method.Iteration;
import org.forebay.core.tuning.ConvergenceCheck;
import org.forebay.sddp.CutGenerator;

/**
 * Which of a method's cut generators is in use. Each gives way to the next, which is tighter, once
 * it stops paying.
 */
final class GeneratorSchedule {
  /**
   * A generator that raises the bound by less than this share over a short window has stopped
   * paying.
   */
  private static final double PAYING_RISE = 2e-3;

  private static final int PAYING_PATHS = 24;

  /**
   * With many reservoirs the bound creeps long before the cheapest cuts are used up, and expensive
   * ones would only slow it further. So on a large tree the first generator also goes on while its
   * cuts gain this share of the bound at their own states.
   */
  private static final double PAYING_GAIN = 5e-3;

  private final List<String> names;
  private final ConvergenceCheck check;
  private final boolean smallTree;

  /** The iteration, counted from 0, at which each generator that has been reached took over. */
  private List<Integer> starts = List.of(0);

  GeneratorSchedule(TrainingProblem<?> problem) {
    names = problem.formulation().cutGenerators().stream().map(CutGenerator::name).toList();
    check = ConvergenceCheck.of(problem.snapshot(), problem.settings());
    smallTree = problem.tuning().smallTree();
  }

  List<Integer> starts() {
    return starts;
  }

  void restore(List<Integer> saved) {
    starts = saved;
  }

  int current() {
    return starts.size() - 1;
  }

  boolean hasNext() {
    return starts.size() < names.size();
  }

  /** The iteration, counted from 0, at which the present generator took over. */
  int since() {
    return starts.get(current());
  }

  /**
   * Moves on to the next generator if the present one has stopped paying.
   *
   * @param own the present generator's iterations, led by the one before them
   * @param gain the most that a cut has lately gained at its own trial state
   */
  void review(List<Iteration> own, double gain) {
    Iteration last = own.get(own.size() - 1);
    boolean gains =
        current() == 0 && !smallTree && gain > PAYING_GAIN * check.size(last.lowerBound());
    if (hasNext()
        && !gains
        && check.hasStalled(
            own, Math.max(check.iterationsFor(PAYING_PATHS), own.size() / 4), PAYING_RISE)) {
      starts = Stream.concat(starts.stream(), Stream.of(last.number())).toList();
    }
  }

  /** A sentence on when each generator took over, if there are several. */
  Optional<String> note() {
    return names.size() == 1
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, starts.size())
                .mapToObj(k -> names.get(k) + " from iteration " + (starts.get(k) + 1))
                .collect(Collectors.joining(", ", "It made ", ".")));
  }
}
