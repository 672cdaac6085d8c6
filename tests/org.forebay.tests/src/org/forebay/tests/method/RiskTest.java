package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Risk;
import org.forebay.core.method.RiskGap;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.Reductions;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiskTest {
  private static final String CVAR = "--cvar-weight 0.5 --cvar-tail 0.3 ";

  @Test
  void theTailTakesAPartOfTheOutcomeAtItsEdge() {
    // The worst 30 % are all of 100 and a fifth of 10's 50 %: a mean of 70. The plain mean is 25.
    assertEquals(
        47.5,
        new Risk(0.5, 0.3).of(new double[] {10, 100, 0}, new double[] {0.5, 0.2, 0.3}),
        1e-12);
  }

  @Test
  void everySddpMethodConvergesToTheRiskAdjustedOptimum(@TempDir Path temp) throws IOException {
    double optimum = Data.expected("network", "optimum_cvar_weight_0.5_tail_0.3");
    Results results =
        Shell.results(
            "compare",
            Data.named("network"),
            CVAR + "--methods constant,hull,energy,rl1,rl2,rl3,lifted",
            temp);
    for (String method : results.methods(7)) {
      Results own = results.of(method);
      assertEquals(optimum, own.bound(), 1e-5 * optimum, method);
      assertFalse(own.boundIsValid());
      assertTrue(own.summary().required("gap").isNull());
      assertEquals(0.3, own.summary().requiredAt("/cvar/tail").asDouble());
      assertEquals("The bound stopped rising.", own.summary().required("stop_message").asText());
    }
    assertTrue(results.text("report.html").contains("The bound is risk-adjusted"));
  }

  @Test
  void theGridAgreesWithTheCuts(@TempDir Path temp) throws IOException {
    double cuts = Shell.results("train", Data.named("textbook"), CVAR, temp).bound();
    assertEquals(
        cuts,
        Shell.results("train", Data.named("textbook"), CVAR + "--method sdp", temp).bound(),
        1e-6 * cuts);
    assertTrue(cuts > 1.05 * Data.expected("textbook", "optimum"));
  }

  @Test
  void theReportedTailIsThatOfTheScenarios(@TempDir Path temp) throws IOException {
    Results results = Shell.results("run", Data.named("network"), CVAR + "--scenarios 40", temp);
    Snapshot snapshot = Data.snapshot(Data.named("network"));
    double[] costs = new double[40];
    results
        .rows("simulation/costs")
        .forEach(
            row ->
                costs[row.whole("scenario") - 1] +=
                    snapshot.discount(row.whole("stage") - 1) * row.number("cost"));
    Arrays.sort(costs);
    assertEquals(
        (costs[38] + costs[39]) / 2,
        Data.json(results.folder().resolve("statistics.json"))
            .requiredAt("/costs/tail_mean")
            .asDouble(),
        1e-3);
  }

  @Test
  void onALargeTreeTheForwardCostEstimatesTheRiskAdjustedOneFromBelow()
      throws InvalidInputException {
    Study study = Cases.load(Data.named("brazil-4")).study();
    Reductions.keepStages(study, 4);
    Settings settings = Engine.iterations(50, 12).withRisk(new Risk(0.5, 0.3));
    Snapshot snapshot = Cases.snapshot(study, settings);
    Training averse = Engine.train(snapshot, "hull", settings);
    ForwardCost cost = ForwardCost.of(averse.iterations().subList(4, 12), 50);
    double neutral = Engine.train(snapshot, "hull", settings.withRisk(Risk.NEUTRAL)).lowerBound();
    assertTrue(cost.mean() < averse.lowerBound() + 3 * cost.standardError());
    assertTrue(
        cost.mean() > (neutral + averse.lowerBound()) / 2,
        cost + " against " + neutral + " and " + averse.lowerBound());
    RiskGap late = averse.riskGap().orElseThrow();
    RiskGap early =
        Engine.train(snapshot, "hull", settings.withForwardPaths(1).withIterations(2))
            .riskGap()
            .orElseThrow();
    assertTrue(
        late.gap() < 0.01 * averse.lowerBound() && early.gap() > 10 * Math.abs(late.gap()),
        early + " and " + late);
    assertTrue(
        late.prices().stream()
            .allMatch(
                price ->
                    price.least() <= price.last()
                        && price.last() <= price.most()
                        && price.last() > 0));
    assertEquals(
        averse.lowerBound(), Engine.train(snapshot, "hull", settings.withThreads(3)).lowerBound());
  }

  @Test
  void aWrongRequestIsRefused(@TempDir Path temp) {
    Shell.run("run", Data.named("network"), CVAR + "--stop interval --out", temp)
        .expect(2, "risk-adjusted");
    Shell.run("run", Data.named("network"), "--cvar-weight 35 --cvar-tail 0 --out", temp)
        .expect(2, "--cvar-weight", "from 0 to 1", "--cvar-tail", "above 0");
  }
}
