package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.EnergyRows;
import org.forebay.core.stage.Modification;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StoredHead;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;

/** One stage of the reference model under a policy. */
public final class ReferenceStage implements AutoCloseable {
  private static final SolveRequest DECISION = SolveRequest.OPTIMUM.preferringStorage();

  private final StateLayout layout;
  private final Optional<Regularisation> regularisation;
  private final Subproblem<WaterBalance> problem;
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
      List<double[]> trajectories,
      SearchLimits limits,
      Optional<ResultLayout> results) {
    layout = StateLayout.simulated(draft.snapshot(), policy);
    WaterBalance water = Assembler.beginReference(draft);
    CostToGo costToGo = policy.costsToGo().get(draft.stage().index());
    if (!costToGo.isEmpty()) {
      water.useFeatures(policy.features());
      // Without these rows, the relaxation would overstate a bent feature at no cost, and lead the
      // search astray.

      policy.features().stream()
          .filter(feature -> !feature.isStraight())
          .flatMap(
              feature -> StoredHead.of(draft.snapshot().hydros().get(feature.hydro())).stream())
          .forEach(head -> EnergyRows.add(draft, water, head));
    }
    regularisation =
        trajectories.isEmpty() || costToGo.isEmpty()
            ? Optional.empty()
            : Optional.of(new Regularisation(draft, water, trajectories));
    problem = new Subproblem<>(draft, water, policy.layout(), costToGo, limits);
    sources = results.map(own -> own.sources(draft.variables())).orElse(new DoubleSupplier[0]);
    priceSlots = results.map(ResultLayout::priceSlots).orElse(new int[0]);
  }

  public Subproblem<WaterBalance> problem() {
    return problem;
  }

  /** Decides, and reads what was decided. The control variate is only passed on. */
  Dispatch operate(double[] state, double[] inflows, int condition, double control) {
    problem.load(state, inflows, condition);
    if (regularisation.isEmpty()) {
      return problem.solve(
          DECISION, solution -> read(solution, condition, control, solution.relaxedValue(), 0));
    }
    record Relaxed(double value, double[] waterPrices) {}
    Relaxed relaxed =
        problem.solve(
            SolveRequest.RELAXATION,
            solution -> new Relaxed(solution.result().cost(), problem.hydraulics().prices()));
    Dispatch dispatch;
    try (Modification term = regularisation.get().engage(relaxed.waterPrices())) {
      dispatch =
          problem.solve(
              DECISION,
              solution ->
                  read(solution, condition, control, relaxed.value(), regularisation.get().paid()));
    }
    // The regularisation term is nobody's cost, so prices come from the same stage solved without
    // it.
    return problem.solve(
        SolveRequest.INCUMBENT.preferringStorage(),
        solution -> {
          IntStream.of(priceSlots)
              .forEach(slot -> dispatch.values()[slot] = sources[slot].getAsDouble());
          return dispatch;
        });
  }

  private Dispatch read(
      Subproblem<WaterBalance>.Solution solution,
      int condition,
      double control,
      double relaxedValue,
      double regularisationCost) {
    double[] end = solution.outgoingState();
    for (int k = layout.start(StateLayout.Part.UNITS);
        k < layout.end(StateLayout.Part.UNITS);
        k++) {
      end[k] = Math.rint(end[k]);
    }
    double[] values = new double[sources.length];
    Arrays.setAll(values, slot -> sources[slot].getAsDouble());
    return new Dispatch(
        condition,
        solution.stageCost() - regularisationCost,
        solution.endValue(),
        solution.result().gap(),
        end,
        control,
        relaxedValue,
        solution.futureCost() - regularisationCost,
        values);
  }

  @Override
  public void close() {
    problem.close();
  }
}
