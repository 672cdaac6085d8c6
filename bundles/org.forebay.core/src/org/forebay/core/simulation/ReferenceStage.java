package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.EnergyRows;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.StoredHead;
import org.forebay.core.stage.Variables;
import org.forebay.core.stage.WaterBalance;

/** One stage of the reference model under a policy. */
public final class ReferenceStage implements AutoCloseable {
  private final StateLayout layout;
  private final Optional<Steering> steering;
  private final StageProblem<WaterBalance> problem;
  private final DoubleSupplier[] sources;

  /** A stage that is only solved, and reports nothing. */
  public ReferenceStage(StageDraft draft, Policy policy, SearchLimits limits) {
    this(draft, policy, List.of(), limits, variables -> new DoubleSupplier[0]);
  }

  /** The function picks the sources of a dispatch's values from what the components report. */
  ReferenceStage(
      StageDraft draft,
      Policy policy,
      List<double[]> courses,
      SearchLimits limits,
      Function<Variables, DoubleSupplier[]> results) {
    layout = StateLayout.simulated(draft.snapshot(), policy);
    WaterBalance water = Assembler.beginReference(draft);
    if (!policy.stages().get(draft.stage().index()).isEmpty()) {
      water.useFeatures(policy.features());
      // Without these rows, the relaxation would overstate a bent feature at no cost, and lead the
      // search astray.

      policy.features().stream()
          .filter(feature -> !feature.isStraight())
          .flatMap(
              feature -> StoredHead.of(draft.snapshot().hydros().get(feature.hydro())).stream())
          .forEach(head -> EnergyRows.add(draft, water, head));
    }
    steering =
        courses.isEmpty() || policy.stages().get(draft.stage().index()).isEmpty()
            ? Optional.empty()
            : Optional.of(new Steering(draft, water, courses));
    draft.readOpeningCuts(policy.stages().get(draft.stage().index()).byOpening().probabilities());
    problem = new StageProblem<>(draft, water, policy, limits);
    sources = results.apply(draft.variables());
  }

  public StageProblem<WaterBalance> problem() {
    return problem;
  }

  /** Decides, and reads what was decided. The control variate is only passed on. */
  Dispatch operate(double[] state, double[] inflows, int condition, double control) {
    problem.load(state, inflows, condition);
    double relaxed = steering.isPresent() ? problem.relax() : 0;
    steering.ifPresent(Steering::engage);
    double gap = problem.decide(StageProblem.Proof.WANTED);
    double[] end = problem.outgoingState();
    for (int k = layout.start(StateLayout.Part.UNITS);
        k < layout.end(StateLayout.Part.UNITS);
        k++) {
      end[k] = Math.rint(end[k]);
    }
    double[] values = new double[sources.length];
    Arrays.setAll(values, slot -> sources[slot].getAsDouble());
    double paid = steering.map(Steering::paid).orElse(0.0);
    var dispatch =
        new Dispatch(
            condition,
            problem.stageCost() - paid,
            problem.endValue(),
            gap,
            end,
            control,
            steering.isPresent() ? relaxed : problem.relaxedValue(),
            problem.futureCost() - paid,
            values);
    steering.ifPresent(Steering::release);
    return dispatch;
  }

  @Override
  public void close() {
    problem.close();
  }
}
