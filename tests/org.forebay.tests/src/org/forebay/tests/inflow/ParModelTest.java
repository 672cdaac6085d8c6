package org.forebay.tests.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Autoregression;
import org.forebay.inflow.FlowRecord;
import org.forebay.inflow.Openings;
import org.forebay.inflow.ParModel;
import org.forebay.inflow.ParProcess;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParModelTest {
  private static final int YEARS = 4000;

  /**
   * Months 0 to 5 follow 0.5 and 0.3 of the two flows before, the others 0.7 of one. The noise is
   * 10.
   */
  private static double[] knownSeries(int years) {
    var random = new Random(5);
    double[] anomalies = new double[12 * years];
    for (int t = 2; t < anomalies.length; t++) {
      anomalies[t] =
          (t % 12 < 6 ? 0.5 * anomalies[t - 1] + 0.3 * anomalies[t - 2] : 0.7 * anomalies[t - 1])
              + 10 * random.nextGaussian();
    }
    return IntStream.range(0, anomalies.length)
        .mapToDouble(t -> 200 + 10 * (t % 12) + anomalies[t])
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void knownCoefficientsAreRecoveredWithOrWithoutGaps(double gaps) {
    var random = new Random(2);
    var fit =
        new Autoregression(
            DoubleStream.of(knownSeries(YEARS))
                .map(flow -> random.nextDouble() < gaps ? Double.NaN : flow)
                .toArray(),
            12,
            6);
    for (int month = 0; month < 12; month++) {
      assertEquals(200 + 10 * month, fit.mean(month), 1);
      assertEquals(10, fit.noiseDeviation(month), 0.6);
      double[] wanted =
          month < 6 ? new double[] {0.5, 0.3, 0, 0, 0, 0} : new double[] {0.7, 0, 0, 0, 0, 0};
      for (int lag = 1; lag <= 6; lag++) {
        assertEquals(
            wanted[lag - 1], fit.coefficient(month, lag), 0.08, "month " + month + ", lag " + lag);
      }
    }
  }

  @Test
  void copiesAndConstantStationsAreKept() {
    double[][] flows =
        DoubleStream.of(knownSeries(30))
            .mapToObj(flow -> new double[] {flow, flow, 7, 0})
            .toArray(double[][]::new);
    var process =
        new ParProcess(
            new ParModel(flows, 12, 6), new int[] {-1, -1, -1, -1}, new double[4][0], 12, 5, 1);
    for (double[] month : process.synthetic(240, 1, 0)) {
      assertEquals(month[0], month[1], 1e-4);
      assertEquals(7, month[2], 1e-9);
      assertEquals(0, month[3]);
    }
  }

  @Test
  void openingsHaveTheModelsMomentsAndLeanToTheWetSide() {
    Snapshot snapshot = Data.deckSnapshot("pmo-2018-01");
    ParProcess process = snapshot.hydrology().par().orElseThrow();
    int camargos = plant(snapshot, "CAMARGOS");
    var skewness = new SummaryStatistics();
    for (Stage stage : snapshot.stages()) {
      Openings openings = process.training().openings(stage.index());
      double[] flows =
          IntStream.range(0, 20)
              .mapToDouble(opening -> openings.flowsM3s(opening)[camargos])
              .toArray();
      assertEquals(process.station(camargos).mean(stage.index()), StatUtils.mean(flows), 1e-6);
      // The noise also takes what a forecast without negative weights explains less.
      double deviation = Math.sqrt(StatUtils.populationVariance(flows));
      assertTrue(
          deviation > 0.9 * process.station(camargos).noiseDeviation(stage.index())
              && deviation <= 1.001 * process.station(camargos).deviation(stage.index()),
          stage.label());
      skewness.addValue(new DescriptiveStatistics(flows).getSkewness());
    }
    assertTrue(skewness.getMean() > 0.3, skewness::toString);
  }

  private static int plant(Snapshot snapshot, String name) {
    return snapshot.hydros().stream().map(HydroPlant::name).toList().indexOf(name);
  }

  @Slow
  @Test
  void longSyntheticSeriesKeepTheStatisticsOfTheMainIncrements() {
    Snapshot snapshot = Data.deckSnapshot("test-2023-10");
    int[] plants =
        Stream.of(
                "FURNAS",
                "EMBORCACAO",
                "I. SOLTEIRA",
                "ITAIPU",
                "SERRA MESA",
                "TUCURUI",
                "TRES MARIAS",
                "SOBRADINHO",
                "G.B. MUNHOZ",
                "ITA",
                "JIRAU",
                "BELO MONTE")
            .mapToInt(name -> plant(snapshot, name))
            .toArray();
    ParProcess process = snapshot.hydrology().par().orElseThrow();
    Function<double[], double[]> main =
        flows -> {
          return IntStream.of(plants).mapToDouble(i -> flows[i]).toArray();
        };
    FlowRecord record = snapshot.hydrology().process().orElseThrow().record();
    // From October 1930, as the study starts in an October. The first three months have no record.
    double[][] recorded =
        IntStream.range(0, 12 * 91 + 3)
            .mapToObj(record::flowsM3s)
            .map(main)
            .toArray(double[][]::new);
    double[][] drawn =
        IntStream.range(0, 8)
            .parallel()
            .boxed()
            .flatMap(part -> Stream.of(process.synthetic(12 * YEARS, 1, part)).skip(12).map(main))
            .toArray(double[][]::new);
    var correlation = new PearsonsCorrelation();
    for (int i = 0; i < plants.length; i++) {
      for (int month = 12; month < 24; month++) {
        String place = snapshot.hydros().get(plants[i]).name() + ", stage " + (month - 11);
        double[] own = column(drawn, i, month, 0);
        int first = month < 15 ? month : month - 12;
        double[] known = column(recorded, i, first, 0);
        assertEquals(1, StatUtils.mean(own) / StatUtils.mean(known), 0.02, place);
        assertEquals(
            1,
            Math.sqrt(StatUtils.variance(own) / StatUtils.populationVariance(known)),
            0.05,
            place);
        assertTrue(StatUtils.min(own) > 0 || StatUtils.min(known) < 0, place);
        int paired = month == 15 ? month : first;
        assertEquals(
            correlation.correlation(column(recorded, i, paired, 0), column(recorded, i, paired, 1)),
            correlation.correlation(own, column(drawn, i, month, 1)),
            0.05,
            place + ", lag one");
      }
    }
    assertCrossCorrelations(
        recorded,
        drawn,
        IntStream.of(plants).mapToObj(i -> snapshot.hydros().get(i).name()).toList());
  }

  private static void assertCrossCorrelations(
      double[][] recorded, double[][] drawn, List<String> names) {
    var correlation = new PearsonsCorrelation();
    var monthly = new SummaryStatistics();
    for (int i = 0; i < names.size(); i++) {
      for (int j = 0; j < i; j++) {
        double mean = 0;
        for (int month = 3; month < 15; month++) {
          double error =
              correlation.correlation(column(drawn, i, month, 0), column(drawn, j, month, 0))
                  - correlation.correlation(
                      column(recorded, i, month, 0), column(recorded, j, month, 0));
          monthly.addValue(error);
          mean += error / 12;
        }
        assertEquals(0, mean, 0.05, names.get(i) + " with " + names.get(j));
      }
    }
    assertEquals(0, monthly.getQuadraticMean(), 0.05);
  }

  /** A station's flows some months before one month of each year. */
  private static double[] column(double[][] flows, int station, int first, int lag) {
    return IntStream.iterate(first, t -> t < flows.length, t -> t + 12)
        .mapToDouble(t -> flows[t - lag][station])
        .toArray();
  }
}
