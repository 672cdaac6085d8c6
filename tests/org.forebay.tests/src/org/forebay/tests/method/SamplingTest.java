package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tilted forward paths and stratified scenarios leave every reported mean unbiased. */
class SamplingTest {
  /**
   * Seven stages of four unequally likely inflows: too many paths to count as a small tree, and few
   * enough to walk.
   */
  private static Path dryLake(Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .replace("study", "stages,1", "stages,7")
            .replace("hydros", "1000,500", "1000,200")
            .with("thermals", "name,max_mw,cost_per_mwh;Gas,40,50;Oil,30,300")
            .with("demand", "stage,mw")
            .with("openings", "stage,opening,probability,Lake");
    for (int t = 1; t <= 7; t++) {
      tables
          .append("demand", t + ",100")
          .append(
              "openings", "%1$d,a,0.1,0;%1$d,b,0.4,30;%1$d,c,0.3,60;%1$d,d,0.2,150".formatted(t));
    }
    return tables.write(temp);
  }

  @Test
  void theForwardMeanOfTiltedPathsIsThePolicysCost(@TempDir Path temp) throws IOException {
    Training training =
        Engine.train(Data.snapshot(dryLake(temp)), "constant", Engine.iterations(100, 70));
    var forward = ForwardCost.of(training.iterations().subList(10, 70), 100);
    assertTrue(forward.standardError() < 0.01 * forward.mean());
    assertEquals(training.lowerBound(), forward.mean(), 3.5 * forward.standardError());
  }

  @Test
  void stratifiedScenariosKeepEachChanceAndTellTheirOwnError(@TempDir Path temp)
      throws IOException {
    Snapshot snapshot = Data.snapshot(dryLake(temp));
    double[] flows = {0, 30, 60, 150};
    var means = new SummaryStatistics();
    var reported = new SummaryStatistics();
    var plain = new SummaryStatistics();
    double[][] shares = new double[7][4];
    int seeds = 400;
    int count = 107;
    for (int seed = 0; seed < seeds; seed++) {
      Scenarios scenarios =
          Scenarios.of(snapshot, Settings.defaults().withSeed(seed).withScenarios(count));
      double[] shortages = new double[count];
      for (int scenario = 0; scenario < count; scenario++) {
        int[] path = scenarios.path(scenario);
        IntStream.range(0, 7).forEach(t -> shares[t][path[t]] += 1.0 / (seeds * count));
        shortages[scenario] =
            Math.max(0, 450 - IntStream.of(path).mapToDouble(opening -> flows[opening]).sum());
      }
      double[] stratified = scenarios.stratified(shortages);
      means.addValue(StatUtils.mean(stratified));
      reported.addValue(StatUtils.variance(stratified) / count);
      plain.addValue(StatUtils.variance(shortages) / count);
    }
    for (double[] stage : shares) {
      assertArrayEquals(new double[] {0.1, 0.4, 0.3, 0.2}, stage, 0.008);
    }
    assertEquals(
        shortage(flows, 7, 450),
        means.getMean(),
        3.5 * means.getStandardDeviation() / Math.sqrt(seeds));
    assertEquals(means.getVariance(), reported.getMean(), 0.25 * means.getVariance());
    assertTrue(means.getVariance() < plain.getMean() / 4);
  }

  private static double shortage(double[] flows, int stages, double wanted) {
    double[] chances = {0.1, 0.4, 0.3, 0.2};
    return stages == 0
        ? Math.max(0, wanted)
        : IntStream.range(0, 4)
            .mapToDouble(j -> chances[j] * shortage(flows, stages - 1, wanted - flows[j]))
            .sum();
  }

  /**
   * The southeast has centred cuts, tilted paths and stored heads, and `energy` is fitted again
   * after four iterations.
   */
  @ParameterizedTest
  @ValueSource(strings = {"lifted", "energy"})
  void aResumedTrainingOnOtherThreadsEndsWithTheSameBits(String method, @TempDir Path temp)
      throws IOException {
    String options = "--stages 6 --forward 4 --method " + method;
    Results whole =
        Shell.results(
            "train", Data.named("southeast"), options + " --iterations 9 --threads 1", temp);
    Results resumed =
        Shell.results("train", Data.named("southeast"), options + " --iterations 4", temp);
    for (int iterations : new int[] {6, 9}) {
      Shell.run(
              "train",
              Data.named("southeast"),
              options + " --threads 3 --resume --iterations " + iterations,
              "--out",
              resumed.folder())
          .expect(0);
    }
    assertTrue(whole.text("policy.json").equals(resumed.text("policy.json")));
  }

  @Test
  void energyIsFittedToItsPathsUnlessTheProfileIsAskedFor(@TempDir Path temp) throws IOException {
    Results paths = Shell.results("run", Data.named("cascade"), "--method energy", temp);
    Results profile =
        Shell.results("run", Data.named("cascade"), "--method energy --set fit=profile", temp);
    assertTrue(paths.text("summary.json").contains("are fitted, stage by stage"));
    assertTrue(profile.text("summary.json").contains("transfer relations err"));
    double optimum = Data.expected("cascade", "optimum");
    assertEquals(optimum, paths.cost(), 0.01 * optimum);
    assertTrue(Math.abs(paths.bound() - optimum) < Math.abs(profile.bound() - optimum));
  }
}
