package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.GapParts;
import org.forebay.report.words.Figures;
import org.forebay.store.result.GapResult;
import org.forebay.study.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The certified gap of two decks after 120 paths, with and without a future cost for each river.
 */
class DeckGapBenchmark {
  private static final String OPTIONS =
      "--method constant --variable-head none --stages 24 --cvar-weight 0 --forward 4 --iterations 30 --stop none --scenarios 400 --set rivers=";

  @Test
  void gapAfter120Paths(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    var ledger =
        new Ledger(
            "deck-gap",
            "Deck",
            "`rivers`",
            "Training",
            "Bound",
            "Cost",
            "Certified gap",
            "Convergence",
            "Sampling");
    for (String deck : List.of("test-2023-10", "pmo-2018-01")) {
      for (String rivers : List.of("no", "yes")) {
        Path out = temp.resolve("out");
        Launcher.current().run("run", Decks.of(deck, study -> {}, temp), OPTIONS + rivers, out);
        Comparison comparison = Run.results(out);
        Estimate cost = comparison.best().simulation().cost();
        GapParts parts = GapResult.of(comparison).parts().orElseThrow();
        ledger.row(
            "`" + deck + "`",
            rivers,
            Figures.seconds(comparison.best().summary().trainSeconds()),
            billions(comparison.best().summary().lowerBound()),
            billions(cost.value()) + " ± " + billions(cost.margin()),
            Figures.percent(comparison.certifiedGap(comparison.best()).orElseThrow()),
            billions(parts.convergence()),
            billions(parts.sampling()));
      }
    }
    ledger.publish();
  }

  private static String billions(double money) {
    return Ledger.format("%.2f", money / 1e9);
  }
}
