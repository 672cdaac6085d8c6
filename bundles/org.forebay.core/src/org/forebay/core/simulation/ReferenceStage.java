package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.EnergyRows;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.StoredHead;
import org.forebay.core.stage.WaterBalance;

/** One stage of the reference model under a policy. */
public final class ReferenceStage implements AutoCloseable {
  private final StateLayout layout;
  private final Optional<Steering> steering;
  private final StageProblem<WaterBalance> problem;
  private final DoubleSupplier[] sources;
  private final int[] priceSlots;

  /** A stage that is only solved, and reports nothing. */
  public ReferenceStage(StageDraft draft, Policy policy, SearchLimits limits) {
    this(draft, policy, List.of(), limits, Optional.empty());
  }

  /** With a layout of results, each dispatch has the values that the components report. */
  ReferenceStage(
      StageDraft draft,
      Policy policy,
      List<double[]> courses,
      SearchLimits limits,
      Optional<ResultLayout> results) {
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
    sources = results.map(own -> own.sources(draft.variables())).orElse(new DoubleSupplier[0]);
    priceSlots = results.map(ResultLayout::priceSlots).orElse(new int[0]);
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
    if (steering.isPresent()) {
      // The regularisation's price is nobody's cost, so prices come from the same stage solved
      // without it.
      steering.get().release();
      problem.decide(StageProblem.Proof.NOT_NEEDED);
      IntStream.of(priceSlots).forEach(slot -> values[slot] = sources[slot].getAsDouble());
    }
    return dispatch;
  }

  @Override
  public void close() {
    problem.close();
  }
}
