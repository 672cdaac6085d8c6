package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.GapWords;
import org.forebay.store.Json;
import org.forebay.store.ResultFolder;

/**
 * Trains and simulates in turn, until the cheapest policy's certified gap is as small as the
 * settings ask, or nothing is left to try.
 *
 * <p>After each round of training, a small sample says whether a certificate is in reach. Only then
 * does a full simulation look for one. Every sample is a fresh one, and the looks share the 5 %
 * chance of error among them, so that choosing when to stop flatters nothing.
 */
final class Certification {
  private static final int FIRST_PATHS = 60;

  /** Each round trains until it has this many times the iterations so far. */
  private static final double GROWTH = 1.6;

  private static final int SCOUTING_SCENARIOS = 200;

  /**
   * Unless their number is set, scenarios are multiplied by this while sampling error alone is in
   * the way, up to a limit.
   */
  private static final int MORE_SCENARIOS = 4;

  private static final int MOST_SCENARIOS = 16_000;

  /**
   * Where a round begins. A resumed run repeats the round from here, and so draws the same samples.
   *
   * @param iterations how many the round trains up to
   * @param scenarios how many a look simulates; 0 for the settings' own number
   */
  private record Round(int iterations, int samples, int looks, int scenarios) {}

  /** A method, and its folder. */
  record Entrant(Contribution<Method> method, ResultFolder folder) {}

  private final Snapshot snapshot;
  private final Settings settings;
  private final Monitor monitor;
  private final Monitor quiet;
  private final Optional<Remote> remote;
  private final double target;
  private final List<String> caseWarnings;
  private final Path roundFile;
  private final List<Entrant> entrants;
  private final Map<Entrant, TrainedPolicy> policies = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private Settings simulation;
  private int samples;
  private int looks;

  Certification(
      Snapshot snapshot,
      Settings settings,
      Monitor monitor,
      Optional<Remote> remote,
      List<String> caseWarnings,
      List<Entrant> entrants,
      Path roundFile) {
    this.caseWarnings = caseWarnings;
    this.roundFile = roundFile;
    this.snapshot = snapshot;
    this.settings = settings;
    this.monitor = monitor;
    this.quiet = new RoundMonitor(monitor);
    this.remote = remote;
    this.target = settings.gap().orElseThrow();
    this.entrants = new ArrayList<>(entrants);
    this.simulation = settings;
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
    Round first = firstRound();
    int iterations = first.iterations();
    samples = first.samples();
    looks = first.looks();
    if (first.scenarios() > 0 && settings.scenarios().isEmpty() && !settings.allScenarios()) {
      simulation = settings.withScenarios(first.scenarios());
    }
    while (true) {
      Json.write(
          roundFile,
          new Round(
              iterations,
              samples,
              looks,
              settings.scenarios().isPresent() ? 0 : simulation.scenarios().orElse(0)));
      Outcome trained = train(Math.min(iterations, settings.iterations()));
      if (trained.cancelled() || entrants.isEmpty()) {
        return conclude(trained);
      }
      boolean last =
          iterations >= settings.iterations()
              || policies.values().stream().allMatch(this::isFinished);
      if (last || isInReach()) {
        Outcome outcome = look();
        while (!isMet(outcome) && needsScenarios(outcome, last)) {
          simulation =
              simulation.withScenarios(MORE_SCENARIOS * Scenarios.of(snapshot, simulation).count());
          outcome = look();
        }
        if (last || isMet(outcome) || outcome.cancelled() || outcome.comparison().isEmpty()) {
          return conclude(outcome);
        }
      }
      int done =
          policies.values().stream()
              .mapToInt(policy -> policy.summary().iterations())
              .max()
              .orElseThrow();
      // Without a valid bound there is nothing to look at on the way.
      iterations =
          bound().isEmpty()
              ? Integer.MAX_VALUE
              : (int) Math.ceil(GROWTH * Math.max(done, iterations));
    }
  }

