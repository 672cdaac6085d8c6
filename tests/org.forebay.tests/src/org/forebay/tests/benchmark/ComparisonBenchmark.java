package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.words.TextTable;
import org.forebay.study.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole comparisons by the built product, on all cores and in a heap of 1 GiB. */
class ComparisonBenchmark {
  @ParameterizedTest
  @CsvSource({
    "el-cajon, ''",
    "southeast, '--methods cte,lpc,enr,rl1,rl2,rl3,lifted --forward 4 --time-limit 20 --scenarios 100'"
  })
  void compareAllMethods(String name, String options, @TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    long start = System.nanoTime();
    Processes.output(Processes.forebay("-Xmx1g", "compare", name, options, temp));
    double seconds = (System.nanoTime() - start) / 1e9;
    TextTable table = TextTable.of(Run.results(temp));
    var ledger = new Ledger(name, table.header().toArray(String[]::new));
    table.rows().forEach(row -> ledger.row(row.toArray(String[]::new)));
    ledger.row("**Whole command**", "", "", "", "", "", "", Ledger.format("**%.0f s**", seconds));
    ledger.publish();
  }
}
