package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.core.policy.Cut;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.inflow.Openings;

/**
 * The control variate. Before a stage's opening is used, the relaxed stage problem with the
 * policy's future cost values every opening. The drawn one's value less the mean has an expectation
 * of zero, whatever the policy, and explains most of the scatter of a scenario's cost.
 */
final class Luck {
  /** With more openings, only a few are solved, and their tangents in the inflow value the rest. */
  private static final int MOST_SOLVED = 10;

  private static final int SAMPLE = 6;

  private Luck() {}

  static double of(
      StageProblem<WaterBalance> problem,
      double[] state,
      Openings openings,
      IntFunction<double[]> inflows,
      int drawn) {
    int count = openings.count();
    if (count == 1) {
      return 0;
    }
    int[] order = openings.dryToWet();
    double[][] flows = IntStream.range(0, count).mapToObj(inflows).toArray(double[][]::new);
    double[] values = new double[count];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    int solved = count <= MOST_SOLVED ? count : SAMPLE;
    for (int k = 0; k < solved; k++) {
      int opening = order[k * (count - 1) / (solved - 1)];
      problem.load(state, flows[opening]);
      values[opening] = problem.relax();
      if (solved < count) {
        Cut tangent = Cut.through(flows[opening], values[opening], problem.inflowSlopes());
        Arrays.setAll(values, other -> Math.max(values[other], tangent.at(flows[other])));
      }
    }
    return values[drawn]
        - IntStream.range(0, count)
            .mapToDouble(opening -> openings.probability(opening) * values[opening])
            .sum();
  }
}
