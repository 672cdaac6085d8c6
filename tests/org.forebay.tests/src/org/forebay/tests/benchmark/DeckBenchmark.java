package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole Brazilian system of October 2023, with 20 openings and 51 stages. The system property
 * {@code forebay.paths} sets the length of the run.
 */
class DeckBenchmark {
  private static final int PATHS = Integer.getInteger("forebay.paths", 120);
  private static final int PATHS_PER_ITERATION = 4;
  private static final int ROWS = 3;

  @Test
  void trainingInFourGibibytes(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    int step = PATHS / PATHS_PER_ITERATION / ROWS;
    Path out = temp.resolve("out");
    Processes.output(
        Processes.forebay(
            "-Xmx4g",
            "train",
            Decks.whole(temp),
            Decks.HULL + "--forward " + PATHS_PER_ITERATION + " --iterations " + ROWS * step,
            out));
    List<CsvRow> rows = new Results(out).rows("convergence");
    var ledger =
        new Ledger(
            "deck",
            "Paths",
            "Training",
            "Time for a path",
            "Bound, billion BRL",
            "Forward cost, billion BRL");
    double before = 0;
    for (int end = step; end <= rows.size(); end += step) {
      CsvRow last = rows.get(end - 1);
      ledger.row(
          Ledger.format("%,d", end * PATHS_PER_ITERATION),
          Ledger.format("%,.0f s", last.number("seconds")),
          Ledger.format("%.2f s", (last.number("seconds") - before) / (step * PATHS_PER_ITERATION)),
          Ledger.format("%.1f", last.number("lower_bound") / 1e9),
          Ledger.format(
              "%.1f",
              rows.subList(end - step, end).stream()
                      .mapToDouble(row -> row.number("forward_mean"))
                      .average()
                      .orElseThrow()
                  / 1e9));
      before = last.number("seconds");
    }
    ledger.publish();
  }
}
