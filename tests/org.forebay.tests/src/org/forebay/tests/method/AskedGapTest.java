package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.study.Run;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --gap} trains until a gap is certified, or says what is left. */
class AskedGapTest {
  private static double certified(Results results) throws InvalidInputException {
    Comparison comparison = Run.results(results.folder());
    return comparison.certifiedGap(comparison.best()).orElseThrow();
  }

  @Test
  void aWiderGapTakesLessTraining(@TempDir Path temp) throws IOException, InvalidInputException {
    Results wide = Shell.results("run", Data.named("cascade"), "--forward 30 --gap 0.2", temp);
    Results narrow = Shell.results("run", Data.named("cascade"), "--forward 30 --gap 0.2%", temp);
    assertTrue(certified(wide) <= 0.2 && certified(wide) > 0.002 && certified(narrow) <= 0.002);
    assertTrue(
        wide.summary().required("iterations").asInt()
            < narrow.summary().required("iterations").asInt());
    assertTrue(narrow.text("report.html").contains("That meets the 0.20 % asked for."));
  }

  @Slow
  @Test
  void eachLookHasAWiderLimitThanASingleSimulation(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Results results =
        Shell.results(
            "compare",
            Data.named("el-cajon"),
            "--stages 12 --methods lifted,hull --gap 1% --scenarios 100",
            temp);
    JsonNode simulation = results.of("lifted").summary().required("simulation");
    assertEquals(
        0.05 / 2 / Math.pow(2, simulation.requiredAt("/certificate/looks").asInt()),
        simulation.requiredAt("/certificate/error_chance").asDouble(),
        1e-12);
    CsvRow row = results.rows("comparison").get(0);
    double limit = results.of("lifted").bound() / (1 - row.number("certified_gap"));
    assertTrue(
        limit > row.number("controlled_cost") + 2.24 * row.number("controlled_standard_error"));
    assertTrue(certified(results) <= 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cascade|--set cuts=lp --gap 0.1%|Most of that is the relaxation",
        "network|--forward 1 --iterations 2 --gap 0.01%|Most of that is convergence",
        "network|--forward 2 --iterations 12 --scenarios 12 --gap 1e-9|is not certified. It is",
        "cascade|--method hull --gap 5%|needs a method whose bound is valid"
      })
  void aGapThatIsNotReachedIsNamedFirstWithWhatIsLeft(
      String name, String options, String advice, @TempDir Path temp) {
    String out = Shell.run("run", Data.named(name), options, "--out", temp).expect(0).out();
    assertTrue(
        out.startsWith("The gap of") && out.lines().findFirst().orElseThrow().contains(advice),
        out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cascade|--gap 5|such as 5% or 0.05",
        "cascade|--gap soon|such as 5% or 0.05",
        "cascade|--gap 0|above 0",
        "cascade|--gap 5% --cvar-weight 0.5|under CVaR",
        "cascade|--gap 5% --scenarios 3|at least 10 scenarios",
        "periodic|--gap 5%|periodic stages"
      })
  void aGapThatCannotBeCertifiedIsRefused(
      String name, String options, String cause, @TempDir Path temp) {
    Shell.run("run", Data.named(name), options, "--out", temp.resolve("out"))
        .expect(2, "--gap", cause);
    assertFalse(Files.exists(temp.resolve("out")));
  }

  @Test
  void aGapIsSavedWithTheCase(@TempDir Path temp) throws IOException {
    Path source = Tables.copyOf("cascade").with("run", "key,value;gap,20 %").write(temp);
    Shell.run("convert", source, temp.resolve("x.forebay")).expect(0);
    assertEquals(
        0.2,
        Shell.results("run", temp.resolve("x.forebay"), "", temp)
            .summary()
            .requiredAt("/simulation/certificate/target")
            .asDouble());
    assertTrue(
        Shell.results("train", source, "--iterations 3", temp)
            .summary()
            .required("simulation")
            .isNull());
  }
}
