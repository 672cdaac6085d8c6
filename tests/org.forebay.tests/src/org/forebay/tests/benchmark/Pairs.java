package org.forebay.tests.benchmark;

import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two jobs, timed in turn so that a drift of the machine's speed reaches both. */
record Pairs(double[] first, double[] second) {
  static final int ROUNDS = 3;

  /** A job that returns its own time in seconds. */
  interface Job {
    double seconds(int round) throws IOException, InterruptedException;
  }

  static Pairs of(Job first, Job second) throws IOException, InterruptedException {
    var pairs = new Pairs(new double[ROUNDS], new double[ROUNDS]);
    for (int round = 0; round < ROUNDS; round++) {
      pairs.first[round] = first.seconds(round);
      pairs.second[round] = second.seconds(round);
    }
    return pairs;
  }

  static double time(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** A row: a label, the two times, and how many times the second the first is. */
  void addTo(Ledger ledger, String label, String... more) {
    double[] ratios =
        IntStream.range(0, ROUNDS).mapToDouble(round -> first[round] / second[round]).toArray();
    ledger.row(
        Stream.concat(
                Stream.of(label, median(first), median(second), Ledger.spread("%.2f", ratios)),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static String median(double[] seconds) {
    return Ledger.format("%.2f s", DoubleStream.of(seconds).sorted().toArray()[ROUNDS / 2]);
  }
}
