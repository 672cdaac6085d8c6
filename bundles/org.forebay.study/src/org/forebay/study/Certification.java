package org.forebay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Contribution;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.store.GapRound;
import org.forebay.store.result.Bound;
import org.forebay.store.result.GapResult;
import org.forebay.store.result.TrainedPolicy;

/**
 * Trains and simulates in rounds, until the cheapest policy's certified gap is as small as the
 * settings ask, or nothing is left to try.
 *
 * <p>After each round of training, a small pilot sample estimates the gap. Only if the target is in
 * reach does a full simulation test it. Every sample is fresh, and the tests share the 5 %
 * probability of error, so stopping at the first success does not bias the certificate.
 */
final class Certification {
  private static final int FIRST_ROUND_PATHS = 60;

  /** Each round trains until it has this many times the iterations so far. */
  private static final double ITERATION_GROWTH = 1.6;

  private static final int PILOT_SCENARIOS = 200;

  /**
   * Unless the user has set their number, the scenarios are multiplied by this while only sampling
   * error fails the test.
   */
  private static final int SCENARIO_GROWTH = 4;

  private static final int MOST_SCENARIOS = 16_000;

  /** A method that is still in the run, and where its results go. */
  private record Candidate(Contribution<Method> method, MethodSink sink) {}

  private final Snapshot snapshot;
  private final Settings settings;
  private final Monitor monitor;

  /** Its monitor does not repeat in each round what it said in the first. */
  private final RunContext context;

  private final RunSink sink;
  private final double target;
  private final Attempts attempts;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Candidate, TrainedPolicy> policies = new LinkedHashMap<>();
  private Settings simulation;
  private int samples;
  private int tests;

  Certification(RunContext context, List<Contribution<Method>> methods, RunSink sink) {
    snapshot = context.snapshot();
    settings = context.settings();
    monitor = context.monitor();
    this.context = context.with(new RoundMonitor(monitor));
    this.sink = sink;
    target = settings.gap().orElseThrow();
    attempts = new Attempts(monitor);
    simulation = settings;
    methods.forEach(method -> candidates.add(new Candidate(method, sink.of(method.id()))));
  }

  /** Why no gap can be certified with these settings, whatever the method. */
  static Optional<String> fault(Snapshot snapshot, Settings settings) {
    if (settings.risk().isAverse()
        || snapshot.postStudyStages() > 0
        || snapshot.periodicStages() > 0) {
      return Optional.of(
          "no gap can be certified under CVaR, or with post-study or periodic stages, since the bound is then not one on the simulated cost.");
    }
    if (settings.inflows() != InflowSource.OPENINGS) {
      return Optional.of(
          "a gap is certified on the openings that the bound is for, not on other inflows.");
    }
    return settings.scenarios().orElse(Integer.MAX_VALUE) < Summary.Simulation.FEWEST_TO_CERTIFY
        ? Optional.of(
            "a certificate needs at least " + Summary.Simulation.FEWEST_TO_CERTIFY + " scenarios.")
        : Optional.empty();
  }

  Outcome run() throws IOException {
    GapRound first =
        sink.savedRound()
            .orElse(
                new GapRound(
                    Math.max(2, FIRST_ROUND_PATHS / settings.forwardPaths(snapshot)), 0, 0, 0));
    int iterations = first.iterations();
    samples = first.samples();
    tests = first.tests();
    if (first.scenarios() > 0 && settings.scenarios().isEmpty() && !settings.allScenarios()) {
      simulation = settings.withScenarios(first.scenarios());
    }
    while (true) {
      sink.startRound(
          new GapRound(
              iterations,
              samples,
              tests,
              settings.scenarios().isPresent() ? 0 : simulation.scenarios().orElse(0)));
      Outcome trained = train(Math.min(iterations, settings.iterations()));
      if (trained.cancelled() || candidates.isEmpty()) {
        return conclude(trained);
      }
      boolean last =
          iterations >= settings.iterations()
              || policies.values().stream().allMatch(this::isFinished);
      if (last || isInReach()) {
        Outcome outcome = testUntilDecided(last);
        if (last || isMet(outcome) || outcome.cancelled() || outcome.comparison().isEmpty()) {
          return conclude(outcome);
        }
      }
      // Without a valid bound no test can pass, so training runs to its end in one round.
      iterations =
          bound().isEmpty()
              ? Integer.MAX_VALUE
              : (int) Math.ceil(ITERATION_GROWTH * Math.max(iterationsDone(), iterations));
    }
  }

  private int iterationsDone() {
    return policies.values().stream().mapToInt(policy -> policy.log().size()).max().orElseThrow();
  }

  private boolean isFinished(TrainedPolicy policy) {
    return !policy.stop().is(StopReason.ITERATION_LIMIT)
        || policy.log().size() >= settings.iterations()
        || policy.log().stream()
            .anyMatch(iteration -> iteration.seconds() >= settings.timeLimitSeconds());
  }

