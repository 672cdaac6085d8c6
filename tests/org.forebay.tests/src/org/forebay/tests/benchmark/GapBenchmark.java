package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;
import org.forebay.study.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gap that each valid method leaves on the southeast, after the same training time. */
class GapBenchmark {
  @Test
  void liftedAgainstTheLagrangianMethods(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    var ledger =
        new Ledger(
            "gap",
            "Training",
            "Method",
            "Paths an iteration",
            "Bound, million",
            "Cost, million",
            "Gap",
            "Certified gap",
            "Share of this gap that `lifted` closes");
    for (int seconds : new int[] {20, 60}) {
      double lifted = Double.NaN;
      for (String run :
          List.of("lifted 30", "lagrangian-lp 30", "lagrangian-fixed 30", "lagrangian-lp 2")) {
        String[] words = run.split(" ");
        Processes.output(
            Processes.forebay(
                "-Xmx2g",
                "run",
                "southeast",
                "--stop none --scenarios 200 --time-limit %d --method %s --forward %s"
                    .formatted(seconds, words[0], words[1]),
                temp));
        Comparison result = Run.results(temp);
        double bound = result.best().summary().lowerBound();
        Summary.Simulation cost = result.best().simulation();
        double gap = 1 - bound / cost.estimate();
        boolean first = Double.isNaN(lifted);
        lifted = first ? gap : lifted;
        ledger.row(
            seconds + " s",
            "`" + words[0] + "`",
            words[1],
            Ledger.format("%,.0f", bound / 1e6),
            Ledger.format(
                "%,.0f ± %.0f",
                cost.estimate() / 1e6, Comparison.NORMAL_95 * cost.estimateError() / 1e6),
            Ledger.format("%.1f %%", 100 * gap),
            Ledger.format("%.1f %%", 100 * result.certifiedGap(result.best()).orElseThrow()),
            first ? "" : Ledger.format("%.0f %%", 100 * (1 - lifted / gap)));
      }
    }
    ledger.publish();
  }
}
