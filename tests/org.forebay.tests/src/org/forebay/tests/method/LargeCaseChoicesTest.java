package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The strategies that large cases get by default, switched on for cases whose whole trees are
 * solved.
 */
class LargeCaseChoicesTest {
  private static final String ALL =
      "sampling=importance trial-states=in-out multicut=yes regularisation=yes";

  /**
   * In-out separation cuts at the visited state of only one path in eight, so its last digits come
   * after the bound has stalled.
   */
  private static String flags(String choices) {
    return (choices.contains("in-out") ? " --stop none --iterations 250" : "")
        + " --set "
        + choices.replace(" ", " --set ");
  }

  private static void assertChosen(String choices, Results run) throws IOException {
    JsonNode made = new ObjectMapper().readTree(run.text("run.json")).findValue("choices");
    for (String choice : choices.split(" ")) {
      assertEquals(choice.split("=")[1], made.findValue(choice.split("=")[0]).asText(), choice);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "network, sampling=importance",
    "network, trial-states=in-out",
    "network, multicut=yes",
    "network, regularisation=yes",
    "network, " + ALL,
    "textbook, " + ALL,
    "portfolio, " + ALL
  })
  void aConvexCaseEndsAtItsOptimum(String name, String choices, @TempDir Path temp)
      throws IOException {
    Results run =
        Shell.results("run", Data.named(name), "--method constant" + flags(choices), temp);
    double optimum = Data.expected(name, "optimum");
    assertChosen(choices, run);
    assertTrue(run.boundIsValid());
    // Together, the strategies cut at the visited states of a wet path only once in thousands of
    // paths.
    assertTrue(run.bound() <= optimum + 1e-7 * Math.abs(optimum));
    assertEquals(optimum, run.bound(), (choices.equals(ALL) ? 1e-4 : 1e-6) * Math.abs(optimum));
    // Regularisation trades a little of the modelled cost for staying where the cuts are good.
    assertTrue(run.cost() >= optimum - 1e-6 * Math.abs(optimum));
    assertEquals(
        optimum,
        run.cost(),
        (choices.contains("regularisation") ? 5e-3 : 1e-6) * Math.abs(optimum));
  }

  @Test
  void riskAdjustedSamplingEndsAtTheRiskAverseOptimum(@TempDir Path temp) throws IOException {
    String choices = "sampling=risk-adjusted";
    Results run =
        Shell.results(
            "train",
            Data.named("network"),
            "--method constant --cvar-weight 0.5 --cvar-tail 0.3 --stop none --iterations 120"
                + flags(choices),
            temp);
    double optimum = Data.expected("network", "optimum_cvar_weight_0.5_tail_0.3");
    assertChosen(choices, run);
    assertEquals(optimum, run.bound(), 1e-6 * optimum);
  }

  @Test
  void liftedStillEnclosesTheOptimumOfANonConvexCase(@TempDir Path temp) throws IOException {
    Results run =
        Shell.results(
            "run",
            Data.named("cascade"),
            "--method lifted --set " + ALL.replace(" ", " --set "),
            temp);
    double optimum = Data.expected("cascade", "optimum");
    assertChosen(ALL, run);
    assertTrue(run.boundIsValid());
    assertTrue(
        run.bound() <= optimum * (1 + 1e-6) && run.bound() >= 0.99 * optimum,
        () -> run.bound() + " against " + optimum);
    assertTrue(
        run.cost() >= optimum * (1 - 1e-6) && run.cost() <= 1.01 * optimum,
        () -> run.cost() + " against " + optimum);
  }

  @Test
  void aSmallCaseGetsNoneOfThemByDefault(@TempDir Path temp) throws IOException {
    assertChosen(
        "sampling=monte-carlo trial-states=visited multicut=no regularisation=no stopping-rule=stall-and-gap",
        Shell.results("train", Data.named("textbook"), "--method constant", temp));
  }
}
