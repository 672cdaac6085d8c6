package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.io.PolicyChunks;
import org.forebay.core.method.Checkpoints;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.RiskGap;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Refitting;
import org.forebay.sddp.SamplingScheme;
import org.forebay.sddp.StoppingRule;
import org.forebay.sddp.Visit;
import org.forebay.sddp.parts.RiverParts;

/**
 * Repeats SDDP iterations until a stopping rule or a limit ends them, and keeps the log and the
 * checkpoints.
 */
public final class TrainingLoop<H extends Hydraulics> {
  private record Log(
      List<Iteration> iterations,
      List<Iteration> comparableIterations,
      boolean hasTighterCuts,
      boolean isConvex,
      double stallTolerance)
      implements StoppingRule.Log {}

  private final TrainingProblem<H> problem;
  private final TrainingContext context;
  private final SamplingScheme sampling;
  private final StoppingRule stoppingRule;
  private final GeneratorSchedule schedule;

  /** The counts of iterations after which the model is {@linkplain Refitting fitted anew}. */
  private final List<Integer> refits;

  private final PathHistory history;
  private final RiskMonitor risk;
  private final List<Iteration> iterations = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long startNanos = System.nanoTime();
  private Phase<H> phase;

  /**
   * What training has to show. A new phase replaces it only once that phase has cuts for every
   * node.
   */
  private Phase<H> shown;

  private double bound;

  /** Set once training has ended. What is measured then may run over the time limit. */
  private volatile boolean ended;

  private TrainingLoop(TrainingProblem<H> problem) {
    this.problem = problem;
    context = problem.context();
    sampling = Strategies.sampling(problem);
    stoppingRule = Strategies.stoppingRule(problem);
    schedule = new GeneratorSchedule(problem);
    risk = new RiskMonitor(problem);
    refits =
        problem
            .formulation()
            .refits()
            .map(own -> own.afterIterations(problem.paths()))
            .orElse(List.of());
    history = new PathHistory(problem.layout().features().size());
    bound = new Scales(context.snapshot()).floorFrom(0);
    phase = new Phase<>(problem, List.of(), sampling, history, this::isStopped);
    shown = phase;
  }

  public static <H extends Hydraulics> Training train(
      TrainingContext context, Formulation<H> formulation, PolicyGraph graph) {
    return new TrainingLoop<>(TrainingProblem.of(context, formulation, graph)).train();
  }

  private Training train() {
    StopReason reason;
    Optional<RiskGap> riskGap = Optional.empty();
    try {
      reason = iterateOrStop();
      ended = true;
      if (reason != StopReason.INTERRUPTED && shown == phase) {
        riskGap = risk.measure(phase, iterations, schedule.current());
      }
    } catch (CancellationException e) {
      reason = StopReason.INTERRUPTED;
    } finally {
      phase.close();
    }
    return new Training(
        shown.policy,
        bound,
        problem.hybrid().isEmpty() && problem.formulation().boundIsValid(context.snapshot()),
        reason,
        List.copyOf(iterations),
        shown.formulation.approximation(),
        Stream.of(
                problem.hybrid().map(own -> own.note(context.snapshot())).stream(),
                schedule.note().stream(),
                notes.stream(),
                new PathSampler(problem, sampling).truncation().stream())
            .flatMap(each -> each)
            .toList(),
        Strategies.choices(problem),
        riskGap);
  }

