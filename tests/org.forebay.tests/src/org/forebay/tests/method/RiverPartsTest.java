package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The future cost as a sum of parts, against whole trees. */
class RiverPartsTest {
  private static final int STAGES = 4;
  private static final Settings WITH_PARTS = Engine.iterations(8, 40).withOption("rivers", "yes");

  private static double optimum(Snapshot snapshot) {
    return TextbookMilp.tree(snapshot).solve("highs", 0).objective();
  }

  /** A copy of a policy without its ordinary cuts. */
  private static Policy partsAlone(Policy policy) {
    Policy parts = Policy.empty(policy.layout(), STAGES);
    new PolicyCursor(policy)
        .advance().stream()
            .filter(update -> update.kind().equals("rivers"))
            .forEach(update -> update.addTo(parts));
    return parts;
  }

  @ParameterizedTest
  @CsvSource({
    "0, history, constant",
    "1, par, hull",
    "2, basins, constant",
    "3, basins, energy",
    "4, par, lifted",
    "5, basins, lagrangian-lp",
    "6, par, constant",
    "7, history, lifted"
  })
  void theSumIsBelowTheOptimumFromAnyStorageAndTheWholeReachesIt(
      int seed, String model, String method, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomRivers.of(seed, STAGES, model).write(temp));
    Training training = Engine.train(snapshot, method, WITH_PARTS);
    double optimum = optimum(snapshot);
    assertEquals(optimum, training.lowerBound(), 1e-6 * optimum);
    assertEquals("yes", training.choices().get("rivers"));
    Policy parts = partsAlone(training.policy());
    double myopic = Engine.firstStageValue(snapshot, Policy.empty(parts.layout(), STAGES));
    double share = (Engine.firstStageValue(snapshot, parts) - myopic) / (optimum - myopic);
    assertTrue(share > 0.8, "the parts hold " + share + " of the future cost");
    for (double storage : new double[] {0, 0.4, 1}) {
      Snapshot other =
          Data.snapshot(
              RandomRivers.startingFrom(RandomRivers.of(seed, STAGES, model), storage).write(temp));
      assertTrue(
          Engine.firstStageValue(other, parts) <= optimum(other) * (1 + 1e-7),
          "from a storage of " + storage);
    }
  }

  /**
   * Plain SDDP visits the whole of so small a tree, and {@link RiskTest} holds it to an outside
   * optimum.
   */
  @ParameterizedTest
  @CsvSource({"0, basins, 0", "1, par, 0.1", "2, history, 0.5", "3, basins, 1"})
  void underCvarTheBoundIsThatOfPlainCuts(
      int seed, String model, String systemShare, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomRivers.of(seed, STAGES, model).write(temp));
    Settings averse =
        WITH_PARTS.withRisk(new Risk(0.6, 0.4)).withOption("system-share", systemShare);
    double optimum =
        Engine.train(snapshot, "constant", averse.withOption("rivers", "no")).lowerBound();
    Training training = Engine.train(snapshot, "constant", averse);
    assertTrue(optimum > optimum(snapshot) * (1 + 1e-4));
    assertEquals(optimum, training.lowerBound(), 1e-6 * optimum);
    assertEquals(0, training.riskGap().orElseThrow().gap(), 1e-5 * optimum);
  }

  /** Their searches cover every past, for which the parts' cuts do not hold. */
  @ParameterizedTest
  @CsvSource({"1, lifted", "2, lagrangian-fixed", "3, lagrangian-subgradient", "5, lifted"})
  void cutsFromASearchStayValid(int seed, String method, @TempDir Path temp) throws IOException {
    Path source =
        RandomRivers.of(seed, 3, seed % 2 == 0 ? "par" : "basins")
            .with(
                "thermals",
                "name,min_mw,max_mw,cost_per_mwh,commitment;Coal,90,120,40,yes;Oil,100,150,120,yes")
            .write(temp);
    Optimum optimum = Optima.of(source, 1e-4);
    double bound =
        Engine.train(
                Data.snapshot(source),
                method,
                Engine.iterations(12, 20).withOption("rivers", "yes"))
            .lowerBound();
    assertTrue(
        bound <= optimum.most() * (1 + 1e-7) && bound > 0.9 * optimum.least(),
        bound + " against " + optimum);
  }

  @Test
  void aCycleReachesTheBoundOfPlainCuts(@TempDir Path temp) throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            RandomRivers.of(1, 3, "history")
                .append("study", "periodic_stages,2")
                .replace("study", "discount_rate,0.1", "discount_rate,0.99")
                .replace("study", "openings,2", "openings,1")
                .write(temp));
    Settings settings = Engine.iterations(4, 25);
    double plain = Engine.train(snapshot, "constant", settings).lowerBound();
    assertEquals(
        plain,
        Engine.train(snapshot, "constant", settings.withOption("rivers", "yes")).lowerBound(),
        1e-4 * plain);
  }

  @Test
  void filesThreadsAndCheckpointsChangeNoBit(@TempDir Path temp) throws IOException {
    Path source = RandomRivers.of(2, 6, "basins").write(temp);
    String options = "--method hull --set rivers=yes --cvar-weight 0.3 --forward 3 --stop none ";
    Results whole = Shell.results("run", source, options + "--iterations 6 --threads 1", temp);
    Results resumed = Shell.results("train", source, options + "--iterations 3 --threads 3", temp);
    Shell.run("train", source, options + "--iterations 6 --resume --out", resumed.folder())
        .expect(0);
    Shell.run("simulate", source, "--policy", resumed.folder(), "--out", resumed.folder())
        .expect(0);
    assertTrue(whole.text("policy.json").contains("river 2"));
    assertEquals(whole.text("policy.json"), resumed.text("policy.json"));
    assertEquals(
        whole.summary().required("convergence_message"),
        resumed.summary().required("convergence_message"));
    assertEquals(whole.text("simulation/hydros.csv"), resumed.text("simulation/hydros.csv"));
  }

  @ParameterizedTest
  @CsvSource({"14, basins, yes", "14, history, no", "4, basins, no"})
  void theyAreTheDefaultOnALargeTreeWithPersistentInflows(
      int stages, String model, String expected, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomRivers.of(1, stages, model).write(temp));
    assertEquals(
        expected,
        Engine.train(snapshot, "constant", Engine.iterations(1, 1)).choices().get("rivers"));
  }
}