  /** Each method goes on from its checkpoint. One that fails drops out. */
  private Outcome train(int iterations) throws IOException {
    var results = new Results(context.monitor());
    var trainer = new MethodTrainer(context.with(settings.withIterations(iterations)), results);
    for (Candidate candidate : candidates) {
      Optional<TrainedPolicy> earlier = Optional.ofNullable(policies.remove(candidate));
      attempts.attempt(
          candidate.method().id(),
          candidate.sink(),
          () -> {
            if (earlier.isPresent()) {
              candidate.sink().discardSimulation(earlier.get());
            }
            if (earlier.filter(this::isFinished).isPresent()) {
              results.add(earlier.get(), candidate.sink());
              policies.put(candidate, earlier.get());
            } else {
              policies.put(candidate, trainer.train(candidate.method(), candidate.sink()));
            }
          });
    }
    candidates.retainAll(policies.keySet());
    return results.outcome(attempts);
  }

  /** The highest valid bound. */
  private OptionalDouble bound() {
    return policies.values().stream()
        .map(TrainedPolicy::bound)
        .filter(Bound::isValid)
        .mapToDouble(Bound::value)
        .max();
  }

  /**
   * Whether a pilot sample suggests that a test would pass. If the pilot fails or is cancelled, the
   * test is run so that it reports why.
   */
  private boolean isInReach() throws IOException {
    if (bound().isEmpty()) {
      return false;
    }
    Scenarios full = Scenarios.of(snapshot, simulation);
    if (full.exact() && full.count() <= PILOT_SCENARIOS) {
      return true;
    }
    int count = Math.min(full.count(), PILOT_SCENARIOS);
    RunContext pilot = context.with(simulation.withScenarios(count).withSample(++samples));
    var unreported = new Attempts(monitor);
    List<Summary.Simulation> costs = new ArrayList<>();
    for (Map.Entry<Candidate, TrainedPolicy> each : policies.entrySet()) {
      unreported.attempt(
          each.getValue().method(),
          each.getKey().sink(),
          () -> costs.add(new PolicySimulator(pilot, each.getValue()).estimate()));
    }
    if (costs.size() < policies.size()) {
      return true;
    }
    Summary.Simulation best =
        Collections.min(costs, Comparator.comparingDouble(each -> each.cost().value()));
    double size = best.size(best.cost().value());
    double gap = best.cost().value() - bound().getAsDouble();
    monitor.notice(
        "After %s, the gap is about %s."
            .formatted(
                Figures.count(iterationsDone(), "iteration"),
                Figures.percent(Math.max(0, gap), size)));
    return gap
            + (full.exact() ? 0 : best.cost().margin() * Math.sqrt((double) count / full.count()))
        <= target * size;
  }

  /** Tests the gap, and again with more scenarios for as long as those would help. */
  private Outcome testUntilDecided(boolean trainingIsOver) throws IOException {
    Outcome outcome = test();
    while (!isMet(outcome) && needsScenarios(outcome, trainingIsOver)) {
      simulation =
          simulation.withScenarios(SCENARIO_GROWTH * Scenarios.of(snapshot, simulation).count());
      outcome = test();
    }
    return outcome;
  }

  /** Simulates every policy in full on a fresh sample. */
  private Outcome test() throws IOException {
    var certificate = Optional.of(Certificate.of(target, ++tests, policies.size()));
    RunContext sampled = context.with(simulation.withSample(++samples));
    var results = new Results(context.monitor());
    for (Map.Entry<Candidate, TrainedPolicy> each : policies.entrySet()) {
      MethodSink own = each.getKey().sink();
      TrainedPolicy policy = each.getValue();
      results.add(policy, own);
      attempts.attempt(
          policy.method(),
          own,
          () -> {
            own.discardSimulation(policy);
            new PolicySimulator(sampled, policy).simulate(true, certificate, own, results);
          });
    }
    return results.outcome(attempts);
  }

  private static boolean isMet(Outcome outcome) {
    return outcome.comparison().map(GapResult::of).filter(GapResult::isMet).isPresent();
  }

  /** Whether more scenarios would meet the target, and would gain more than further training. */
  private boolean needsScenarios(Outcome outcome, boolean trainingIsOver) {
    Scenarios scenarios = Scenarios.of(snapshot, simulation);
    if (outcome.cancelled()
        || settings.scenarios().isPresent()
        || scenarios.exact()
        || scenarios.count() >= MOST_SCENARIOS) {
      return false;
    }
    return outcome
        .comparison()
        .flatMap(
            comparison ->
                GapResult.of(comparison)
                    .parts()
                    .filter(
                        parts ->
                            parts.total() - parts.sampling() / 2
                                    <= target * comparison.best().costSize()
                                && (trainingIsOver || parts.sampling() > parts.convergence())))
        .isPresent();
  }

  private Outcome conclude(Outcome outcome) {
    outcome.trained().forEach(monitor::trained);
    return outcome;
  }
}
