package org.forebay.core.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Draws;
import org.forebay.inflow.FirstInflows;
import org.forebay.inflow.InflowProcess;
import org.forebay.inflow.Openings;

/**
 * The paths that policies are simulated on. Which openings a sampled path has depends on the seed
 * and on their probabilities alone, so cases that differ in their inflows still share their
 * scenarios.
 */
public final class Scenarios {
  private static final int DEFAULT_COUNT = 1000;

  /** A band of wetness is to get about so many scenarios. */
  private static final int SCENARIOS_PER_BAND = 20;

  private static final int MOST_BANDS = 50;

  private final Snapshot snapshot;
  private final InflowSource source;
  private final int count;
  private final boolean exact;
  private final long seed;

  /** Present where recorded years are replayed from the openings' labels, for want of a history. */
  private final Optional<LabelledYears> labelled;

  private Scenarios(Snapshot snapshot, InflowSource source, int count, boolean exact, long seed) {
    this.snapshot = snapshot;
    this.source = source;
    this.count = count;
    this.exact = exact;
    this.seed = seed;
    labelled =
        source == InflowSource.HISTORY && snapshot.hydrology().recordedYears().isEmpty()
            ? Optional.of(new LabelledYears(snapshot))
            : Optional.empty();
  }

  /**
   * Unless the settings say otherwise, a tree no larger than the default sample is walked whole.
   * Recorded years are all used.
   */
  public static Scenarios of(Snapshot snapshot, Settings settings) {
    boolean exact =
        settings.inflows() == InflowSource.OPENINGS
            && (settings.allScenarios()
                || settings.scenarios().isEmpty() && snapshot.treeSize() <= DEFAULT_COUNT);
    int count =
        settings.inflows() == InflowSource.HISTORY
            ? recordedYears(snapshot)
            : exact ? (int) snapshot.treeSize() : settings.scenarios().orElse(DEFAULT_COUNT);
    return new Scenarios(
        snapshot,
        settings.inflows(),
        count,
        exact,
        settings.sample() == 0
            ? settings.seed()
            : Draws.SAMPLE.seed(settings.seed(), settings.sample()));
  }

