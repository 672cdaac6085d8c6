package org.forebay.tests.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole comparisons, on all cores. */
class ComparisonBenchmark {
  @ParameterizedTest
  @CsvSource({"el-cajon, ''", "southeast, --forward 30 --iterations 6 --scenarios 200"})
  void compareAllMethods(String name, String options, @TempDir Path temp) {
    long start = System.nanoTime();
    Shell shell = Shell.run("compare", Data.named(name), options, "--out", temp).expect(0);
    System.out.printf(
        Locale.ROOT,
        "compare %s %s: %.0f s%n%s",
        name,
        options,
        (System.nanoTime() - start) / 1e9,
        shell.out());
  }
}
