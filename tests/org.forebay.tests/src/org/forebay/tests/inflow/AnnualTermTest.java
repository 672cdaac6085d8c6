package org.forebay.tests.inflow;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.inflow.Autoregression;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnualTermTest {
  /** Furnas in October, as worked out from the 2023 deck by other means. */
  @Test
  void theCoefficientsOfARealStation() throws IOException {
    var deck = new Deck(Data.deck("test-2023-10"));
    DeckPlant furnas = requireNonNull(deck.hydros.get(6));
    var fit =
        new Autoregression(
            IntStream.range(0, 12 * 91)
                .mapToDouble(
                    t -> deck.flows.naturalM3s(furnas, YearMonth.of(1931, 1).plusMonths(t)))
                .toArray(),
            12,
            1,
            Autoregression.Memory.LAGS_AND_YEAR);
    double annual = fit.coefficient(9, 12);
    IntStream.range(2, 12).forEach(lag -> assertEquals(annual, fit.coefficient(9, lag), 1e-12));
    assertEquals(0.2827, annual * 12 * 259.67 / fit.deviation(9), 1e-4);
    assertEquals(
        0.5552, (fit.coefficient(9, 1) - annual) * fit.deviation(8) / fit.deviation(9), 1e-4);
  }

  @Test
  void knownCoefficientsAreRecoveredDespiteGaps() {
    var random = new Random(7);
    double[] flows = new double[12 * 8000];
    for (int t = 12; t < flows.length; t++) {
      flows[t] =
          0.4 * flows[t - 1]
              + 0.2 * flows[t - 2]
              + 0.3 * StatUtils.mean(flows, t - 12, 12)
              + random.nextGaussian();
    }
    var fit =
        new Autoregression(
            IntStream.range(0, flows.length)
                .mapToDouble(t -> t % 1999 == 0 ? Double.NaN : 50 + flows[t])
                .toArray(),
            12,
            6,
            Autoregression.Memory.LAGS_AND_YEAR);
    for (int month = 0; month < 12; month++) {
      assertEquals(1, fit.noiseDeviation(month), 0.05);
      for (int lag = 1; lag <= 12; lag++) {
        assertEquals(
            0.025 + (lag == 1 ? 0.4 : lag == 2 ? 0.2 : 0),
            fit.coefficient(month, lag),
            lag > 6 ? 0.012 : 0.05);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void itsCutsAreExactOnAWholeTree(int seed, @TempDir Path temp) throws IOException {
    Path source =
        RandomSystems.withPar(seed, 4, true).append("study", "par_annual,yes").write(temp);
    Snapshot snapshot = Data.snapshot(source);
    assertEquals(12, InflowLag.all(snapshot).stream().mapToInt(InflowLag::lag).max().orElse(0));
    double optimum = TextbookMilp.tree(snapshot).solve("highs", 0).objective();
    Results results = Shell.results("compare", source, "--methods hull,energy,lifted", temp);
    for (String method : results.methods(3)) {
      assertEquals(optimum, results.of(method).bound(), 1e-6 * optimum, method);
      assertEquals(optimum, results.of(method).cost(), 1e-5 * optimum, method);
    }
  }

  @Test
  void itNeedsMonthsAndTheParModel(@TempDir Path temp) throws IOException {
    Shell.run(
            "validate",
            RandomSystems.withPar(0, 4, true)
                .append("study", "par_annual,yes;step,week")
                .write(temp))
        .expect(2, "par_annual needs monthly stages");
    Shell.run("validate", Tables.oneLake().append("study", "par_annual,yes").write(temp))
        .expect(0, "par_annual has no effect");
  }
}
