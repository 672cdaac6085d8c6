package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.GapParts;
import org.forebay.store.result.GapResult;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Bound, cost and certified gap against training time, beside the last release. Each run is resumed
 * from one time to the next. The system properties {@code forebay.seeds} and {@code
 * forebay.longest} cut it down from three seeds and an hour.
 */
class ConvergenceBenchmark {
  private static final int SEEDS = Integer.getInteger("forebay.seeds", 3);
  private static final int LONGEST = Integer.getInteger("forebay.longest", 3600);

  private record Curve(String label, Path source, String options, int... seconds) {}

  /**
   * The figures of one run at one time. The parts are absent in the results of the last release.
   */
  private record Point(double bound, Estimate cost, double certifiedGap, Optional<GapParts> parts) {
    static Point of(Results results) throws InvalidInputException {
      Comparison comparison = Run.results(results.folder());
      return new Point(
          results.bound(),
          comparison.best().simulation().cost(),
          comparison.certifiedGap(comparison.best()).orElseThrow(),
          GapResult.of(comparison).parts());
    }
  }

  private static Path drierSoutheast(Path temp) throws IOException {
    Tables tables = Tables.copyOf("southeast").with("demand", "stage,mw");
    Data.csv(Data.named("southeast").resolve("demand.csv"))
        .forEach(row -> tables.append("demand", row.text("stage") + "," + 1.1 * row.number("mw")));
    return tables.write(temp);
  }

  private static Ledger ledger(String name) {
    return new Ledger(
        name,
        "Case",
        "Training",
        "Version",
        "Bound, million",
        "Cost, million",
        "Certified gap",
        "Convergence",
        "Relaxation",
        "Sampling");
  }

  private static void trace(Curve curve, Launcher launcher, int seeds, Ledger ledger, Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Path parent = Files.createTempDirectory(temp, "runs");
    for (int seconds : curve.seconds()) {
      List<Point> points = new ArrayList<>();
      for (int seed = 1; seed <= seeds; seed++) {
        points.add(
            Point.of(
                launcher.run(
                    "run",
                    curve.source(),
                    "%s --resume --seed %d --time-limit %d"
                        .formatted(curve.options(), seed, seconds),
                    parent.resolve("seed-" + seed))));
      }
      double[] gaps = points.stream().mapToDouble(point -> 100 * point.certifiedGap()).toArray();
      ledger.row(
          curve.label(),
          Ledger.format("%,d s", seconds),
          launcher.label(),
          mean(points, Point::bound),
          mean(points, point -> point.cost().value())
              + " ± "
              + mean(points, point -> point.cost().margin() / Math.sqrt(seeds)),
          (seeds == 1 ? Ledger.format("%.1f", gaps[0]) : Ledger.spread("%.1f", gaps)) + " %",
          part(points, GapParts::convergence),
          part(points, GapParts::relaxation),
          part(points, GapParts::sampling));
      ledger.publish();
    }
  }

  private static String mean(List<Point> points, ToDoubleFunction<Point> figure) {
    return Ledger.format(
        "%,.1f", points.stream().mapToDouble(figure).average().orElseThrow() / 1e6);
  }

  private static String part(List<Point> points, ToDoubleFunction<GapParts> part) {
    return points.get(0).parts().isEmpty()
        ? ""
        : mean(points, point -> point.parts().map(part::applyAsDouble).orElse(0.0));
  }

  @Test
  void theSoutheast(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Ledger ledger = ledger("cascade-curve");
    for (Curve curve :
        List.of(
            new Curve("`southeast`", Data.named("southeast"), "", 120, 300),
            new Curve("10 % more demand", drierSoutheast(temp), "", 120, 300))) {
      for (Launcher launcher : List.of(Launcher.current(), Launcher.release())) {
        trace(curve, launcher, SEEDS, ledger, temp);
      }
    }
  }

  @Test
  void longerOnTheSoutheast(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    trace(
        new Curve(
            "`southeast`",
            Data.named("southeast"),
            "--threads 1 --scenarios 400",
            IntStream.of(900, 3600)
                .map(seconds -> Math.min(seconds, LONGEST))
                .distinct()
                .toArray()),
        Launcher.current(),
        1,
        ledger("long-curve"),
        temp);
  }

  @Test
  void theLinearSystems(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Ledger ledger = ledger("linear-curve");
    trace(
        new Curve(
            "`brazil-4`, 24 stages", Data.named("brazil-4"), "--stages 24 --scenarios 500", 5, 15),
        Launcher.current(),
        SEEDS,
        ledger,
        temp);
    trace(
        new Curve(
            "`brazil-4`, 24 stages", Data.named("brazil-4"), "--stages 24 --scenarios 500", 5, 15),
        Launcher.release(),
        SEEDS,
        ledger,
        temp);
    // The last release cannot hold this case.
    trace(
        new Curve("`new-zealand`", Data.named("new-zealand"), "--scenarios 100", 30),
        Launcher.current(),
        SEEDS,
        ledger,
        temp);
  }

  @Test
  void hullToTheBoundOfTheLastRelease(@TempDir Path temp) throws IOException, InterruptedException {
    var ledger =
        new Ledger(
            "hull-race",
            "`hull`",
            "Release 1.1 trains for",
            "Its bound, million",
            "This version reaches it after");
    for (Curve curve :
        List.of(
            new Curve("`southeast`", Data.named("southeast"), "", 300),
            new Curve("`brazil-4`, 24 stages", Data.named("brazil-4"), "--stages 24", 20))) {
      int seconds = curve.seconds()[0];
      double[] bounds = new double[SEEDS];
      double[] times = new double[SEEDS];
      for (int seed = 0; seed < SEEDS; seed++) {
        String options = curve.options() + " --method hull --stop none --seed " + (seed + 1);
        double bound =
            Launcher.release()
                .run(
                    "train",
                    curve.source(),
                    options + " --time-limit " + seconds,
                    temp.resolve("old"))
                .bound();
        bounds[seed] = bound / 1e6;
        times[seed] = timeToReach(bound, curve, options, Files.createTempDirectory(temp, "new"));
      }
      ledger.row(
          curve.label(),
          seconds + " s",
          Ledger.format("%,.1f", StatUtils.mean(bounds)),
          (SEEDS == 1 ? Ledger.format("%.1f", times[0]) : Ledger.spread("%.1f", times)) + " s");
    }
    ledger.publish();
  }

  /**
   * Infinite if it takes three times as long as the release did. Each try starts anew, because a
   * resumed one would warm up more often than the release.
   */
  private static double timeToReach(double bound, Curve curve, String options, Path out)
      throws IOException, InterruptedException {
    for (int thirds = 1; thirds <= 9; thirds *= 3) {
      OptionalDouble time =
          Launcher.current()
              .run(
                  "train",
                  curve.source(),
                  options + " --time-limit " + thirds * curve.seconds()[0] / 3.0,
                  out)
              .rows("convergence")
              .stream()
              .filter(row -> row.number("lower_bound") >= bound)
              .mapToDouble(row -> row.number("seconds"))
              .findFirst();
      if (time.isPresent()) {
        return time.getAsDouble();
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
