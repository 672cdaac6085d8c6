package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.query.Sample;
import org.forebay.tests.benchmark.LargeResults;
import org.forebay.tests.benchmark.Ledger;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The explorer on 2,000 scenarios of the 2023 deck. {@code FOREBAY_LARGE_RESULTS} names a folder
 * that keeps them from one run to the next.
 */
class ExplorerBenchmark extends InWorkbench {
  private static final int SCENARIOS = 2000;

  /** Each scenario adds the same rows, so fewer give the size in CSV. */
  private static final int CSV_SCENARIOS = 50;

  private static final int TICK_MILLIS = 10;
  private static final long GIBIBYTE = 1L << 30;

  private long lastTick;
  private long longestPause;

  private void tick(Control page) {
    long now = System.nanoTime();
    longestPause = Math.max(longestPause, lastTick == 0 ? 0 : now - lastTick);
    lastTick = now;
    if (!page.isDisposed()) {
      page.getDisplay().timerExec(TICK_MILLIS, () -> tick(page));
    }
  }

  @Test
  void aFanOfEveryPlant(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    assertTrue(Runtime.getRuntime().maxMemory() <= GIBIBYTE);
    Path parent =
        Optional.ofNullable(System.getenv("FOREBAY_LARGE_RESULTS")).map(Path::of).orElse(temp);
    Path parquet = LargeResults.in(parent.resolve("parquet"), SCENARIOS, "parquet");
    double csvBytes =
        (double) LargeResults.bytes(LargeResults.in(parent.resolve("csv"), CSV_SCENARIOS, "csv"))
            * SCENARIOS
            / CSV_SCENARIOS;
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.runner().open(parquet);
    Control page = editor.show(Page.EXPLORE);
    Table plants = Driver.await(page, Table.class, Sample.class);
    Driver.awaitChart(page, "Storage");
    tick(page);
    Driver.pick(page, "Variable", "Generation, MW");
    double[] seconds = new double[plants.getItemCount()];
    for (int k = seconds.length - 1; k >= 0; k--) {
      long start = System.nanoTime();
      Driver.select(plants, k);
      Driver.awaitChart(page, "Generation of " + plants.getItem(k).getText());
      Driver.settle();
      seconds[k] = (System.nanoTime() - start) / 1e9;
    }
    var ledger =
        new Ledger(
            "explorer",
            "CSV",
            "Parquet",
            "Share",
            "A plant's fan, over all plants",
            "Longest pause of the window");
    ledger.row(
        Ledger.format("%.1f GB", csvBytes / 1e9),
        Ledger.format("%.2f GB", LargeResults.bytes(parquet) / 1e9),
        Ledger.format("%.0f %%", 100 * LargeResults.bytes(parquet) / csvBytes),
        Ledger.spread("%.2f", seconds) + " s",
        Ledger.format("%.2f s", longestPause / 1e9));
    ledger.print();
  }
}
