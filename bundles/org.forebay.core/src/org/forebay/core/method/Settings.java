package org.forebay.core.method;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.solver.choice.SolverChoice;

/** How to train and simulate. It is immutable: each {@code with} method returns a changed copy. */
public final class Settings implements Serializable {
  /** The most paths that a simulation may have. */
  public static final int MOST_SCENARIOS = 1_000_000;

  public static final int MOST_THREADS = 1024;
  public static final int MOST_FORWARD_PATHS = 100_000;

  /** How a user says that no stage is aggregated. */
  public static final String NEVER = "never";

  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_ITERATIONS = 1000;
  private static final int UNSET = 0;

  private String solver = SolverChoice.AUTO;
  private int forwardPaths = UNSET;
  private int iterations = UNSET;
  private double timeLimitSeconds = Double.POSITIVE_INFINITY;
  private StopRule stopRule = StopRule.AUTO;
  private int scenarios = UNSET;
  private boolean wholeTree;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private double mipGap = SearchLimits.DEFAULT_GAP;
  private int nodeLimit = UNSET;
  private Map<String, String> options = Map.of();
  private Risk risk = Risk.NEUTRAL;
  private InflowSource inflows = InflowSource.OPENINGS;

  private double gap = Double.NaN;
  private int sample;
  private int aggregateFrom = UNSET;
  private TableFormat tables = TableFormat.CSV;

  private Settings() {}

  public static Settings defaults() {
    return new Settings();
  }

  private Settings with(Consumer<Settings> change) {
    var copy = new Settings();
    copy.solver = solver;
    copy.forwardPaths = forwardPaths;
    copy.iterations = iterations;
    copy.timeLimitSeconds = timeLimitSeconds;
    copy.stopRule = stopRule;
    copy.scenarios = scenarios;
    copy.wholeTree = wholeTree;
    copy.seed = seed;
    copy.threads = threads;
    copy.mipGap = mipGap;
    copy.nodeLimit = nodeLimit;
    copy.options = options;
    copy.risk = risk;
    copy.inflows = inflows;
    copy.gap = gap;
    copy.sample = sample;
    copy.aggregateFrom = aggregateFrom;
    copy.tables = tables;
    change.accept(copy);
    return copy;
  }

  private static int within(int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          "must be " + (value < 1 ? "at least 1" : "at most " + most));
    }
    return value;
  }

  /** A solver's id, or "auto". */
  public Settings withSolver(String id) {
    return with(copy -> copy.solver = id);
  }

  public Settings withForwardPaths(int count) {
    return with(copy -> copy.forwardPaths = within(count, MOST_FORWARD_PATHS));
  }

  public Settings withIterations(int most) {
    return with(copy -> copy.iterations = within(most, Integer.MAX_VALUE));
  }

  /** Limits each method's training. The first iteration is always finished. */
  public Settings withTimeLimitSeconds(double seconds) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("must be above 0");
    }
    return with(copy -> copy.timeLimitSeconds = seconds);
  }

  public Settings withStopRule(StopRule rule) {
    return with(copy -> copy.stopRule = rule);
  }

  /** Simulates this many sampled paths. */
  public Settings withScenarios(int count) {
    return with(
        copy -> {
          copy.scenarios = within(count, MOST_SCENARIOS);
          copy.wholeTree = false;
        });
  }

  /** Simulates every path of the tree, which gives the exact expected cost. */
  public Settings withAllScenarios() {
    return with(copy -> copy.wholeTree = true);
  }

  public Settings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public Settings withThreads(int count) {
    return with(copy -> copy.threads = within(count, MOST_THREADS));
  }

  public Settings withMipGap(double relativeGap) {
    if (!(relativeGap >= 0 && relativeGap <= 1)) {
      throw new IllegalArgumentException("must be from 0 to 1");
    }
    return with(copy -> copy.mipGap = relativeGap);
  }

  public Settings withNodeLimit(int nodes) {
    return with(copy -> copy.nodeLimit = within(nodes, Integer.MAX_VALUE));
  }

  /** Sets an option for each method that declares it. */
  public Settings withOption(String key, String value) {
    var changed = new TreeMap<>(options);
    changed.put(key, value);
    return with(copy -> copy.options = Collections.unmodifiableMap(changed));
  }

  public Settings withRisk(Risk measure) {
    return with(copy -> copy.risk = measure);
  }

  /** Trains in equivalent reservoirs from a stage on, counted from 1. */
  public Settings withAggregateFrom(int stage) {
    return with(copy -> copy.aggregateFrom = within(stage, Integer.MAX_VALUE));
  }

  /** Trains every stage by plant, which is the default. */
  public Settings withoutAggregation() {
    return with(copy -> copy.aggregateFrom = UNSET);
  }

  /**
   * Whether any of so many stages is aggregated. The first never is, since its prices are the
   * plants'.
   */
  public boolean aggregates(int stages) {
    return aggregateFrom != UNSET && Math.max(2, aggregateFrom) <= stages;
  }

  /** See {@link #withAggregateFrom}. */
  public OptionalInt aggregateFrom() {
    return aggregateFrom == UNSET ? OptionalInt.empty() : OptionalInt.of(aggregateFrom);
  }

  public Settings withInflows(InflowSource source) {
    return with(copy -> copy.inflows = source);
  }

  /**
   * Has a run train and simulate in turn, until its certified gap is at most this share or training
   * reaches a limit.
   */
  public Settings withGap(double share) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException(
          "must be a share above 0 and below 100 %, such as 5% or 0.05");
    }
    return with(copy -> copy.gap = share);
  }

  /** Undoes {@link #withGap}. */
  public Settings withoutGap() {
    return with(copy -> copy.gap = defaults().gap);
  }

  /**
   * Simulates on another of the seed's independent samples of scenarios. The default is 0. Training
   * does not depend on it.
   */
  public Settings withSample(int number) {
    return with(copy -> copy.sample = number);
  }

  /** The certified gap that was asked for, if any. */
  public OptionalDouble gap() {
    return Double.isNaN(gap) ? OptionalDouble.empty() : OptionalDouble.of(gap);
  }

  public Settings withTables(TableFormat format) {
    return with(copy -> copy.tables = format);
  }

  public TableFormat tables() {
    return tables;
  }

  public int sample() {
    return sample;
  }

  public Risk risk() {
    return risk;
  }

  public InflowSource inflows() {
    return inflows;
  }

  public String solver() {
    return solver;
  }

  public int forwardPaths(Snapshot snapshot) {
    return forwardPaths == UNSET ? snapshot.forwardPaths() : forwardPaths;
  }

  /** Training that has no limit of its own still has this one. */
  public int iterations() {
    if (iterations != UNSET) {
      return iterations;
    }
    return Double.isFinite(timeLimitSeconds) ? Integer.MAX_VALUE : DEFAULT_ITERATIONS;
  }

  public double timeLimitSeconds() {
    return timeLimitSeconds;
  }

  public StopRule stopRule() {
    return stopRule;
  }

  /** The number of sampled paths, if one was asked for. */
  public OptionalInt scenarios() {
    return wholeTree || scenarios == UNSET ? OptionalInt.empty() : OptionalInt.of(scenarios);
  }

  public boolean allScenarios() {
    return wholeTree;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public SearchLimits searchLimits(Snapshot snapshot) {
    return new SearchLimits(
        mipGap, nodeLimit == UNSET ? SearchLimits.defaultNodes(snapshot) : nodeLimit);
  }

  public Map<String, String> options() {
    return options;
  }
}
