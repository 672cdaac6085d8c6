package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.core.policy.Cut;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.inflow.Openings;

/**
 * Before a stage's opening is used, the relaxed stage problem with the policy's future cost values
 * every opening. The drawn one's value less the mean has an expectation of zero, whatever the
 * policy, and explains most of the scatter of a scenario's cost.
 */
public final class ControlVariate {
  /** Whether a simulation works it out. That costs solves, and needs sampled openings. */
  public enum Use {
    MEASURED,
    LEFT_OUT
  }

  /** With more openings, only a few are solved, and their tangents in the inflow value the rest. */
  private static final int MOST_SOLVED = 10;

  private static final int SAMPLE = 6;

  private ControlVariate() {}

  /** The flows are each opening's, after the scenario's past. */
  static double of(
      StageVariants<ReferenceStage> problems,
      Stage stage,
      double[] state,
      double[][] flows,
      int drawn) {
    Openings openings = stage.openings();
    int count = openings.count();
    if (count == 1) {
      return 0;
    }
    int[] order = openings.dryToWet();

    double[] values = new double[count];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    // A tangent in the inflow says nothing of other prices or limits.
    int solved = count <= MOST_SOLVED || stage.conditions().count() > 1 ? count : SAMPLE;
    for (int k = 0; k < solved; k++) {
      int opening = order[k * (count - 1) / (solved - 1)];
      int condition = stage.conditions().inOpening(opening);
      Subproblem<WaterBalance> problem = problems.under(condition).problem();
      problem.load(state, flows[opening], condition);
      if (solved == count) {
        values[opening] = problem.solve(SolveRequest.RELAXATION).cost();
      } else {
        Cut tangent =
            problem.solve(
                SolveRequest.RELAXATION,
                solution -> {
                  values[opening] = solution.result().cost();
                  return Cut.through(flows[opening], values[opening], solution.inflowSlopes());
                });
        Arrays.setAll(values, other -> Math.max(values[other], tangent.at(flows[other])));
      }
    }
    return values[drawn]
        - IntStream.range(0, count)
            .mapToDouble(opening -> openings.probability(opening) * values[opening])
            .sum();
  }
}
