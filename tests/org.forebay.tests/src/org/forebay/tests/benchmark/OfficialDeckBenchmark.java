package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.words.Figures;
import org.forebay.study.diff.Differences;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A default run of the hybrid deck of January 2023 in a heap of 4 GiB, and its policy on synthetic
 * series against NEWAVE's own results. The system property {@code forebay.series} sets their
 * number.
 */
class OfficialDeckBenchmark {
  private static final int SERIES = Integer.getInteger("forebay.series", 2000);

  @Test
  void againstNewave(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Path deck = Data.deck("hybrid-2023-01");
    Path run = temp.resolve("run");
    long start = System.nanoTime();
    Processes.output(Processes.forebay("-Xmx4g", "run", deck, "", run));
    double seconds = (System.nanoTime() - start) / 1e9;
    var results = new Results(run);
    var effort =
        new Ledger("official-run", "First prices", "Training", "Paths", "Whole command", "Policy");
    effort.row(
        Figures.seconds(results.rows("convergence").get(0).number("seconds")),
        Figures.duration(results.summary().required("train_seconds").asDouble()),
        Ledger.format("%,d", 8 * results.summary().required("iterations").asInt()),
        Figures.duration(seconds),
        Ledger.format(
            "%.0f MB",
            (Files.size(run.resolve("cuts.cbor")) + Files.size(run.resolve("policy.json"))) / 1e6));
    effort.publish();

    Path synthetic = temp.resolve("synthetic");
    Processes.output(
        Processes.forebay(
            "-Xmx4g",
            "simulate",
            deck,
            "--inflows synthetic --scenarios " + SERIES + " --policy " + run,
            synthetic));
    var costs = new Ledger("official-costs", "Million BRL", "NEWAVE", "Forebay");
    Differences.between(deck.resolve("results"), synthetic).effects().rows().stream()
        .filter(row -> row.get(2).equals("R$"))
        .forEach(
            row ->
                costs.row(
                    row.get(1).equals("All") ? "**Total**" : row.get(1),
                    millions(row.get(3)),
                    millions(row.get(4))));
    costs.publish();
  }

  private static String millions(String amount) {
    return Ledger.format("%,.0f", Double.parseDouble(amount.replace(",", "")) / 1e6);
  }
}
