package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On {@link Tables#toy}, whose cost is known at every storage and is not convex. */
class CutValidityTest {
  private static final double HM3_PER_MWH = 0.0036;

  private static double trueCost(int storedMwh) {
    return storedMwh <= 40 ? 10.0 * (100 - storedMwh) : Math.min(600, 1000.0 * (100 - storedMwh));
  }

  private static <H extends Hydraulics> Tangent tangent(
      Formulation<H> formulation, TrainingContext context, int storedMwh) {
    Snapshot snapshot = context.snapshot();
    var draft =
        new StageDraft(snapshot, snapshot.stages().get(0), new Scales(snapshot), context.solvers());
    try (var problem =
        new Subproblem<>(
            draft,
            formulation.build(draft),
            StateLayout.of(snapshot, StateFeature.volumes(snapshot), List.of()),
            new CostToGo(1),
            context.settings().searchLimits(snapshot))) {
      problem.load(new double[] {storedMwh * HM3_PER_MWH}, new double[1], Conditions.USUAL);
      return formulation.cutGenerators().get(0).tangent(problem);
    }
  }

  @Test
  void theDualsAtFixedBinariesAloneWouldGiveAnInvalidCut(@TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(Tables.toy().write(temp));
    try (ReferenceStage stage =
        Engine.stage(
            snapshot, 0, Policy.empty(StateFeature.volumes(snapshot), 1), Settings.defaults())) {
      for (int stored = 0; stored <= 100; stored++) {
        stage.problem().load(new double[] {stored * HM3_PER_MWH}, new double[1], Conditions.USUAL);
        assertEquals(trueCost(stored), stage.problem().solve(SolveRequest.OPTIMUM).cost(), 1e-6);
        if (stored == 50) {
          assertEquals(
              0,
              stage.problem().solve(SolveRequest.OPTIMUM, solution -> solution.stateSlopes())[0],
              1e-6);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lagrangian-lp", "lagrangian-fixed", "lagrangian-subgradient"})
  void noCutExceedsTheTrueCostAndNoSlopeRunsAway(String id, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(Tables.toy().write(temp));
    Settings exact = Settings.defaults();
    for (Settings settings :
        List.of(
            exact,
            exact.withMipGap(0.2).withNodeLimit(1),
            exact.withOption("steps", "3"),
            exact.withOption("steps", "200"))) {
      TrainingContext context = Engine.context(snapshot, id, settings);
      Formulation<?> formulation = ((SddpMethod) Engine.method(id)).formulate(context);
      for (int trial = 0; trial <= 100; trial += 5) {
        Tangent tangent = tangent(formulation, context, trial);
        double slopePerMwh = tangent.slopes()[0] * HM3_PER_MWH;
        assertTrue(Math.abs(slopePerMwh) <= 2000, "slope at " + trial);
        for (int stored = 0; stored <= 100; stored++) {
          assertTrue(
              tangent.value() + slopePerMwh * (stored - trial) <= trueCost(stored) + 1e-6,
              "cut from " + trial + " at " + stored);
        }
      }
    }
  }

  @Test
  void subgradientStepsReachTheConvexEnvelope(@TempDir Path temp) throws IOException {
    TrainingContext context =
        Engine.context(
            Data.snapshot(Tables.toy().write(temp)),
            "rl3",
            Settings.defaults().withOption("steps", "60"));
    assertEquals(
        500,
        tangent(((SddpMethod) Engine.method("rl3")).formulate(context), context, 50).value(),
        1);
  }
}
