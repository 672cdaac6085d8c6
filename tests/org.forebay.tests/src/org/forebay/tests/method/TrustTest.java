package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Convergence;
import org.forebay.report.words.Figures;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No figure misleads without saying so. */
class TrustTest {

  @Test
  void samplingErrorAndRoundingRefuteNoBound() {
    var sampled = new Summary.Simulation(1000, false, 100, 1, 0, 0);
    assertFalse(sampled.refutes(102.5));
    assertTrue(sampled.refutes(104));
    var exact = new Summary.Simulation(8, true, -100, 0, 0, 0);
    assertFalse(exact.refutes(-99.9999));
    assertTrue(exact.refutes(-99.9));
    assertFalse(new Summary.Simulation(2, false, 0, 0, 0, 0).refutes(50));
  }

  @Slow
  @Test
  void aShortRunSaysFirstThatItHasNotConverged(@TempDir Path temp) throws IOException {
    Path out = temp.resolve("out");
    Shell shell =
        Shell.run(
                "run",
                Data.named("southeast"),
                "--iterations 2 --forward 2 --scenarios 2 --out",
                out)
            .expect(0);
    var results = new Results(out);
    assertEquals("false", results.summary().required("converged").toString());
    assertTrue(
        shell.out().startsWith("Not converged: lifted.") && shell.out().contains("--resume"),
        shell.out());
    String page = results.text("report.html");
    assertTrue(page.substring(0, page.indexOf("class=\"cards\"")).contains("Train further"));
  }

  @Test
  void aDefaultTrainingConverges(@TempDir Path temp) throws IOException {
    assertEquals(
        "true",
        Shell.results("train", Data.named("network"), "", temp)
            .summary()
            .required("converged")
            .toString());
  }

  @Test
  void theEvidenceDecidesAndNotTheStopRule(@TempDir Path temp) throws IOException {
    JsonNode limited =
        Shell.results("train", Data.named("textbook"), "--stop none --iterations 40", temp)
            .summary();
    assertEquals("iteration_limit", limited.required("stop_reason").asText());
    assertTrue(limited.required("converged").asBoolean());
    JsonNode early =
        Shell.results("train", Data.named("el-cajon"), "--stop interval --forward 2", temp)
            .summary();
    assertEquals("interval", early.required("stop_reason").asText());
    assertFalse(early.required("converged").asBoolean());
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0,   100, 5,  true,  agrees",
    "100, 1,   120, 5,  false, still rose",
    "0,   0,   500, 5,  false, cost clearly more",
    "0,   0,   500, 2000, false, cost 100.00 % more",
    "100, 0,   150, 90, false, too few",
    "-90, 0,   -89, 5,  true,  agrees",
    "-90, 0,   -50, 5,  false, tighter",
    "0,   0,   0,   0,  true,  agrees"
  })
  void boundsOfEitherSignAreJudged(
      double first, double rise, double forward, double error, boolean reached, String words) {
    var convergence =
        Convergence.of(
            IntStream.range(0, 12)
                .mapToObj(k -> new Iteration(k + 1, first + k * rise, forward, error, k))
                .toList(),
            10,
            StopReason.STALL);
    assertEquals(reached, convergence.reached());
    assertTrue(convergence.message().contains(words), convergence.message());
  }

  @Test
  void peopleSeeOneCostAndTheFilesKeepBoth(@TempDir Path temp) throws IOException {
    Path out = temp.resolve("out");
    Shell shell =
        Shell.run("run", Data.named("el-cajon"), "--iterations 5 --scenarios 40 --out", out)
            .expect(0);
    var results = new Results(out);
    String plain = Figures.amount(results.cost());
    String controlled =
        Figures.amount(results.summary().requiredAt("/simulation/controlled_cost").asDouble());
    assertNotEquals(plain, controlled);
    for (String shown : List.of(shell.out(), results.text("report.html"))) {
      assertTrue(shown.contains("an expected cost of " + controlled) && !shown.contains(plain));
      assertTrue(shown.contains("so at 95 % confidence this one is within "));
    }
  }
}
