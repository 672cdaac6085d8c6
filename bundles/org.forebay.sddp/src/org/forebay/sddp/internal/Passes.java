package org.forebay.sddp.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.work.StageCache;
import org.forebay.core.work.Workers;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * The forward and backward passes, as work items. Each item restarts its stage problem from a start
 * that it is given, and results are added up in a fixed order, so the thread count changes no bit.
 */
final class Passes<H extends Hydraulics> implements AutoCloseable {
  /** Few trial states are split by opening into about this many items, to keep the cores busy. */
  private static final int ITEMS_WANTED = 8;

  private static final int FEWEST_OPENINGS_AN_ITEM = 5;

  /** A state to solve a stage from. */
  private record Trial(double[] state, WarmStart start) {}

  private final Snapshot snapshot;
  private final Settings settings;
  private final Formulation<H> formulation;
  private final Policy policy;
  private final BooleanSupplier stopped;
  private final Scales scales;
  private final CutFilter filter;
  private final List<int[]> openingOrder;
  private final Workers<StageCache<StageProblem<H>>> workers;
  private List<ForwardPath> lastPaths = List.of();

  /** A pass throws {@link CancellationException} once {@code stopped} holds. */
  Passes(
      TrainingContext context, Formulation<H> formulation, Policy policy, BooleanSupplier stopped) {
    this.snapshot = context.snapshot();
    this.settings = context.settings();
    this.formulation = formulation;
    this.policy = policy;
    this.stopped = stopped;
    this.scales = new Scales(snapshot);
    this.filter = new CutFilter(policy.features(), scales.stageMoney());
    this.openingOrder =
        snapshot.stages().stream().map(stage -> stage.openings().dryToWet()).toList();
    this.workers =
        new Workers<>(
            settings.threads(),
            () -> new StageCache<>(t -> build(t, context.solvers())),
            stages -> stages.forEach(StageProblem::close));
  }

  private StageProblem<H> build(int stage, Solvers solvers) {
    var draft = new StageDraft(snapshot, snapshot.stages().get(stage), scales, solvers);
    return new StageProblem<>(
        draft,
        formulation.build(draft),
        policy.stages().get(stage),
        settings.searchLimits(snapshot));
  }

  /** The bound before any training. */
  double floor() {
    return scales.floorFrom(0);
  }

  /** Whether every stage is a linear programme, so that the bound must reach the forward cost. */
  boolean isConvex() {
    return workers.map(snapshot.stages().size(), (stages, t) -> stages.get(t).isConvex()).stream()
        .allMatch(Boolean::booleanValue);
  }

  List<ForwardPath> forward(int iteration) {
    lastPaths =
        workers.map(
            settings.forwardPaths(snapshot), (stages, path) -> follow(stages, iteration, path));
    return lastPaths;
  }

  private ForwardPath follow(StageCache<StageProblem<H>> stages, int iteration, int path) {
    List<double[]> states = new ArrayList<>();
    List<WarmStart> starts = new ArrayList<>();
    double[] state = policy.initialState(snapshot);
    double cost = 0;
    for (int t = 0; t < snapshot.stages().size(); t++) {
      StageProblem<H> problem = stages.get(t);
      problem.restart(lastPaths.isEmpty() ? WarmStart.COLD : lastPaths.get(path).starts().get(t));
      int opening =
          snapshot
              .stages()
              .get(t)
              .openings()
              .select(Draws.TRAINING.uniform(settings.seed(), iteration, path, t));
      solve(problem, t, state, opening, loaded -> loaded.decide(false));
      states.add(state);
      cost += snapshot.discount(t) * problem.stageCost();
      state = problem.outgoingState();
      starts.add(problem.warmStart());
    }
    return new ForwardPath(states, starts, cost);
  }

  /** Adds one cut for each distinct state that the paths visited. */
  void backward(List<ForwardPath> paths) {
    for (int t = snapshot.stages().size() - 1; t > 0; t--) {
      Map<DoubleBuffer, Trial> distinct = new LinkedHashMap<>();
      for (ForwardPath path : paths) {
        distinct.putIfAbsent(
            DoubleBuffer.wrap(path.states().get(t)),
            new Trial(path.states().get(t), path.starts().get(t)));
      }
      List<Trial> trials = List.copyOf(distinct.values());
      List<Tangent> tangents = expect(t, trials, formulation::tangent);
      for (int k = 0; k < trials.size(); k++) {
        filter.offer(policy.stages().get(t - 1), trials.get(k).state(), tangents.get(k));
      }
    }
  }

  /** The expected first-stage value, from the searches' proven bounds. */
  double lowerBound(ForwardPath path) {
    return expect(
            0,
            List.of(new Trial(path.states().get(0), path.starts().get(0))),
            problem -> new Tangent(problem.provenBound(), new double[0]))
        .get(0)
        .value();
  }

  /** For each trial, the probability-weighted mean of a tangent over the stage's openings. */
  private List<Tangent> expect(
      int stage, List<Trial> trials, Function<StageProblem<H>, Tangent> tangent) {
    int[] order = openingOrder.get(stage);
    int parts =
        Math.max(
            1,
            Math.min(
                order.length / FEWEST_OPENINGS_AN_ITEM,
                (ITEMS_WANTED + trials.size() - 1) / trials.size()));
    Openings openings = snapshot.stages().get(stage).openings();
    List<Tangent> sums =
        workers.map(
            trials.size() * parts,
            (stages, item) -> {
              Trial trial = trials.get(item / parts);
              StageProblem<H> problem = stages.get(stage);
              problem.restart(trial.start());
              var sum = new TangentSum(trial.state().length);
              int part = item % parts;
              for (int k = part * order.length / parts;
                  k < (part + 1) * order.length / parts;
                  k++) {
                sum.add(
                    openings.probability(order[k]),
                    solve(problem, stage, trial.state(), order[k], tangent));
              }
              return sum.tangent();
            });
    return IntStream.range(0, trials.size())
        .mapToObj(
            k -> {
              var sum = new TangentSum(trials.get(k).state().length);
              sums.subList(k * parts, (k + 1) * parts).forEach(part -> sum.add(1, part));
              return sum.tangent();
            })
        .toList();
  }

  private <R> R solve(
      StageProblem<H> problem,
      int stage,
      double[] state,
      int opening,
      Function<StageProblem<H>, R> how) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      problem.load(state, snapshot.stages().get(stage).openings().flowsM3s(opening));
      return how.apply(problem);
    } catch (SolveException e) {
      throw e.at("Training stage " + (stage + 1) + ", opening " + (opening + 1));
    }
  }

  @Override
  public void close() {
    workers.close();
  }
}
