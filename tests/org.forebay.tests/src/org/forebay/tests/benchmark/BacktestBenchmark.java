package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.HistoryTable;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;
import org.forebay.study.Cases;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The first month's price in the southeast against the published one. The decks of 2025 are in the
 * folder that {@code FOREBAY_DECKS} names, as {@code NW202501} and so on. The system property
 * {@code forebay.options} of the build may set {@code forebay.training} to other options for
 * training.
 */
class BacktestBenchmark {
  private static final String TRAINING =
      System.getProperty("forebay.training", "--iterations,40").replace(',', ' ');
  private static final String SOUTHEAST = "SUDESTE";

  /** Published prices at or below this are left out of the median error. */
  private static final double LEAST_PRICE = 50;

  private static Path deck(YearMonth month) {
    if (month.getYear() == 2018) {
      return Data.deck("pmo-" + month);
    }
    Path deck =
        Path.of(
            Objects.toString(System.getenv("FOREBAY_DECKS"), ""),
            "NW" + month.toString().replace("-", ""));
    assumeTrue(Files.isDirectory(deck), () -> "FOREBAY_DECKS has no deck of " + month + ".");
    return deck;
  }

  /** The mean over the last quarter of the iterations. */
  private static double price(Results trained) {
    List<CsvRow> rows =
        trained.rows("first_prices").stream()
            .filter(row -> row.text("area").equals(SOUTHEAST))
            .toList();
    return rows.stream()
        .skip(3L * rows.size() / 4)
        .mapToDouble(row -> row.number("marginal_cost_per_mwh"))
        .average()
        .orElseThrow();
  }

  /** The same policy's price if the month's inflows are known. The last deck's record has them. */
  private static double withKnownInflows(YearMonth month, Results trained, Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Study study = Cases.load(deck(month)).study();
    HistoryTable record = Cases.load(deck(month.plusMonths(1))).study().getHistory();
    List<String> names = record.getHydros().stream().map(Hydro::getName).toList();
    List<Double> flows = record.getRows().get(record.getRows().size() - 1).getFlowsM3s();
    study.getSystem().getHydros().stream()
        .filter(hydro -> names.contains(hydro.getName()))
        .forEach(hydro -> hydro.setForecastM3s(flows.get(names.indexOf(hydro.getName()))));
    Path source = Files.createTempDirectory(temp, "known").resolve("case.forebay");
    Cases.save(study, source);
    double[] shares =
        Data.snapshot(source).stages().get(0).blocks().stream()
            .mapToDouble(LoadBlock::share)
            .toArray();
    double[] prices =
        Launcher.current()
            .run(
                "simulate",
                source,
                "--scenarios 1 --tables csv --policy " + trained.folder(),
                temp.resolve("known"))
            .rows("simulation/areas")
            .stream()
            .filter(row -> row.whole("stage") == 1 && row.text("area").equals(SOUTHEAST))
            .mapToDouble(row -> row.number("marginal_cost_per_mwh"))
            .toArray();
    return MathArrays.linearCombination(shares, prices);
  }

  @Test
  void againstPublishedPrices(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    var ledger =
        new Ledger(
            "backtest",
            "Month",
            "Published, first week",
            "Published, month",
            "Seed 1",
            "Seed 2",
            "Error",
            "With the month's inflows",
            "Error");
    DoubleStream.Builder errors = DoubleStream.builder();
    DoubleStream.Builder errorsIfKnown = DoubleStream.builder();
    for (CsvRow published :
        Data.csv(Data.deck("pmo-2018-01").resolveSibling("published-prices.csv"))) {
      YearMonth month = YearMonth.parse(published.text("month"));
      if (!published.text("subsystem").equals("SE") || month.getYear() == 2023) {
        continue;
      }
      double first =
          price(
              Launcher.current()
                  .run("train", deck(month), TRAINING + " --seed 1", temp.resolve("first")));
      double second =
          price(
              Launcher.current()
                  .run("train", deck(month), TRAINING + " --seed 2", temp.resolve("second")));
      double known =
          month.getYear() == 2018
              ? Double.NaN
              : withKnownInflows(month, new Results(temp.resolve("first")), temp);
      double week = published.number("first_week");
      double mean = published.number("month_mean");
      double error = (first + second) / 2 / week - 1;
      if (week > LEAST_PRICE) {
        errors.add(Math.abs(error));
        errorsIfKnown.add(Math.abs(known / mean - 1));
      }
      ledger.row(
          month.toString(),
          whole(week),
          whole(mean),
          whole(first),
          whole(second),
          percent(error),
          whole(known),
          percent(known / mean - 1));
      ledger.print();
    }
    ledger.row("**Median**", "", "", "", "", median(errors), "", median(errorsIfKnown));
    ledger.publish();
  }

  private static String whole(double price) {
    return Double.isNaN(price) ? "" : Ledger.format("%.0f", price);
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "" : Ledger.format("%+.0f %%", 100 * share);
  }

  private static String median(DoubleStream.Builder errors) {
    return Ledger.format(
        "**%.0f %%**",
        100 * StatUtils.percentile(errors.build().filter(Double::isFinite).toArray(), 50));
  }
}
