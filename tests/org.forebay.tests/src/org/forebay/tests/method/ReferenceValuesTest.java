package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceValuesTest {
  private static final String THESIS = "--methods cte,lpc,enr,rl1,rl2,rl3";

  private static void assertRelative(
      double expected, double actual, double tolerance, String what) {
    assertEquals(expected, actual, tolerance * Math.abs(expected), what);
  }

  @ParameterizedTest
  @CsvSource({
    "textbook, auto, 1e-5",
    "textbook, highs, 1e-5",
    "textbook, ojalgo, 1e-5",
    "network, auto, 1e-5"
  })
  void everyMethodSolvesAConvexCaseWithDefaults(
      String name, String solver, double tolerance, @TempDir Path temp) throws IOException {
    assertConvexCaseIsSolved(name, solver, "cte,lpc,enr,rl1,rl2,rl3,lifted", tolerance, temp);
  }

  /** Every method has met each solver on the textbook case, and this case on the default solver. */
  @Slow
  @ParameterizedTest
  @CsvSource({"highs, 'lpc,enr,lifted'", "ojalgo, 'cte,rl2'"})
  void theOtherSolversSolveTheNetwork(String solver, String methods, @TempDir Path temp)
      throws IOException {
    assertConvexCaseIsSolved("network", solver, methods, 1e-5, temp);
  }

  @Slow
  @Test
  void everyMethodSolvesBrazilWithDefaults(@TempDir Path temp) throws IOException {
    everyMethodSolvesAConvexCaseWithDefaults("brazil-4-short", "auto", 1e-4, temp);
  }

  private static void assertConvexCaseIsSolved(
      String name, String solver, String methods, double tolerance, Path temp) throws IOException {
    Results results =
        Shell.results(
            "compare",
            Data.named(name),
            "--methods " + methods + " --scenarios all --solver " + solver,
            temp);
    for (String method : results.methods(methods.split(",").length)) {
      assertRelative(Data.expected(name, "optimum"), results.of(method).bound(), tolerance, method);
      assertRelative(Data.expected(name, "optimum"), results.of(method).cost(), tolerance, method);
      assertEquals(!method.equals("energy"), results.of(method).boundIsValid(), method);
    }
  }

  @ParameterizedTest
  @CsvSource({"cascade, auto", "commitment, auto"})
  void boundsAndPoliciesEncloseANonConvexOptimum(String name, String solver, @TempDir Path temp)
      throws IOException {
    Results results =
        Shell.results(
            "compare", Data.named(name), THESIS + " --scenarios all --solver " + solver, temp);
    double optimum = Data.expected(name, "optimum");
    for (String method : results.methods(6)) {
      assertEquals(method.startsWith("lagrangian"), results.of(method).boundIsValid(), method);
      if (method.startsWith("lagrangian")) {
        assertTrue(results.of(method).bound() <= optimum * (1 + 1e-7), method);
      }
      assertTrue(results.of(method).cost() >= optimum * (1 - 1e-7), method);
    }
    assertRelative(
        Data.expected(name, "constant_bound"), results.of("constant").bound(), 1e-6, "constant");
    if (name.equals("cascade")) {
      assertRelative(Data.expected(name, "hull_bound"), results.of("hull").bound(), 1e-6, "hull");
    }
    assertTrue(results.of("lagrangian-lp").bound() >= Data.expected(name, "relaxation"));
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"cascade, highs", "cascade, ojalgo", "commitment, highs", "commitment, ojalgo"})
  void theOtherSolversEncloseANonConvexOptimum(String name, String solver, @TempDir Path temp)
      throws IOException {
    boundsAndPoliciesEncloseANonConvexOptimum(name, solver, temp);
  }

  @Slow
  @Test
  void elCajonGivesTheFindingOfTheThesis(@TempDir Path temp) throws IOException {
    Results results = Shell.results("compare", Data.named("el-cajon"), THESIS, temp);
    double best =
        results.methods(6).stream()
            .mapToDouble(method -> results.of(method).cost())
            .min()
            .orElseThrow();
    assertTrue(results.of("energy").cost() <= 1.005 * best);
    assertTrue(results.of("constant").cost() >= 1.03 * best);
    for (String method : List.of("lagrangian-lp", "lagrangian-fixed", "lagrangian-subgradient")) {
      assertTrue(
          results.of(method).boundIsValid()
              && results.of(method).bound() < Data.expected("el-cajon", "optimum_at_most"),
          method);
    }
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"network", "cascade", "commitment"})
  void theTextbookModelOfTheTestsFindsTheReferenceOptimum(String name) {
    assertRelative(
        Data.expected(name, "optimum"),
        TextbookMilp.tree(Data.snapshot(Data.named(name))).solve("highs", 1e-7).objective(),
        1e-6,
        name);
  }
}
