package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomCascades;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cuts that are kept by opening stay valid, and change nothing between threads or over a resume.
 */
class OpeningCutsTest {
  private static final String ON = "--set opening-cuts=yes --set energy-rows=all ";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void noBoundIsAboveAWholeTreeOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomCascades.of(seed).write(temp);
    Optimum optimum = Optima.of(source, 1e-5);
    Results results =
        Shell.results("run", source, ON + "--forward 4 --iterations 26 --node-limit 60", temp);
    assertTrue(results.bound() <= optimum.most() * (1 + 1e-7) + 1, "bound " + results.bound());
    assertTrue(results.cost() >= optimum.least() * (1 - 1e-7) - 1, "cost " + results.cost());
  }

  @ParameterizedTest
  @ValueSource(strings = {"network", "portfolio"})
  void aConvexCaseEndsAtTheSameOptimum(String name, @TempDir Path temp) throws IOException {
    double optimum = Shell.results("train", Data.named(name), "", temp).bound();
    assertEquals(
        optimum, Shell.results("train", Data.named(name), ON, temp).bound(), 1e-6 * optimum);
  }

  @Test
  void threadsAndAResumeChangeNoBit(@TempDir Path temp) throws IOException {
    Path source = Data.named("cascade");
    String options = ON + "--set cuts=lp --stop none --forward 4 --iterations ";
    Results whole = Shell.results("train", source, options + "8 --threads 1", temp);
    Results halves = Shell.results("train", source, options + "3 --threads 3", temp);
    Shell.run("train", source, options + "8 --resume --out", halves.folder()).expect(0);
    assertEquals(whole.text("policy.json"), halves.text("policy.json"));
    assertNotEquals(
        whole.text("policy.json"),
        Shell.results("train", source, options.replace("=yes", "=no") + 8, temp)
            .text("policy.json"));
  }

  @Test
  void theSavedPolicyHoldsThemAndRefusesDamage(@TempDir Path temp) throws IOException {
    Path source = Data.named("cascade");
    Results run = Shell.results("run", source, ON + "--set cuts=lp --iterations 4", temp);
    assertEquals(
        run.text("simulation/hydros.csv"),
        Shell.results("simulate", source, "--policy " + run.folder(), temp)
            .text("simulation/hydros.csv"));
    Files.writeString(
        run.folder().resolve("policy.json"),
        run.text("policy.json").replaceFirst("(\"probabilities\"\\s*:\\s*\\[)", "$10.5,"));
    Shell.run("simulate", source, "--policy", run.folder(), "--out", temp.resolve("damaged"))
        .expect(2, "damaged: the multicuts of stage 1");
  }

  @Test
  @SuppressWarnings("deprecation")
  void aCopyThatMissedManyCutsHasTheSameSlots() {
    var original = new OpeningCuts();
    var copy = new OpeningCuts();
    for (int k = 0; k < 3 * OpeningCuts.SLOTS + 7; k++) {
      original.add(
          List.of(new Cut(k, new double[] {-k}), new Cut(-k, new double[] {k})),
          new double[] {0.5, 0.5});
      if (k == 5) {
        copy.add(original.since(0));
      }
    }
    copy.add(original.since(copy.count()));
    assertEquals(original.count(), copy.count());
    assertEquals(OpeningCuts.SLOTS, copy.under(1).size());
    for (int slot = 0; slot < OpeningCuts.SLOTS; slot++) {
      assertEquals(original.under(1).intercept(slot), copy.under(1).intercept(slot));
    }
    // At 2, the first opening's oldest cut is its highest, and the second's latest.
    assertEquals((OpeningCuts.SLOTS - 1) / 2.0, copy.meanAt(new double[] {2}).at(new double[] {2}));
  }
}