  /** How many recorded years a case has: in its history, or else as labels of its openings. */
  public static int recordedYears(Snapshot snapshot) {
    int years = snapshot.hydrology().recordedYears().size();
    return years > 0 ? years : new LabelledYears(snapshot).count();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public InflowSource source() {
    return source;
  }

  public int count() {
    return count;
  }

  /** Whether each scenario is a path through the openings. */
  boolean isOnTree() {
    return source == InflowSource.OPENINGS || labelled.isPresent();
  }

  /** Whether they are the whole tree. */
  public boolean exact() {
    return exact;
  }

  /**
   * Post-stratifies a figure of each scenario. Sampled paths fall into equally likely bands of
   * total inflow energy, and each band counts for its probability rather than for its share of the
   * sample. The results are again one figure for each scenario: their mean is that estimate, and
   * their scatter gives its standard error in the usual way.
   */
  public double[] stratified(double[] values) {
    if (exact || source != InflowSource.OPENINGS) {
      return values;
    }
    var strata = new Strata(snapshot);
    double[] wetness =
        IntStream.range(0, count)
            .mapToDouble(k -> strata.wetness(path(k), Draws.STRATUM.uniform(seed, k)))
            .toArray();
    for (int bands = Math.min(MOST_BANDS, count / SCENARIOS_PER_BAND); bands > 1; bands--) {
      int number = bands;
      int[] bandOf =
          DoubleStream.of(wetness)
              .mapToInt(share -> Math.min(number - 1, (int) (share * number)))
              .toArray();
      List<SummaryStatistics> samples =
          Stream.generate(SummaryStatistics::new).limit(bands).toList();
      IntStream.range(0, count).forEach(k -> samples.get(bandOf[k]).addValue(values[k]));
      // A band needs two scenarios to tell its own scatter.
      if (samples.stream().allMatch(sample -> sample.getN() > 1)) {
        double mean = samples.stream().mapToDouble(SummaryStatistics::getMean).sum() / bands;
        return IntStream.range(0, count)
            .mapToDouble(
                k -> {
                  SummaryStatistics band = samples.get(bandOf[k]);
                  return mean
                      + (values[k] - band.getMean())
                          * count
                          / number
                          / Math.sqrt(band.getN() * (band.getN() - 1.0));
                })
            .toArray();
      }
    }
    return values;
  }

  /** The opening of each stage. In the whole tree, the last stage's changes fastest. */
  public int[] path(int scenario) {
    if (labelled.isPresent()) {
      return labelled.get().path(scenario);
    }
    int[] path = new int[snapshot.studyStages().size()];
    int rest = scenario;
    for (int t = path.length - 1; t >= 0; t--) {
      Openings openings = snapshot.stages().get(t).openings();
      path[t] =
          exact
              ? rest % openings.count()
              : openings.select(Draws.SIMULATION.uniform(seed, scenario, t));
      rest /= openings.count();
    }
    return path;
  }

  /**
   * The incremental inflows, by stage. A recorded series goes on from the last year to the first.
   */
  public double[][] inflowsM3s(int scenario) {
    int stages = snapshot.studyStages().size();
    List<double[][]> years = snapshot.hydrology().recordedYears();
    FirstInflows forecast = snapshot.hydrology().forecast();
    return switch (isOnTree() ? InflowSource.OPENINGS : source) {
      case OPENINGS -> along(path(scenario));
      case SYNTHETIC ->
          snapshot.hydrology().par().orElseThrow().synthetic(stages, seed, scenario, forecast);
      case HISTORY ->
          IntStream.range(0, stages)
              .mapToObj(
                  t -> {
                    double[] flows =
                        years
                            .get((scenario + t / years.get(0).length) % years.size())[
                            t % years.get(0).length];
                    return t == 0 ? forecast.in(flows) : flows;
                  })
              .toArray(double[][]::new);
    };
  }

  /** A stage's condition in a scenario whose {@link #path} has this opening there. */
  int condition(int scenario, int stage, int opening) {
    Conditions conditions = snapshot.stages().get(stage).conditions();
    return switch (isOnTree() ? InflowSource.OPENINGS : source) {
      case OPENINGS -> conditions.inOpening(opening);
      case HISTORY -> conditions.inYear(scenario);
      case SYNTHETIC ->
          conditions.count() == 1
              ? Conditions.USUAL
              : 1
                  + (int)
                      (Draws.SYNTHETIC_YEAR.uniform(seed, scenario, stage)
                          * (conditions.count() - 1));
    };
  }

  /**
   * By stage, how the case names a scenario's opening. Other series than those of the openings have
   * none.
   */
  public List<String> labels(int scenario) {
    int[] path = path(scenario);
    return IntStream.range(0, path.length)
        .mapToObj(t -> isOnTree() ? snapshot.stages().get(t).conditions().label(path[t]) : "")
        .toList();
  }

  /** The incremental inflows along a path of openings, by stage. */
  double[][] along(int[] path) {
    return snapshot
        .hydrology()
        .process()
        .map(process -> process.series(path))
        .orElseGet(
            () ->
                IntStream.range(0, path.length)
                    .mapToObj(t -> snapshot.stages().get(t).openings().flowsM3s(path[t]))
                    .toArray(double[][]::new));
  }

  /** By stage, the incremental inflows under each opening after the stages of a path before it. */
  IntFunction<double[][]> alternatives(int[] path) {
    Optional<InflowProcess> process = snapshot.hydrology().process();
    double[][] pasts = process.map(own -> own.pasts(path)).orElse(new double[0][]);
    return t -> {
      Openings openings = snapshot.stages().get(t).openings();
      return IntStream.range(0, openings.count())
          .mapToObj(
              opening ->
                  process.isPresent()
                      ? process.get().flowsM3s(t, opening, pasts[t])
                      : openings.flowsM3s(opening))
          .toArray(double[][]::new);
    };
  }

  public double probability(int[] path) {
    if (!exact) {
      return 1.0 / count;
    }
    return IntStream.range(0, path.length)
        .mapToDouble(t -> snapshot.stages().get(t).openings().probability(path[t]))
        .reduce(1, (a, b) -> a * b);
  }
}