  private Round firstRound() throws IOException {
    var fresh = new Round(Math.max(2, FIRST_PATHS / settings.forwardPaths(snapshot)), 0, 0, 0);
    try {
      Round saved = Files.exists(roundFile) ? Json.read(roundFile, Round.class) : fresh;
      return saved.iterations() > 0
              && saved.looks() >= 0
              && saved.scenarios() <= Settings.MOST_SCENARIOS
          ? saved
          : fresh;
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Session session(Settings own) {
    return new Session(snapshot, own, quiet, remote, caseWarnings);
  }

  private boolean isFinished(TrainedPolicy policy) {
    return !policy.summary().stopReason().equalsIgnoreCase(StopReason.ITERATION_LIMIT.name())
        || policy.summary().iterations() >= settings.iterations()
        || policy.convergence().stream()
            .anyMatch(iteration -> iteration.seconds() >= settings.timeLimitSeconds());
  }

  /** Each method goes on from its checkpoint. One that fails drops out. */
  private Outcome train(int iterations) throws IOException {
    var session = session(settings.withIterations(iterations));
    for (Entrant entrant : List.copyOf(entrants)) {
      ResultFolder folder = entrant.folder();
      Optional<TrainedPolicy> earlier = Optional.ofNullable(policies.remove(entrant));
      session.attempt(
          entrant.method().id(),
          folder,
          () -> {
            folder.delete(folder.simulationFiles());
            if (earlier.filter(this::isFinished).isPresent()) {
              session.adopt(earlier.get(), folder);
              policies.put(entrant, earlier.get());
            } else {
              policies.put(entrant, session.train(entrant.method(), folder));
            }
          });
    }
    entrants.retainAll(policies.keySet());
    Outcome outcome = session.outcome();
    failures.addAll(outcome.failures());
    return outcome;
  }

  private OptionalDouble bound() {
    return policies.values().stream()
        .map(TrainedPolicy::summary)
        .filter(Summary::boundIsValid)
        .mapToDouble(Summary::lowerBound)
        .max();
  }

  /** A sample that fails or is cancelled says yes, so that the look reports it. */
  private boolean isInReach() throws IOException {
    if (bound().isEmpty()) {
      return false;
    }
    Scenarios full = Scenarios.of(snapshot, simulation);
    if (full.exact() && full.count() <= SCOUTING_SCENARIOS) {
      return true;
    }
    int count = Math.min(full.count(), SCOUTING_SCENARIOS);
    var session = session(simulation.withScenarios(count).withSample(++samples));
    List<Summary.Simulation> costs = new ArrayList<>();
    for (Map.Entry<Entrant, TrainedPolicy> each : policies.entrySet()) {
      session.attempt(
          each.getKey().method().id(),
          each.getKey().folder(),
          () -> costs.add(session.estimate(each.getValue())));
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
                Figures.count(
                    policies.values().stream()
                        .mapToInt(policy -> policy.summary().iterations())
                        .max()
                        .orElseThrow(),
                    "iteration"),
                Figures.percent(Math.max(0, gap), size)));
    return gap
            + (full.exact() ? 0 : best.cost().margin() * Math.sqrt((double) count / full.count()))
        <= target * size;
  }

  private Outcome look() throws IOException {
    var certificate = Optional.of(Certificate.of(target, ++looks, policies.size()));
    var session = session(simulation.withSample(++samples));
    for (Map.Entry<Entrant, TrainedPolicy> each : policies.entrySet()) {
      ResultFolder folder = each.getKey().folder();
      session.adopt(each.getValue(), folder);
      session.attempt(
          each.getKey().method().id(),
          folder,
          () -> {
            folder.delete(folder.simulationFiles());
            folder.writeSummary(each.getValue().summary());
            session.simulate(each.getValue(), folder, certificate);
          });
    }
    Outcome outcome = session.outcome();
    failures.addAll(outcome.failures());
    return outcome;
  }

  private static boolean isMet(Outcome outcome) {
    return outcome
        .comparison()
        .filter(comparison -> GapWords.missed(comparison).isEmpty())
        .isPresent();
  }

  /** Whether more scenarios would meet the target, and are a better buy than more training. */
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
                GapWords.gapParts(comparison)
                    .filter(
                        parts ->
                            parts.total() - parts.sampling() / 2
                                    <= target * comparison.best().costSize()
                                && (trainingIsOver || parts.sampling() > parts.convergence())))
        .isPresent();
  }

  private Outcome conclude(Outcome outcome) {
    outcome.trained().forEach(monitor::trained);
    return new Outcome(
        outcome.trained(),
        outcome.comparison(),
        failures.stream().distinct().toList(),
        outcome.cancelled(),
        outcome.solutions());
  }
}
