package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.simulation.ControlVariate;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ReferenceTrajectories;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Simulator;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regularisation on two reservoirs whose water is worth the same. */
class RegularisationTest {

  /**
   * Every split of the water between them costs the same. The cuts alone would keep one of them
   * untouched. The term must pick a split between the reference trajectory and equal filling, and
   * add nothing to the cost.
   */
  @ParameterizedTest
  @CsvSource({"450, 287.2", "287.2, 450", "368.6, 368.6"})
  void aTieIsSettledAtTheReferenceAndCostsNothing(double first, double second, @TempDir Path temp)
      throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            Tables.oneLake()
                .replace("study", "stages,1", "stages,2")
                .append("demand", "2,100")
                .append("hydros", "Pond,0,1000,500,100,100,1")
                .with("openings", "stage,opening,Lake,Pond;1,1,0,0;2,1,0,0")
                .write(temp));
    Policy policy = Policy.empty(StateFeature.volumes(snapshot), 2);
    // Water is worth less than gas, so the first month turbines 262.8 hm³ from one or the other.
    policy.costsToGo().get(0).cuts().add(new Cut(2e7, new double[] {-1e4, -1e4}));
    List<Trajectory> paths = new ArrayList<>();
    Settings settings = Settings.defaults();
    new Simulator(
            Scenarios.of(snapshot, settings), settings, ControlVariate.Use.LEFT_OUT, () -> false)
        .run(
            policy,
            new ReferenceTrajectories(List.of(List.<double[]>of(new double[] {first, second}))),
            new Solvers(SolverChoice.of(settings.solver())),
            Optional.empty(),
            paths::add);
    Dispatch month = paths.get(0).stages().get(0);
    double equal = (first + second) / 2;
    assertEquals((first + equal) / 2, month.state()[0], Math.abs(first - equal) / 2 + 1e-4);
    assertEquals(first + second, month.state()[0] + month.state()[1], 1e-4);
    assertEquals(0, month.cost(), 1e-3);
  }
}
