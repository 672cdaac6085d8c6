package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * How often a certified gap covers the true one, which is the policy's exact cost against the
 * case's known optimum.
 */
class CoverageBenchmark {
  private static final int SEEDS = 200;

  private record Trial(String name, String options) {}

  @Test
  void overTwoHundredSeeds(@TempDir Path temp) throws IOException, InvalidInputException {
    var ledger =
        new Ledger(
            "coverage",
            "Case and options",
            "Gaps that cover the true gap",
            "Limits above the exact cost");
    for (Trial trial :
        List.of(
            new Trial("network", "--forward 2 --iterations 8 --scenarios 100"),
            new Trial("network", "--forward 1 --iterations 4 --scenarios 100"),
            new Trial("commitment", "--forward 8 --gap 3% --scenarios 100"))) {
      int covered = 0;
      int above = 0;
      double optimum = Data.expected(trial.name(), "optimum");
      for (int seed = 1; seed <= SEEDS; seed++) {
        Results run =
            Shell.results(
                "run", Data.named(trial.name()), trial.options() + " --seed " + seed, temp);
        Results exact =
            Shell.results(
                "simulate",
                Data.named(trial.name()),
                "--scenarios all --policy " + run.folder(),
                temp);
        Comparison comparison = Run.results(run.folder());
        // A run whose bound is refuted certifies nothing, and so misleads no one.
        covered +=
            comparison.certifiedGap(comparison.best()).orElse(1)
                    >= 1 - optimum / exact.cost() - 1e-7
                ? 1
                : 0;
        above +=
            comparison.best().simulation().upperLimit().orElseThrow() >= exact.cost() * (1 - 1e-7)
                ? 1
                : 0;
        PathUtils.cleanDirectory(temp);
      }
      ledger.row(
          "`" + trial.name() + " " + trial.options() + "`",
          covered + " of " + SEEDS,
          above + " of " + SEEDS);
      assertTrue(
          covered >= 0.95 * SEEDS - 2 * Math.sqrt(SEEDS * 0.95 * 0.05), trial + ": " + covered);
    }
    ledger.print();
  }
}
