package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.GapParts;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.store.result.GapResult;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How far the default method gets on real systems, on all cores. */
class ConvergenceBenchmark {
  @Test
  void boundCostAndGap(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    var ledger =
        new Ledger(
            "convergence",
            "Case and options",
            "Training",
            "Converged",
            "Bound",
            "Cost",
            "Certified gap",
            "Convergence",
            "Relaxation",
            "Sampling");
    for (String run :
        List.of("southeast --time-limit 240 --scenarios 400", "new-zealand --scenarios 200")) {
      String[] words = run.split(" ", 2);
      Launcher.current().run("run", Data.named(words[0]), words[1], temp);
      Comparison comparison = Run.results(temp);
      Summary summary = comparison.best().summary();
      Estimate cost = comparison.best().simulation().cost();
      GapParts parts = GapResult.of(comparison).parts().orElseThrow();
      ledger.row(
          "`" + run + "`",
          Figures.seconds(summary.trainSeconds()),
          Boolean.TRUE.equals(summary.converged()) ? "yes" : "no",
          millions(summary.lowerBound()),
          millions(cost.value()) + " ± " + millions(cost.margin()),
          Figures.percent(comparison.certifiedGap(comparison.best()).orElseThrow()),
          millions(parts.convergence()),
          millions(parts.relaxation()),
          millions(parts.sampling()));
      ledger.publish();
    }
  }

  private static String millions(double money) {
    return Ledger.format("%,.1f", money / 1e6);
  }
}
