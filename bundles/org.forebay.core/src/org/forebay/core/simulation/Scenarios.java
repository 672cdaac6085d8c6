package org.forebay.core.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;

/** The paths that policies are simulated on. They depend on the case and the settings alone. */
public final class Scenarios {
  private static final int DEFAULT_COUNT = 1000;

  /** A stratum needs this many scenarios to tell its own scatter. */
  private static final int FEWEST_A_STRATUM = 10;

  private static final int MOST_STRATA = 50;

  private final Snapshot snapshot;
  private final InflowSource source;
  private final int count;
  private final boolean exact;
  private final long seed;
  private final int strataCount;
  private final Optional<Strata> strata;

  private Scenarios(Snapshot snapshot, InflowSource source, int count, boolean exact, long seed) {
    this.snapshot = snapshot;
    this.source = source;
    this.count = count;
    this.exact = exact;
    this.seed = seed;
    strataCount =
        exact || source != InflowSource.OPENINGS
            ? 1
            : Math.max(1, Math.min(MOST_STRATA, count / FEWEST_A_STRATUM));
    strata = strataCount > 1 ? Optional.of(new Strata(snapshot)) : Optional.empty();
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
            ? snapshot.hydrology().recordedYears().size()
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

  public Snapshot snapshot() {
    return snapshot;
  }

  public InflowSource source() {
    return source;
  }

  public int count() {
    return count;
  }

  /** Whether they are the whole tree. */
  public boolean exact() {
    return exact;
  }

  /**
   * How many equally likely bands of total inflow the scenarios are dealt to in turn. The last few,
   * which would not go round, are drawn from all.
   */
  public int strata() {
    return strataCount;
  }

  private int stratified() {
    return count - count % strataCount;
  }

  /** The standard error of the mean of a figure for each scenario. */
  public double standardError(double[] values) {
    if (exact) {
      return 0;
    }
    int each = count / strataCount;
    double variance = (count - stratified()) * StatUtils.variance(values);
    for (int stratum = 0; stratum < strataCount; stratum++) {
      int first = stratum;
      variance +=
          each
              * StatUtils.variance(
                  IntStream.range(0, each)
                      .mapToDouble(k -> values[first + k * strataCount])
                      .toArray());
    }
    return Math.sqrt(variance) / count;
  }

  /** The opening of each stage. In the whole tree, the last stage's changes fastest. */
  public int[] path(int scenario) {
    if (strata.isPresent() && scenario < stratified()) {
      return strata
          .get()
          .path(
              (scenario % strataCount + Draws.STRATUM.uniform(seed, scenario)) / strataCount,
              t -> Draws.SIMULATION.uniform(seed, scenario, t));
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
    return switch (source) {
      case OPENINGS -> along(path(scenario));
      case SYNTHETIC -> snapshot.hydrology().par().orElseThrow().synthetic(stages, seed, scenario);
      case HISTORY ->
          IntStream.range(0, stages)
              .mapToObj(
                  t ->
                      years
                          .get((scenario + t / years.get(0).length) % years.size())[
                          t % years.get(0).length])
              .toArray(double[][]::new);
    };
  }

  /** A stage's condition in a scenario whose {@link #path} has this opening there. */
  int condition(int scenario, int stage, int opening) {
    Conditions conditions = snapshot.stages().get(stage).conditions();
    return switch (source) {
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
        .mapToObj(
            t ->
                source == InflowSource.OPENINGS
                    ? snapshot.stages().get(t).conditions().label(path[t])
                    : "")
        .toList();
  }

  /** The incremental inflows along a path of openings, by stage. */
  double[][] along(int[] path) {
    return snapshot
        .hydrology()
        .par()
        .map(par -> par.series(path))
        .orElseGet(
            () ->
                IntStream.range(0, path.length)
                    .mapToObj(t -> snapshot.stages().get(t).openings().flowsM3s(path[t]))
                    .toArray(double[][]::new));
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
