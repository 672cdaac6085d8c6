package org.forebay.sddp;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.Checkpoints;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyUpdate;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.work.RemoteWorker;

/** The training loop. */
final class Sddp<H extends Hydraulics> {

  /**
   * A checkpoint: all that the next iteration depends on.
   *
   * @param fit the paths that the model was last fitted to, if any
   */
  private record Progress(
      List<PolicyUpdate> policy,
      Passes.Memory memory,
      List<Visit> fit,
      List<Iteration> iterations,
      List<Integer> firsts)
      implements Serializable {}

  /** The training on one fit of the model. */
  private final class Phase implements AutoCloseable {
    final List<Visit> fit;
    final Formulation<H> model;
    final Policy cuts = emptyPolicy(context.snapshot(), formulation);
    final Trainers<H> trainers;
    final Passes passes;

    Phase(List<Visit> fit) {
      this.fit = fit;
      model = fitted(formulation, fit);
      trainers = new Trainers<>(context, model, fit, cuts, Sddp.this::isStopped);
      passes = new Passes(context, model, cuts, trainers::run);
    }

    @Override
    public void close() {
      trainers.close();
    }
  }

  private final TrainingContext context;
  private final Formulation<H> formulation;
  private final List<String> families;
  private final Refits refits;
  private final List<Iteration> iterations = new ArrayList<>();

  /** The iteration, from 0, at which each family that has been reached took over. */
  private final List<Integer> firsts = new ArrayList<>(List.of(0));

  private long startNanos = System.nanoTime();

  // What training has to show. A new phase replaces them only once it has cuts for every stage.
  private Policy policy;
  private Approximation approximation;
  private double bound;
  private Optional<String> takenOver = Optional.empty();

  private Sddp(TrainingContext context, Formulation<H> formulation) {
    this.context = context;
    this.formulation = formulation;
    policy = emptyPolicy(context.snapshot(), formulation);
    approximation = formulation.approximation();
    families = formulation.families().stream().map(CutFamily::name).toList();
    refits = new Refits(formulation, context.settings().forwardPaths(context.snapshot()));
    bound = new Scales(context.snapshot()).floorFrom(0);
  }

  private static Policy emptyPolicy(Snapshot snapshot, Formulation<?> formulation) {
    return Policy.empty(
        StateLayout.of(
            snapshot,
            formulation.state(snapshot),
            formulation.holdsCommitment() ? UnitFeature.all(snapshot) : List.of()),
        snapshot.stages().size());
  }

  private static <H extends Hydraulics> Formulation<H> fitted(
      Formulation<H> formulation, List<Visit> fit) {
    return fit.isEmpty() ? formulation : formulation.refitting().orElseThrow().apply(fit);
  }

  static <H extends Hydraulics> Training train(
      TrainingContext context, Formulation<H> formulation) {
    return new Sddp<>(context, formulation).train();
  }

