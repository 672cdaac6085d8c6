package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads and solvers, each run in a process of its own. */
class FreshProcessBenchmark {
  private record Load(String label, Path source, String options) {
    double seconds(String more, Path out) throws IOException, InterruptedException {
      return Launcher.current()
          .run("train", source, options + " " + more, out)
          .summary()
          .required("train_seconds")
          .asDouble();
    }
  }

  @Test
  void twoThreads(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException, ExecutionException {
    var ledger =
        new Ledger(
            "fresh-threads",
            "Case, paths × iterations",
            "One thread",
            "Two",
            "Times faster",
            "The machine's limit");
    for (Load load :
        List.of(
            new Load(
                "The 2023 deck, 12 stages, 8 × 5",
                Decks.whole(temp),
                "--method hull --stop none --stages 12 --forward 8 --iterations 5"),
            new Load(
                "`southeast`, 8 × 12",
                Data.named("southeast"),
                "--method hull --stop none --forward 8 --iterations 12"),
            new Load(
                "`brazil-4`, 24 stages, 8 × 25",
                Data.named("brazil-4"),
                "--stop none --stages 24 --forward 8 --iterations 25"))) {
      Pairs pairs =
          Pairs.of(
              round -> load.seconds("--threads 1", temp.resolve("a")),
              round -> load.seconds("--threads 2", temp.resolve("a")));
      var other = new FutureTask<>(() -> load.seconds("--threads 1", temp.resolve("b")));
      new Thread(other).start();
      double together = (load.seconds("--threads 1", temp.resolve("a")) + other.get()) / 2;
      pairs.addTo(
          ledger,
          load.label(),
          Ledger.format("%.2f", 2 * StatUtils.percentile(pairs.first(), 50) / together));
      ledger.publish();
    }
  }

  @Test
  void simplexAgainstHighs(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    var ledger =
        new Ledger(
            "crossover", "`hull`, one thread, one run", "`highs`", "`simplex`", "Times faster");
    String options = "--method hull --stop none --threads 1 --forward 4 ";
    for (Load load :
        List.of(
            new Load(
                "`brazil-4`, 24 stages, 4 × 10",
                Data.named("brazil-4"),
                options + "--stages 24 --iterations 10"),
            new Load("`southeast`, 4 × 10", Data.named("southeast"), options + "--iterations 10"),
            new Load(
                "The 2023 deck, 12 stages, 4 × 5",
                Decks.whole(temp),
                options + "--stages 12 --iterations 5"))) {
      double highs = load.seconds("--solver highs", temp.resolve("a"));
      double simplex = load.seconds("--solver simplex", temp.resolve("a"));
      ledger.row(
          load.label(),
          Ledger.format("%.1f s", highs),
          Ledger.format("%.1f s", simplex),
          Ledger.format("%.1f", highs / simplex));
    }
    ledger.publish();
  }
}
