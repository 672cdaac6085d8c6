package org.forebay.tests.extend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.PolicyFile;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Installed;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/**
 * The example bundle that adds a value function and one strategy of each kind, on the exported API
 * alone.
 */
@Isolated
class TrainingPartsTest {
  private static final String FIXED = "--method constant --stop none --forward 2 ";

  /** The bound that the training of the saved sample reported. */
  private static final double SAVED_BOUND = 34236477.280698374;

  private static Results train(String options, Path temp) throws IOException {
    return Shell.results("train", Data.named("network"), options, temp);
  }

  private static List<Double> column(Results run, String name) {
    return run.rows("convergence").stream().map(row -> row.number(name)).toList();
  }

  @Test
  void aValueFunctionRaisesTheEarlyBoundsAndEndsAtTheOptimum(@TempDir Path temp)
      throws IOException, BundleException {
    double optimum = Data.expected("network", "optimum");
    try (var parts = Installed.example("training-parts", temp)) {
      List<Double> plain = column(train(FIXED + "--iterations 4", temp), "lower_bound");
      List<Double> added =
          column(
              train(FIXED + "--iterations 4 --set value-function=outcome-cuts", temp),
              "lower_bound");
      assertTrue(added.get(3) > plain.get(3) * (1 + 1e-6), added + " against " + plain);
      assertEquals(
          optimum,
          train("--method constant --set value-function=outcome-cuts", temp).bound(),
          1e-6 * optimum);
    }
  }

  @Test
  void aValueFunctionIsResumedSavedAndNamedWhenItsBundleIsGone(@TempDir Path temp)
      throws IOException, BundleException {
    Path source = Data.named("network");
    String options = FIXED + "--set value-function=outcome-cuts --iterations ";
    Results whole;
    try (var parts = Installed.example("training-parts", temp)) {
      whole = Shell.results("run", source, options + "4 --threads 1", temp);
      Results resumed = train(options + 2, temp);
      Shell.run("train", source, options + "4 --resume --threads 3 --out", resumed.folder())
          .expect(0);
      assertEquals(whole.text("policy.json"), resumed.text("policy.json"));

      var again = new Results(temp.resolve("again"));
      Shell.run("simulate", source, "--policy", whole.folder(), "--out", again.folder()).expect(0);
      assertEquals(whole.text("simulation/hydros.csv"), again.text("simulation/hydros.csv"));
    }
    Shell.run("simulate", source, "--policy", whole.folder(), "--out", temp.resolve("without"))
        .expect(2, "policy.json", "\"outcome-cuts\", but no installed bundle has that kind");
  }

  @Test
  void aSavedPolicyOfFormatFourOpensWhole(@TempDir Path temp)
      throws IOException, BundleException, InvalidInputException {
    Path saved =
        Data.root().resolve("tests/org.forebay.tests/samples/network-policy-format-4/policy.json");
    Snapshot snapshot = Data.snapshot(Data.named("network"));
    try (var parts = Installed.example("training-parts", temp)) {
      Policy policy = PolicyFile.read(saved, snapshot).policy();
      assertEquals(Set.of("outcome-cuts"), policy.costsToGo().get(0).parts().keySet());
      assertEquals(SAVED_BOUND, Engine.firstStageValue(snapshot, policy), 1e-7 * SAVED_BOUND);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sampling=uniform", "trial-states=midpoint"})
  void aStrategyChangesTheIterationsButNotTheOptimum(String choice, @TempDir Path temp)
      throws IOException, BundleException {
    double optimum = Data.expected("network", "optimum");
    try (var parts = Installed.example("training-parts", temp)) {
      assertNotEquals(
          column(train(FIXED + "--iterations 6", temp), "lower_bound"),
          column(train(FIXED + "--iterations 6 --set " + choice, temp), "lower_bound"));
      assertEquals(
          optimum, train("--method constant --set " + choice, temp).bound(), 1e-6 * optimum);
    }
  }

  @Test
  void aStoppingRuleEndsTrainingAtItsOwnOption(@TempDir Path temp)
      throws IOException, BundleException {
    double target = 0.999 * Data.expected("network", "optimum");
    try (var parts = Installed.example("training-parts", temp)) {
      List<Double> bounds =
          column(
              train(
                  "--method constant --forward 1 --set stopping-rule=target --set target-bound="
                      + Math.round(target),
                  temp),
              "lower_bound");
      assertTrue(
          bounds.get(bounds.size() - 1) >= target && bounds.get(bounds.size() - 2) < target,
          bounds::toString);
    }
    Shell.run(
            "train",
            Data.named("network"),
            "--set stopping-rule=target --out",
            temp.resolve("gone"))
        .expect(2, "stopping-rule", "stall-and-gap");
  }
}