  /** The other side of a training on a cluster. */
  static <H extends Hydraulics> RemoteWorker worker(
      TrainingContext context, Formulation<H> formulation) {
    return Trainers.worker(
        context, fit -> fitted(formulation, fit), emptyPolicy(context.snapshot(), formulation));
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private boolean isStopped() {
    return context.cancelled().getAsBoolean()
        || !iterations.isEmpty() && seconds() >= context.settings().timeLimitSeconds();
  }

  private Training train() {
    StopReason reason;
    try {
      reason = trainInPhases();
    } catch (CancellationException e) {
      reason = context.cancelled().getAsBoolean() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
    return new Training(
        policy,
        bound,
        formulation.boundIsValid(context.snapshot()),
        reason,
        List.copyOf(iterations),
        approximation,
        Stream.concat(
                families.size() == 1 ? Stream.<String>empty() : Stream.of(schedule()),
                Stream.of(takenOver, riskEstimate(), new Laps(context.snapshot()).truncation())
                    .flatMap(Optional::stream))
            .toList());
  }

  private StopReason trainInPhases() {
    Phase phase = new Phase(List.of());
    try {
      // Building the stages may take solves, which a checkpoint has counted already.
      var stopping =
          new Stopping(
              context.snapshot(), context.settings(), phase.trainers.isConvex(), families.size());
      Optional<Progress> saved = context.checkpoints().restore(Progress.class);
      if (saved.isPresent() && !saved.get().fit().isEmpty()) {
        phase.close();
        phase = new Phase(saved.get().fit());
      }
      if (saved.isPresent()) {
        restore(saved.get(), phase);
      } else {
        Phase fresh = phase;
        context.checkpoints().headStart(Progress.class).ifPresent(start -> takeOver(start, fresh));
      }
      show(phase);
      Optional<StopReason> found = judge(stopping, phase.passes);
      while (found.isEmpty()) {
        boolean refit = refits.isDue(iterations.size());
        if (refit) {
          Passes before = phase.passes;
          phase.close();
          phase = new Phase(before.keptVisits());
          phase.passes.resumeFrom(before.memory());
          phase.passes.cutAlongKept(firsts.size() - 1);
          show(phase);
        }
        iterate(phase, refit);
        found = judge(stopping, phase.passes);
      }
      return found.get();
    } finally {
      phase.close();
    }
  }

  private void show(Phase phase) {
    policy = phase.cuts;
    approximation = phase.model.approximation();
  }

  /** Takes the cuts that hold, and makes others at the states that the base last went through. */
  private void takeOver(Checkpoints.Start<Progress> start, Phase phase) {
    Progress base = start.progress();
    int stages = phase.cuts.stages().size();
    if (base.memory().gains().length != stages
        || base.memory().lastPaths().get(0).states().get(0).length != phase.cuts.layout().size()) {
      return;
    }
    // The cuts of a model that is fitted to its paths hold for that fit alone.
    int first =
        formulation.refitting().isPresent() ? stages : Math.min(stages, start.firstValidStage());
    base.policy().stream()
        .filter(update -> first < stages && update.stage() + 1 >= first)
        .forEach(update -> update.addTo(phase.cuts));
    phase.passes.cutAlong(base.memory());
    takenOver =
        Optional.of(
            first >= stages
                ? "It started from the trial states of the base, whose cuts do not hold for it."
                : "It started from the base's cuts"
                    + (first > 1
                        ? " on the stages from " + (first + 1) + " on, and its trial states."
                        : "."));
  }

  private void restore(Progress saved, Phase phase) {
    saved.policy().forEach(update -> update.addTo(phase.cuts));
    OpeningCuts.addTo(phase.cuts, saved.memory().byOpening());
    phase.passes.resumeFrom(saved.memory());
    iterations.addAll(saved.iterations());
    firsts.clear();
    firsts.addAll(saved.firsts());

    Iteration last = iterations.get(iterations.size() - 1);
    bound = last.lowerBound();
    startNanos = System.nanoTime() - (long) (1e9 * last.seconds());
  }

  private void iterate(Phase phase, boolean refitted) {
    Passes passes = phase.passes;
    SummaryStatistics costs =
        passes.iterate(
            iterations.size(), firsts.size() - 1, refits.pathsToKeep(iterations.size() + 1));
    // A search that is cut short can prove less than an earlier one did.
    bound = refitted ? passes.lowerBound() : Math.max(bound, passes.lowerBound());
    var iteration =
        new Iteration(
            iterations.size() + 1,
            bound,
            costs.getMean(),
            costs.getStandardDeviation() / Math.sqrt(costs.getN()),
            seconds());
    iterations.add(iteration);

    Policy cuts = phase.cuts;
    PolicyUpdate.Mark mark = PolicyUpdate.Mark.of(cuts);
    Passes.Memory memory = passes.memory();
    List<Visit> fit = phase.fit;
    List<Integer> reached = List.copyOf(firsts);
    context
        .checkpoints()
        .reached(
            () ->
                new Progress(
                    PolicyUpdate.between(cuts, PolicyUpdate.Mark.start(cuts), mark),
                    memory,
                    fit,
                    List.copyOf(iterations.subList(0, iteration.number())),
                    reached));
    context.progress().accept(iteration);
  }

  /** Ends training, or else moves on to the next family if the present one no longer pays. */
  private Optional<StopReason> judge(Stopping stopping, Passes passes) {
    if (iterations.isEmpty()) {
      return Optional.empty();
    }
    List<Iteration> own =
        iterations.subList(
            Math.max(refits.outdated(iterations.size()), firsts.get(firsts.size() - 1) - 1),
            iterations.size());
    boolean last = firsts.size() == families.size();
    Optional<StopReason> reason = stopping.reason(own, last);
    if (reason.isEmpty()
        && !last
        && stopping.hasStoppedPaying(own, firsts.size() == 1 ? passes.gain() : 0)) {
      firsts.add(iterations.size());
    }
    return reason;
  }

  private String schedule() {
    return IntStream.range(0, firsts.size())
        .mapToObj(k -> families.get(k) + " from iteration " + (firsts.get(k) + 1))
        .collect(Collectors.joining(", ", "It made ", "."));
  }

  /** The later paths' mean, where they follow the risk-adjusted chances. */
  private Optional<String> riskEstimate() {
    int paths = context.settings().forwardPaths(context.snapshot());
    List<Iteration> later = iterations.subList(2 * iterations.size() / 3, iterations.size());
    if (!Tilt.followsRisk(context.snapshot(), context.settings()) || later.size() * paths < 2) {
      return Optional.empty();
    }
    ForwardCost cost = ForwardCost.of(later, paths);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Under the risk-adjusted chances, the last %d forward paths cost %,.0f, with a standard error of %,.0f. That estimates the policy's risk-adjusted cost from below, so a bound that is under it has not converged, and one above it may not have.",
            later.size() * paths,
            cost.mean(),
            cost.standardError()));
  }
}
