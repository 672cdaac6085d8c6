package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.Variables;
import org.forebay.core.stage.WaterBalance;

/** One stage of the reference model under a policy. */
public final class ReferenceStage implements AutoCloseable {
  private final StateLayout layout;
  private final StageProblem<WaterBalance> problem;
  private final DoubleSupplier[] sources;

  /** A stage that is only solved, and reports nothing. */
  public ReferenceStage(StageDraft draft, Policy policy, SearchLimits limits) {
    this(draft, policy, limits, variables -> new DoubleSupplier[0]);
  }

  /** The function picks the sources of a dispatch's values from what the components report. */
  ReferenceStage(
      StageDraft draft,
      Policy policy,
      SearchLimits limits,
      Function<Variables, DoubleSupplier[]> results) {
    layout = StateLayout.simulated(draft.snapshot(), policy);
    WaterBalance water = Assembler.beginReference(draft);
    if (!policy.stages().get(draft.stage().index()).isEmpty()) {
      water.useFeatures(policy.features());
    }
    problem = new StageProblem<>(draft, water, policy, limits);
    sources = results.apply(draft.variables());
  }

  public StageProblem<WaterBalance> problem() {
    return problem;
  }

  /** Decides, and reads what was decided. The control variate is only passed on. */
  Dispatch operate(double[] state, double[] inflows, int condition, double control) {
    problem.load(state, inflows, condition);
    double gap = problem.decide(StageProblem.Proof.WANTED);
    double[] end = problem.outgoingState();
    for (int k = layout.start(StateLayout.Part.UNITS);
        k < layout.end(StateLayout.Part.UNITS);
        k++) {
      end[k] = Math.rint(end[k]);
    }
    double[] values = new double[sources.length];
    Arrays.setAll(values, slot -> sources[slot].getAsDouble());
    return new Dispatch(
        condition, problem.stageCost(), problem.endValue(), gap, end, control, values);
  }

  @Override
  public void close() {
    problem.close();
  }
}
