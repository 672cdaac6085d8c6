package org.forebay.sddp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.sddp.Formulation;

/** The training loop. */
public final class Sddp {
  private Sddp() {}

  public static <H extends Hydraulics> Training train(
      TrainingContext context, Formulation<H> formulation) {
    Snapshot snapshot = context.snapshot();
    Settings settings = context.settings();
    Policy policy = Policy.empty(formulation.state(snapshot), snapshot.stages().size());
    List<Iteration> iterations = new ArrayList<>();
    long start = System.nanoTime();
    DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
    BooleanSupplier late =
        () -> !iterations.isEmpty() && seconds.getAsDouble() >= settings.timeLimitSeconds();
    double bound = Double.NEGATIVE_INFINITY;
    Optional<StopReason> reason = Optional.empty();
    try (var passes =
        new Passes<>(
            context,
            formulation,
            policy,
            () -> context.cancelled().getAsBoolean() || late.getAsBoolean())) {
      bound = passes.floor();
      var stopping = new Stopping(snapshot, settings, passes.isConvex());
      while (reason.isEmpty()) {
        var costs = new SummaryStatistics();
        List<ForwardPath> paths = passes.forward(iterations.size());
        paths.forEach(path -> costs.addValue(path.cost()));
        passes.backward(paths);
        // A search that is cut short can prove less than an earlier one did.
        bound = Math.max(bound, passes.lowerBound(paths.get(0)));
        var iteration =
            new Iteration(
                iterations.size() + 1,
                bound,
                costs.getMean(),
                costs.getStandardDeviation() / Math.sqrt(paths.size()),
                seconds.getAsDouble());
        iterations.add(iteration);
        context.progress().accept(iteration);
        reason = stopping.reason(iterations);
      }
    } catch (CancellationException e) {
      reason =
          Optional.of(
              context.cancelled().getAsBoolean() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT);
    }
    return new Training(
        policy,
        bound,
        formulation.boundIsValid(snapshot),
        reason.orElseThrow(),
        List.copyOf(iterations),
        formulation.approximation());
  }
}