  private StopReason iterateOrStop() {
    try {
      return iterateUntilStopped();
    } catch (CancellationException e) {
      return context.cancelled().getAsBoolean() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
  }

  private StopReason iterateUntilStopped() {
    // Building the subproblems may take solves, which a checkpoint has counted already.
    boolean convex = phase.runner.isConvex();
    context
        .checkpoints()
        .restore(SavedTraining.class)
        .ifPresentOrElse(
            saved -> restore(saved.current(problem.graph(), problem.layout())),
            () -> context.checkpoints().headStart(SavedTraining.class).ifPresent(this::warmStart));
    Optional<StopReason> reason = iterations.isEmpty() ? Optional.empty() : review(convex);
    while (reason.isEmpty()) {
      boolean refit = refits.contains(iterations.size());
      if (refit) {
        startPhase(history.keptVisits());
        phase.cutAlongKept(schedule.current());
        shown = phase;
      } else if (selectionIsDue()) {
        dropUnusedCuts();
      }
      iterate(refit);
      reason = review(convex);
    }
    return reason.get();
  }

  private boolean selectionIsDue() {
    long paths = (long) iterations.size() * problem.paths();
    return problem.tuning().cutSelection() && CutSelection.isDue(paths - problem.paths(), paths);
  }

  /** Bases and workers know cuts by their numbers, so fewer cuts need a new phase. */
  private void dropUnusedCuts() {
    List<PolicyCursor.Update> survivors = phase.runner.selection.survivors();
    startPhase(phase.fit);
    survivors.forEach(update -> update.addTo(phase.policy));
    phase.runner.selection.begin();
    history.forgetStarts();
    shown = phase;
  }

  private void startPhase(List<Visit> fit) {
    double[] gains = phase.backward.gains();
    phase.close();
    phase = new Phase<>(problem, fit, sampling, history, this::isStopped);
    phase.backward.restore(gains);
  }

  private void iterate(boolean refitted) {
    SummaryStatistics costs =
        phase.iterate(iterations.size(), schedule.current(), pathsToKeep(iterations.size() + 1));
    // A search that is cut short can prove less than an earlier one did.
    bound = refitted ? phase.lowerBound() : Math.max(bound, phase.lowerBound());
    List<RiskGap.Price> prices =
        risk.prices(phase.runner, history.saved().last().get(0), iterations);
    var iteration =
        new Iteration(
            iterations.size() + 1,
            bound,
            costs.getMean(),
            costs.getStandardDeviation() / Math.sqrt(costs.getN()),
            seconds(),
            prices);
    iterations.add(iteration);
    var checkpoint =
        new Checkpoint(
            new PolicyChunks(new PolicyCursor(phase.policy).advance()),
            history.saved(),
            phase.backward.gains(),
            sampling.save(),
            phase.fit,
            List.copyOf(iterations),
            schedule.starts(),
            phase.parts.saved(),
            phase.aggregated.map(AggregatedPass::saved).orElse(List.of()),
            problem.tuning().cutSelection() ? phase.runner.selection.saved() : List.of());
    context.checkpoints().reached(() -> checkpoint);
    context.progress().accept(iteration);
  }

  /** How many of the latest paths a fit may still read, after so many iterations. */
  private int pathsToKeep(int count) {
    return refits.stream().anyMatch(later -> later >= count)
        ? problem.formulation().refits().orElseThrow().pathsToRead(count * problem.paths())
        : 0;
  }

  /** Says why training ends, or else lets the schedule move on to a tighter cut generator. */
  private Optional<StopReason> review(boolean convex) {
    List<Iteration> all = Collections.unmodifiableList(iterations);
    int lastFit = refits.stream().filter(count -> count < all.size()).reduce(0, Math::max);
    List<Iteration> comparable = all.subList(Math.max(lastFit, schedule.since() - 1), all.size());
    Iteration last = all.get(all.size() - 1);
    if (stoppingRule.isMet(
        new Log(all, comparable, schedule.hasNext(), convex, problem.tuning().stallTolerance()))) {
      return Optional.of(stoppingRule.reason());
    }
    if (last.number() >= context.settings().iterations()) {
      return Optional.of(StopReason.ITERATION_LIMIT);
    }
    if (last.seconds() >= context.settings().timeLimitSeconds()) {
      return Optional.of(StopReason.TIME_LIMIT);
    }
    schedule.review(comparable, DoubleStream.of(phase.backward.gains()).max().orElseThrow());
    return Optional.empty();
  }

  private void restore(Checkpoint saved) {
    if (!saved.fit().isEmpty()) {
      startPhase(saved.fit());
    }
    saved.policy().forEach(update -> update.addTo(phase.policy));
    history.restore(saved.paths());
    phase.backward.restore(saved.gains());
    phase.parts.restore(saved.partStarts());
    phase.aggregated.ifPresent(own -> own.restore(saved.continued()));
    phase.runner.selection.restore(saved.use());
    sampling.restore(saved.sampling());

    schedule.restore(saved.generatorStarts());
    iterations.addAll(saved.iterations());
    Iteration last = iterations.get(iterations.size() - 1);
    bound = last.lowerBound();
    startNanos = System.nanoTime() - (long) (1e9 * last.seconds());
    shown = phase;
  }

  /**
   * Takes those of a base's cuts that hold, and makes others at the states that the base last went
   * through.
   */
  private void warmStart(Checkpoints.Start<SavedTraining> start) {
    Checkpoint base = start.progress().current(problem.graph(), problem.layout());
    int stages = context.snapshot().stages().size();
    if (base.gains().length != problem.graph().nodes().size()
        || base.paths().last().get(0).states().get(0).length != problem.layout().size()) {
      return;
    }
    // The cuts of a model that is fitted to its paths hold for that fit alone.
    int first =
        problem.formulation().refits().isPresent()
            ? stages
            : Math.min(stages, start.firstValidStage());
    // The variant's rivers may have other limits, and so other parts.
    base.policy().stream()
        .filter(update -> !update.kind().equals(RiverParts.KIND))
        .filter(
            update -> first < stages && problem.node(update.node()).stage().index() + 1 >= first)
        .forEach(update -> update.addTo(phase.policy));
    phase.cutAlong(base.paths());
    notes.add(
        first >= stages
            ? "It started from the trial states of the base, whose cuts do not hold for it."
            : "It started from the base's cuts"
                + (first > 1
                    ? " on the stages from " + (first + 1) + " on, and its trial states."
                    : "."));
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The first iteration always finishes, so that there is a policy. */
  private boolean isStopped() {
    return context.cancelled().getAsBoolean()
        || !ended && !iterations.isEmpty() && seconds() >= context.settings().timeLimitSeconds();
  }
}
