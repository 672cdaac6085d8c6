package org.forebay.tests.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.policy.Cut;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Autoregression;
import org.forebay.inflow.FlowRecord;
import org.forebay.inflow.InflowProcess;
import org.forebay.inflow.Openings;
import org.forebay.inflow.Range;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What both fitted models promise: flows that keep their sign, exact slopes, and openings that
 * represent the record.
 */
class FittedInflowsTest {
  /** Along the driest, the wettest and some random paths, and in synthetic series. */
  private static void assertNoNewSigns(Snapshot snapshot, InflowProcess process) {
    int stages = snapshot.stages().size();
    var random = new Random(1);
    List<int[]> dryToWet =
        IntStream.range(0, stages).mapToObj(t -> process.openings(t).dryToWet()).toList();
    List<double[]> flows = new ArrayList<>();
    for (int path = 0; path < 20; path++) {
      int rank = path;
      flows.addAll(
          List.of(
              process.series(
                  IntStream.range(0, stages)
                      .map(
                          t -> {
                            int[] order = dryToWet.get(t);
                            return rank == 0
                                ? order[0]
                                : rank == 1
                                    ? order[order.length - 1]
                                    : random.nextInt(order.length);
                          })
                      .toArray())));
      flows.addAll(List.of(snapshot.hydrology().par().orElseThrow().synthetic(stages, 1, path)));
    }
    List<Range[]> ranges = IntStream.range(0, stages).mapToObj(process::incrementals).toList();
    for (HydroPlant plant : snapshot.hydros()) {
      int i = plant.index();
      DoubleSummaryStatistics recorded =
          IntStream.range(0, process.record().periods())
              .mapToDouble(period -> process.record().flowsM3s(period)[i])
              .filter(Double::isFinite)
              .summaryStatistics();
      if (recorded.getMin() >= 0) {
        assertTrue(
            flows.stream().allMatch(own -> own[i] >= 0 && (recorded.getMax() > 0 || own[i] == 0)),
            plant.name());
        assertTrue(ranges.stream().allMatch(own -> own[i].low() >= 0), plant.name());
      }
    }
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"test-2023-10", "pmo-2018-01", "hybrid-2023-01"})
  void noIncrementOfADeckTurnsNegative(String deck) {
    Snapshot snapshot = Data.deckSnapshot(deck);
    assertNoNewSigns(snapshot, snapshot.hydrology().process().orElseThrow());
    assertNoNewSigns(snapshot, snapshot.hydrology().par().orElseThrow().training());
  }

  @Slow
  @Test
  void norDoesOneOfNewZealand(@TempDir Path temp) throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            Tables.withOpeningsAsHistory("new-zealand")
                .append("study", "inflow_model,basins")
                .write(temp));
    assertNoNewSigns(snapshot, snapshot.hydrology().process().orElseThrow());
    assertNoNewSigns(snapshot, snapshot.hydrology().par().orElseThrow().training());
  }

  /** NEWAVE's pmo.dat lists the first coefficients that came out negative. It then uses order 0. */
  @ParameterizedTest
  @CsvSource({
    "ITAPARICA, 2, -0.2573",
    "ITAPARICA, 12, -0.3357",
    "JAGUARA, 2, -0.0649",
    "JAGUARA, 12, -0.2103",
    "SIMPLICIO, 4, -0.0987"
  })
  void incrementsGiveNewavesCoefficients(String name, int month, double coefficient) {
    Snapshot snapshot = Data.deckSnapshot("test-2023-10");
    int plant = snapshot.hydros().stream().map(HydroPlant::name).toList().indexOf(name);
    Autoregression fit = snapshot.hydrology().par().orElseThrow().station(plant);
    int season = Math.floorMod(month - 10, 12);
    assertEquals(coefficient, fit.firstOrderCoefficient(season), 5e-5);
    assertTrue(fit.coefficient(season, 1) >= 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"par", "basins"})
  void aDiversionTakesNoMoreThanComesFromAbove(String model, @TempDir Path temp)
      throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            RandomRivers.of(1, 36, model)
                .replace("study", "openings,2", "openings,12")
                .write(temp));
    InflowProcess process = snapshot.hydrology().process().orElseThrow();
    assertNoNewSigns(snapshot, process);
    List<double[]> flows =
        new ArrayList<>(List.of(snapshot.hydrology().par().orElseThrow().synthetic(1200, 1, 0)));
    process.longSeries(100, flows::add);
    assertTrue(flows.stream().allMatch(own -> own[2] + own[3] >= 0));
    assertEquals(-22, flows.stream().mapToDouble(own -> own[3]).average().orElseThrow(), 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"par", "par;par_annual,yes", "basins"})
  void theSlopesInThePastAreExact(String model, @TempDir Path temp) throws IOException {
    InflowProcess process =
        Data.snapshot(RandomRivers.of(4, 3, model).write(temp)).hydrology().process().orElseThrow();
    double[] past = process.pasts(new int[] {0, 1, 0})[2];
    var random = new Random(3);
    var byInflow = new Cut(0, random.doubles(5).toArray());
    var byNextPast = new Cut(0, random.doubles(past.length).toArray());
    ToDoubleFunction<double[]> cost =
        from ->
            byInflow.at(process.flowsM3s(2, 1, from))
                + byNextPast.at(process.gauges().next(2, from, process.flowsM3s(2, 1, from)));
    double[] slopes =
        process.slopes(
            2, past, process.flowsM3s(2, 1, past), byInflow.slopes(), byNextPast.slopes());
    assertTrue(slopes.length >= 5);
    for (int k = 0; k < slopes.length; k++) {
      double[] moved = past.clone();
      moved[k]++;
      assertEquals(cost.applyAsDouble(moved) - cost.applyAsDouble(past), slopes[k], 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"par", "basins"})
  void theOpeningsKeepTheMeanAndCoverDryAndWet(String model, @TempDir Path temp)
      throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            RandomRivers.of(3, 24, model)
                .replace("study", "openings,2", "openings,10")
                .write(temp));
    FlowRecord record = snapshot.hydrology().process().orElseThrow().record();
    for (Stage stage : snapshot.stages()) {
      double[] energy = snapshot.inflowEnergyMw(stage.openings());
      double mean =
          snapshot
              .inflowEnergyMw(
                  Openings.equallyLikely(new double[][] {record.meanM3s(stage.index())}))[0];
      assertEquals(mean, StatUtils.mean(energy), 1e-6 * mean);
      assertTrue(
          StatUtils.min(energy) < 0.85 * mean && StatUtils.max(energy) > 1.15 * mean,
          Arrays.toString(energy));
    }
  }

  @ParameterizedTest
  @CsvSource({"par, basins", "basins, par", "basins, history"})
  void aPolicyReadsItsOwnPastUnderAnotherModel(String trained, String simulated, @TempDir Path temp)
      throws IOException {
    String options = "--method constant --iterations 10 --inflows history";
    Results own = Shell.results("run", RandomRivers.of(5, 4, trained).write(temp), options, temp);
    Path other = RandomRivers.of(5, 4, simulated).write(temp);
    Path out = temp.resolve("other");
    Shell.run("simulate", other, "--inflows history --policy", own.folder(), "--out", out)
        .expect(0, "does not apply");
    // A case without a model knows no past before its start, and prices added water otherwise.
    assertEquals(
        own.cost(),
        new Results(out).cost(),
        (simulated.equals("history") ? 0.05 : 1e-9) * own.cost());
  }
}
