package org.forebay.tests.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.MethodResult;
import org.forebay.study.Cases;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole Brazilian system of October 2023, with 20 openings, in a heap of 8 GiB. */
class DeckBenchmark {
  @Test
  void hullAndEnergy(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Study study = Cases.load(Data.deck("test-2023-10")).study();
    study.setOpeningCount(20);
    Path source = temp.resolve("deck.forebay");
    Cases.save(study, source);
    var ledger =
        new Ledger(
            "deck",
            "Method",
            "An iteration",
            "Simulation",
            "Cost, billion R$",
            "Thermal",
            "Violations",
            "Deficit risk",
            "Southeast storage, lowest and highest mean",
            "Southeast marginal cost, mean");
    for (String method : List.of("hull", "energy")) {
      Processes.output(
          Processes.forebay(
              "-Xmx8g",
              "run",
              source,
              "--stages 51 --iterations 15 --scenarios 40 --inflows synthetic --method " + method,
              temp.resolve("out")));
      MethodResult result = Run.results(temp.resolve("out")).best();
      CostSpread costs = requireNonNull(result.statistics().costs());
      double[] stored = requireNonNull(result.statistics().energy()).storedPercent().get(0).mean();
      ledger.row(
          "`" + method + "`",
          Ledger.format("%.1f s", result.summary().trainSeconds() / result.summary().iterations()),
          Ledger.format("%.0f s", result.simulation().seconds()),
          Ledger.format(
              "%.1f ± %.1f",
              result.simulation().expectedCost() / 1e9,
              Comparison.NORMAL_95 * result.simulation().standardError() / 1e9),
          Ledger.format("%.1f", costs.thermal() / 1e9),
          Ledger.format("%.1f", costs.violations() / 1e9),
          Ledger.format("%.0f %%", 100 * result.statistics().horizonDeficitRisk()),
          Ledger.format("%.0f and %.0f %%", StatUtils.min(stored), StatUtils.max(stored)),
          Ledger.format(
              "%.0f R$/MWh",
              StatUtils.mean(result.statistics().marginalCostPerMwh().get(0).mean())));
    }
    ledger.publish();
  }
}
