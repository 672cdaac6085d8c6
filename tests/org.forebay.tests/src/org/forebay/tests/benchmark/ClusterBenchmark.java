package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.Monitor;
import org.forebay.study.Reductions;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.LocalCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers on the loopback address against threads, and what that suggests for many machines. */
class ClusterBenchmark {
  private static final Pattern TRAFFIC =
      Pattern.compile(
          "did (\\d+) steps in ([\\d.]+) s, and this machine alone took ([\\d.]+) s more. Items"
              + " were (\\d+) kB, results (\\d+) kB, and what every worker gets (\\d+) kB");
  private static final int PATHS = 200;
  private static final int CORES_A_MACHINE = 32;
  private static final double BYTES_A_SECOND = 1.25e9;
  private static final double SECONDS_A_STEP = 2e-3;

  /**
   * A step of the backward pass has two large items for each path: the whole problem and the
   * system's part.
   */
  private static final int ITEMS_A_PATH = 2;

  /**
   * The measured runs write no files. Checkpoints are spaced so that they take this share of the
   * time.
   */
  private static final double CHECKPOINTS = 0.02;

  /**
   * One training. Its time leaves out the first iteration, in which workers are set up.
   *
   * @param traffic the figures of the cluster's closing notice
   */
  private record Trial(double seconds, double[] traffic) {}

  private static Trial train(Study study, String method, Settings settings, Optional<Path> cluster)
      throws IOException, InvalidInputException {
    List<Double> ends = new ArrayList<>();
    double[] traffic = new double[6];
    Run run =
        Run.inMemory(Cases.snapshot(study, settings), settings)
            .monitor(
                new Monitor() {
                  @Override
                  public void iteration(String id, Iteration iteration) {
                    ends.add(iteration.seconds());
                  }

                  @Override
                  public void notice(String message) {
                    Matcher figures = TRAFFIC.matcher(message);
                    if (figures.find()) {
                      Arrays.setAll(traffic, k -> Double.parseDouble(figures.group(k + 1)));
                    }
                  }
                });
    assertEquals(
        List.of(),
        (cluster.isPresent() ? run.cluster(cluster.get(), study) : run).train(method).failures());
    return new Trial(ends.get(ends.size() - 1) - ends.get(0), traffic);
  }

  @Test
  void twoWorkersAgainstTwoThreads(@TempDir Path temp) throws IOException, InvalidInputException {
    Study study = Cases.load(Data.named("southeast")).study();
    var ledger =
        new Ledger(
            "cluster", "`southeast`, paths × iterations", "Two threads", "Two workers", "Ratio");
    try (var cluster = new LocalCluster(temp, 60)) {
      cluster.atFullSpeed();
      cluster.worker();
      cluster.worker();
      for (String job : List.of("lagrangian-fixed 30 3", "hull 30 8", "lifted 30 4")) {
        String[] words = job.split(" ");
        Settings settings =
            Engine.iterations(Integer.parseInt(words[1]), Integer.parseInt(words[2]))
                .withThreads(2);
        double[] local = new double[3];
        double[] remote = new double[3];
        // The first round only warms the three processes up.
        for (int k = -1; k < 3; k++) {
          local[Math.max(0, k)] = train(study, words[0], settings, Optional.empty()).seconds();
          remote[Math.max(0, k)] =
              train(study, words[0], settings, Optional.of(cluster.file)).seconds();
        }
        ledger.row(
            "`%s`, %s × %s".formatted(words[0], words[1], words[2]),
            Ledger.format("%.1f s", StatUtils.percentile(local, 50)),
            Ledger.format("%.1f s", StatUtils.percentile(remote, 50)),
            Ledger.spread("%.2f", MathArrays.ebeDivide(remote, local)));
      }
    }
    ledger.print();
  }

  /**
   * Two trainings that differ by three iterations give one's figures without the setting up. One
   * before them warms the processes up.
   */
  @Test
  void projectionForTheWholeSystem(@TempDir Path temp) throws IOException, InvalidInputException {
    Study study = Cases.load(Data.deck("test-2023-10")).study();
    study.setOpeningCount(20);
    Reductions.keepStages(study, 51);
    int paths = 24;
    double[] each;
    try (var cluster = new LocalCluster(temp, 60)) {
      cluster.atFullSpeed();
      cluster.worker();
      List<double[]> figures = new ArrayList<>();
      for (int iterations : new int[] {1, 1, 4}) {
        figures.add(
            train(study, "hull", Engine.iterations(paths, iterations), Optional.of(cluster.file))
                .traffic());
      }
      each = MathArrays.scale(1.0 / 3, MathArrays.ebeSubtract(figures.get(2), figures.get(1)));
    }
    double solving = each[1] / paths;
    double serial = Math.max(0, each[2]) / paths;
    double ownBytes = 1e3 * (each[3] + each[4]) / paths;
    double sharedBytes = 1e3 * each[5] / paths;
    var measured =
        new Ledger(
            "traffic",
            "Measured, for one path of one iteration",
            "Solving",
            "On the coordinator alone",
            "Items and results",
            "Cuts, to each machine");
    measured.row(
        "`hull`",
        Ledger.format("%.2f s", solving),
        Ledger.format("%.1f ms", 1e3 * serial),
        Ledger.format("%.1f MB", ownBytes / 1e6),
        Ledger.format("%.2f MB", sharedBytes / 1e6));
    measured.publish();
    var ledger =
        new Ledger(
            "projection",
            "Projected, for 200 paths",
            "Solving",
            "On the coordinator alone",
            "Network",
            "An iteration",
            "Efficiency");
    for (int cores : new int[] {64, 512}) {
      double parallel = solving / ITEMS_A_PATH * Math.ceil((double) ITEMS_A_PATH * PATHS / cores);
      double network =
          PATHS * (ownBytes + sharedBytes * cores / CORES_A_MACHINE) / BYTES_A_SECOND
              + each[0] * SECONDS_A_STEP;
      double total = (parallel + PATHS * serial + network) * (1 + CHECKPOINTS);
      ledger.row(
          cores + " cores",
          Ledger.format("%.1f s", parallel),
          Ledger.format("%.1f s", PATHS * serial),
          Ledger.format("%.1f s", network),
          Ledger.format("%.1f s", total),
          Ledger.format("%.0f %%", 100 * PATHS * solving / cores / total));
    }
    ledger.publish();
  }
}
