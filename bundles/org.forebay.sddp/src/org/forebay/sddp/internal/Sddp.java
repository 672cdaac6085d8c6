package org.forebay.sddp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.CutFamily;
import org.forebay.sddp.Formulation;

/** The training loop. */
public final class Sddp {
  private Sddp() {}

  public static <H extends Hydraulics> Training train(
      TrainingContext context, Formulation<H> formulation) {
    Snapshot snapshot = context.snapshot();
    Settings settings = context.settings();
    Policy policy =
        Policy.empty(
            formulation.state(snapshot),
            formulation.holdsCommitment() ? UnitFeature.all(snapshot) : List.of(),
            InflowLag.all(snapshot),
            snapshot.stages().size());
    List<String> families = formulation.families().stream().map(CutFamily::name).toList();
    // The iteration, from 0, at which each family that has been reached took over.
    List<Integer> firsts = new ArrayList<>(List.of(0));
    List<Iteration> iterations = new ArrayList<>();
    long start = System.nanoTime();
    DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
    BooleanSupplier late =
        () -> !iterations.isEmpty() && seconds.getAsDouble() >= settings.timeLimitSeconds();
    double bound = new Scales(snapshot).floorFrom(0);
    Optional<StopReason> reason = Optional.empty();
    try (var passes =
        new Passes<>(
            context,
            formulation,
            policy,
            () -> context.cancelled().getAsBoolean() || late.getAsBoolean())) {

      var stopping = new Stopping(snapshot, settings, passes.isConvex(), families.size());
      while (reason.isEmpty()) {
        int family = firsts.size() - 1;
        SummaryStatistics costs = passes.iterate(iterations.size(), family);
        // A search that is cut short can prove less than an earlier one did.
        bound = Math.max(bound, passes.lowerBound());
        var iteration =
            new Iteration(
                iterations.size() + 1,
                bound,
                costs.getMean(),
                costs.getStandardDeviation() / Math.sqrt(costs.getN()),
                seconds.getAsDouble());
        iterations.add(iteration);
        context.progress().accept(iteration);
        List<Iteration> own =
            iterations.subList(Math.max(0, firsts.get(family) - 1), iterations.size());
        boolean last = family == families.size() - 1;
        reason = stopping.reason(own, last);
        if (reason.isEmpty() && !last && stopping.hasStoppedPaying(own)) {
          firsts.add(iterations.size());
        }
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
        formulation.approximation(),
        families.size() == 1 ? List.of() : List.of(schedule(families, firsts)));
  }

  private static String schedule(List<String> families, List<Integer> firsts) {
    return IntStream.range(0, firsts.size())
        .mapToObj(k -> families.get(k) + " from iteration " + (firsts.get(k) + 1))
        .collect(Collectors.joining(", ", "It made ", "."));
  }
}
