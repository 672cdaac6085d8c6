package org.forebay.tests.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.MethodResult;
import org.forebay.study.Run;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole Brazilian system of October 2023, with 20 openings and 51 stages. */
class DeckBenchmark {
  private static final int PATHS = 4;
  private static final int OFFICIAL_PATHS = 6600;

  /** Seconds a path, between two counts of paths. */
  private static double pace(List<CsvRow> iterations, int from, int to) {
    return (iterations.get(to / PATHS - 1).number("seconds")
            - (from == 0 ? 0 : iterations.get(from / PATHS - 1).number("seconds")))
        / (to - from);
  }

  private static String billions(double cost) {
    return Ledger.format("%.2f", cost / 1e9);
  }

  @Test
  void againstTheLastRelease(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    record Entrant(String label, Launcher launcher, Path source) {}
    Path bare = Decks.bare(temp);
    var ledger =
        new Ledger(
            "deck-speed",
            "`hull`, one thread",
            "A path, 1 to 40",
            "Times as fast",
            "A path, 201 to 240",
            "Times as fast",
            "Bound at 40, billion",
            "At 240");
    List<CsvRow> first = List.of();
    for (Entrant each :
        List.of(
            new Entrant("Release 1.1, without the limits", Launcher.release(), bare),
            new Entrant("This version, without them", Launcher.current(), bare),
            new Entrant("This version, with everything", Launcher.current(), Decks.whole(temp)))) {
      List<CsvRow> rows =
          each.launcher()
              .run(
                  "train",
                  each.source(),
                  Decks.HULL + "--threads 1 --iterations 60 --forward " + PATHS,
                  temp.resolve("out"))
              .rows("convergence");
      first = first.isEmpty() ? rows : first;
      ledger.row(
          each.label(),
          Ledger.format("%.2f s", pace(rows, 0, 40)),
          Ledger.format("%.1f", pace(first, 0, 40) / pace(rows, 0, 40)),
          Ledger.format("%.2f s", pace(rows, 200, 240)),
          Ledger.format("%.1f", pace(first, 200, 240) / pace(rows, 200, 240)),
          billions(rows.get(9).number("lower_bound")),
          billions(rows.get(59).number("lower_bound")));
      ledger.publish();
    }
  }

  @Test
  void aLongRunInFourGibibytes(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Path out = temp.resolve("out");
    Processes.output(
        Processes.forebay(
            "-Xmx4g",
            "run",
            Decks.whole(temp),
            Decks.HULL
                + "--threads 1 --forward 4 --iterations 250 --scenarios 40 --inflows synthetic",
            out));
    List<CsvRow> rows = new Results(out).rows("convergence");
    var curve =
        new Ledger(
            "deck-long",
            "Paths",
            "Training",
            "Bound, billion",
            "Forward cost of the last 100, billion",
            "A path");
    for (int paths : new int[] {100, 200, 400, 600, 800, 1000}) {
      CsvRow row = rows.get(paths / PATHS - 1);
      curve.row(
          Ledger.format("%,d", paths),
          Ledger.format("%,.0f s", row.number("seconds")),
          billions(row.number("lower_bound")),
          billions(
              rows.subList((paths - 100) / PATHS, paths / PATHS).stream()
                  .mapToDouble(each -> each.number("forward_mean"))
                  .average()
                  .orElseThrow()),
          Ledger.format("%.2f s", pace(rows, paths - 100, paths)));
    }
    // A path's time is taken to go on rising as it did from the second hundred to the tenth.
    double rise = Math.max(0, pace(rows, 900, 1000) - pace(rows, 100, 200)) / 800;
    double rest = OFFICIAL_PATHS - 1000;
    double last = pace(rows, 900, 1000);
    curve.row(
        "6,600, projected",
        Ledger.format(
            "%.1f core-hours",
            (rows.get(1000 / PATHS - 1).number("seconds") + rest * (last + rise * rest / 2))
                / 3600),
        "",
        "",
        Ledger.format("%.2f s", last + rise * rest));
    curve.publish();
    publishResults(out);
  }

  private static void publishResults(Path out) throws IOException, InvalidInputException {
    MethodResult result = Run.results(out).best();
    CostSpread costs = requireNonNull(result.statistics().costs());
    double[] stored = requireNonNull(result.statistics().energy()).storedPercent().get(0).mean();
    var ledger =
        new Ledger(
            "deck",
            "Model",
            "Series",
            "Cost, billion R$",
            "Thermal",
            "Violations",
            "Deficit risk",
            "Southeast storage, lowest and highest mean",
            "Southeast marginal cost, mean");
    ledger.row(
        "Forebay",
        Ledger.format(
            "%d, in %.0f s", result.simulation().scenarios(), result.simulation().seconds()),
        Ledger.format(
            "%.1f ± %.1f",
            result.simulation().expectedCost() / 1e9,
            Comparison.NORMAL_95 * result.simulation().standardError() / 1e9),
        Ledger.format("%.1f", costs.thermal() / 1e9),
        Ledger.format("%.1f", costs.violations() / 1e9),
        Ledger.format("%.0f %%", 100 * result.statistics().horizonDeficitRisk()),
        Ledger.format("%.0f and %.0f %%", StatUtils.min(stored), StatUtils.max(stored)),
        Ledger.format(
            "%.0f R$/MWh", StatUtils.mean(result.statistics().marginalCostPerMwh().get(0).mean())));
    ledger.publish();
    System.out.println(result.summary().solver() + " " + result.summary().notes());
    result.statistics().violations().stream()
        .collect(
            Collectors.groupingBy(
                missed -> missed.kind() + " " + missed.hydro(),
                Collectors.summingDouble(missed -> missed.expectedHm3())))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(20)
        .forEach(System.out::println);
  }
}
