package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading and validating a case must take time in proportion to its size. */
class ReadingBenchmark {
  /** The case repeated along the horizon. */
  private static Tables longer(int times) throws IOException {
    Tables tables = Tables.copyOf("brazil-4");
    int stages = Data.snapshot(Data.named("brazil-4")).stages().size();
    tables.replace("study", "stages," + stages, "stages," + times * stages);
    for (String table : List.of("demand", "openings", "history")) {
      List<String> rows = tables.texts().getOrDefault(table, "").lines().skip(1).toList();
      int step = table.equals("history") ? 100 : stages;
      for (int k = 1; k < times && !rows.isEmpty(); k++) {
        int shift = k * step;
        tables.append(
            table,
            rows.stream()
                .map(
                    row ->
                        Pattern.compile("^\\d+")
                            .matcher(row)
                            .replaceFirst(
                                first -> Integer.toString(Integer.parseInt(first.group()) + shift)))
                .collect(Collectors.joining(";")));
      }
    }
    return tables;
  }

  private static double seconds(Path source) throws InvalidInputException {
    long start = System.nanoTime();
    for (int k = 0; k < 5; k++) {
      InvalidInputException.check(Cases.load(source).problems());
    }
    return (System.nanoTime() - start) / 5e9;
  }

  @Test
  void tenTimesTheCase(@TempDir Path temp) throws IOException, InvalidInputException {
    Path once = longer(1).write(temp);
    Path tenfold = longer(10).write(temp);
    seconds(tenfold);
    double[] small = new double[3];
    double[] large = new double[3];
    for (int k = 0; k < 3; k++) {
      small[k] = seconds(once);
      large[k] = seconds(tenfold);
    }
    var ledger =
        new Ledger("reading", "Reading and validating", "Ten times the rows", "As it is", "Ratio");
    ledger.row(
        "`brazil-4`",
        Ledger.format("%.3f s", StatUtils.percentile(large, 50)),
        Ledger.format("%.3f s", StatUtils.percentile(small, 50)),
        Ledger.spread("%.1f", MathArrays.ebeDivide(large, small)));
    ledger.print();
  }
}
