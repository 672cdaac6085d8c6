package org.forebay.sddp;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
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
  /** A checkpoint: all that the next iteration depends on. */
  private record Progress(
      List<PolicyUpdate> policy,
      List<ForwardPath> lastPaths,
      List<Iteration> iterations,
      List<Integer> firsts)
      implements Serializable {}

  private final TrainingContext context;
  private final Formulation<H> formulation;
  private final Policy policy;
  private final List<String> families;
  private final List<Iteration> iterations = new ArrayList<>();

  /** The iteration, from 0, at which each family that has been reached took over. */
  private final List<Integer> firsts = new ArrayList<>(List.of(0));

  private long startNanos = System.nanoTime();
  private double bound;

  private Sddp(TrainingContext context, Formulation<H> formulation) {
    this.context = context;
    this.formulation = formulation;
    policy = emptyPolicy(context.snapshot(), formulation);
    families = formulation.families().stream().map(CutFamily::name).toList();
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

  static <H extends Hydraulics> Training train(
      TrainingContext context, Formulation<H> formulation) {
    return new Sddp<>(context, formulation).train();
  }

  /** The other side of a training on a cluster. */
  static <H extends Hydraulics> RemoteWorker worker(
      TrainingContext context, Formulation<H> formulation) {
    return Trainers.worker(context, formulation, emptyPolicy(context.snapshot(), formulation));
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private Training train() {
    StopReason reason;
    try (var trainers =
        new Trainers<>(
            context,
            formulation,
            policy,
            () ->
                context.cancelled().getAsBoolean()
                    || !iterations.isEmpty()
                        && seconds() >= context.settings().timeLimitSeconds())) {
      var stopping =
          new Stopping(
              context.snapshot(), context.settings(), trainers.isConvex(), families.size());
      var passes = new Passes(context, formulation.families(), policy, trainers::run);
      context.checkpoints().restore(Progress.class).ifPresent(saved -> restore(saved, passes));
      Optional<StopReason> found = judge(stopping);
      while (found.isEmpty()) {
        iterate(passes);
        found = judge(stopping);
      }
      reason = found.get();
    } catch (CancellationException e) {
      reason = context.cancelled().getAsBoolean() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
    return new Training(
        policy,
        bound,
        formulation.boundIsValid(context.snapshot()),
        reason,
        List.copyOf(iterations),
        formulation.approximation(),
        families.size() == 1 ? List.of() : List.of(schedule()));
  }

  private void restore(Progress saved, Passes passes) {
    saved.policy().forEach(update -> update.addTo(policy));
    passes.resumeFrom(saved.lastPaths());
    iterations.addAll(saved.iterations());
    firsts.clear();
    firsts.addAll(saved.firsts());
    Iteration last = iterations.get(iterations.size() - 1);
    bound = last.lowerBound();
    startNanos = System.nanoTime() - (long) (1e9 * last.seconds());
  }

  private void iterate(Passes passes) {
    SummaryStatistics costs = passes.iterate(iterations.size(), firsts.size() - 1);
    // A search that is cut short can prove less than an earlier one did.
    bound = Math.max(bound, passes.lowerBound());
    var iteration =
        new Iteration(
            iterations.size() + 1,
            bound,
            costs.getMean(),
            costs.getStandardDeviation() / Math.sqrt(costs.getN()),
            seconds());
    iterations.add(iteration);
    PolicyUpdate.Mark mark = PolicyUpdate.Mark.of(policy);
    List<ForwardPath> paths = passes.lastPaths();
    List<Integer> reached = List.copyOf(firsts);
    context
        .checkpoints()
        .reached(
            () ->
                new Progress(
                    PolicyUpdate.between(policy, PolicyUpdate.Mark.start(policy), mark),
                    paths,
                    List.copyOf(iterations.subList(0, iteration.number())),
                    reached));
    context.progress().accept(iteration);
  }

  /** Ends training, or else moves on to the next family if the present one no longer pays. */
  private Optional<StopReason> judge(Stopping stopping) {
    if (iterations.isEmpty()) {
      return Optional.empty();
    }
    List<Iteration> own =
        iterations.subList(Math.max(0, firsts.get(firsts.size() - 1) - 1), iterations.size());
    boolean last = firsts.size() == families.size();
    Optional<StopReason> reason = stopping.reason(own, last);
    if (reason.isEmpty() && !last && stopping.hasStoppedPaying(own)) {
      firsts.add(iterations.size());
    }
    return reason;
  }

  private String schedule() {
    return IntStream.range(0, firsts.size())
        .mapToObj(k -> families.get(k) + " from iteration " + (firsts.get(k) + 1))
        .collect(Collectors.joining(", ", "It made ", "."));
  }
}
