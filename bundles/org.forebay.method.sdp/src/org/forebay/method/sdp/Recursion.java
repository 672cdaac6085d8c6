package org.forebay.method.sdp;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.lp.SolveException;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.core.work.Workers;

/** One backward pass over the grid. */
final class Recursion {
  /** Neighbouring nodes share an item, so that each solve starts close to its answer. */
  private static final int NODES_PER_TASK = 16;

  private static final int MOST_CYCLES = 200;
  private static final double SETTLED = 1e-5;

  /** A checkpoint. One of format 3 has no updates, so the pass starts again. */
  private record Tables(@Nullable List<PolicyCursor.Update> updates) implements Serializable {
    void addTo(Policy policy) {
      List<PolicyCursor.Update> all = updates;
      if (all != null) {
        all.forEach(update -> update.addTo(policy));
      }
    }
  }

  private final TrainingContext context;
  private final Snapshot snapshot;
  private final Scales scales;
  private final Policy policy;
  private final double[][] axes;
  private final int nodes;
  private final long start = System.nanoTime();

  Recursion(TrainingContext context, int points) {
    this.context = context;
    snapshot = context.snapshot();
    scales = new Scales(snapshot);
    policy = Policy.empty(layout(snapshot), snapshot.stages().size());
    axes =
        policy.layout().variables(snapshot).stream()
            .map(state -> PiecewiseLinear.evenly(state.lowest(), state.highest(), points))
            .toArray(double[][]::new);
    nodes = (int) Math.pow(points, axes.length);
  }

  /** The state that the grid spans. */
  static StateLayout layout(Snapshot snapshot) {
    return StateLayout.of(snapshot, StateFeature.volumes(snapshot), List.of());
  }

  /** The pass is the method's one iteration, so no limit but a cancellation ends it. */
  Training run() {
    List<String> notes = List.of("The grid has " + nodes + " states.");
    context.checkpoints().restore(Tables.class).ifPresent(saved -> saved.addTo(policy));
    try {
      CostToGo end = policy.costsToGo().get(snapshot.stages().size() - 1);
      if (snapshot.periodicStages() > 0 && end.isEmpty()) {
        GridTable.set(
            end, axes, new Recursion(context, axes.length == 0 ? 1 : axes[0].length).endless());
      }
      for (int t = snapshot.stages().size() - 1; t > 0; t--) {
        if (policy.costsToGo().get(t - 1).isEmpty()) {
          GridTable.set(policy.costsToGo().get(t - 1), axes, table(t));
          var done = new Tables(List.copyOf(new PolicyCursor(policy).advance()));
          context.checkpoints().reached(() -> done);
        }
      }
      double value = values(0, List.of(policy.layout().initial(snapshot)))[0];
      var iteration = new Iteration(1, value, value, 0, (System.nanoTime() - start) / 1e9);
      context.progress().accept(iteration);
      return new Training(
          policy, value, false, StopReason.COMPLETE, List.of(iteration), Approximation.NONE, notes);
    } catch (CancellationException e) {
      return new Training(
          policy,
          scales.floorFrom(0),
          false,
          StopReason.INTERRUPTED,
          List.of(),
          Approximation.NONE,
          notes);
    }
  }

  /**
   * The cost of the repeated stages for ever, by value iteration. After each cycle the values move
   * to the middle of MacQueen's bounds, so a few cycles do even under slight discounting.
   */
  private double[] endless() {
    int last = snapshot.stages().size() - 1;
    int first = last + 1 - snapshot.periodicStages();
    double weight = snapshot.discount(snapshot.periodicStages());
    double[] values = DoubleStream.generate(() -> scales.floorFrom(first)).limit(nodes).toArray();
    boolean settled = false;
    for (int cycle = 0; cycle < MOST_CYCLES && !settled; cycle++) {
      GridTable.set(policy.costsToGo().get(last), axes, values.clone());
      for (int t = last; t > first; t--) {
        GridTable.set(policy.costsToGo().get(t - 1), axes, table(t));
      }
      double[] next = table(first);
      DoubleSummaryStatistics rises =
          IntStream.range(0, nodes)
              .mapToDouble(node -> (next[node] - values[node]) * weight / (1 - weight))
              .summaryStatistics();
      Arrays.setAll(values, node -> next[node] + (rises.getMin() + rises.getMax()) / 2);
      settled =
          rises.getMax() - rises.getMin()
              <= SETTLED * Math.max(Math.abs(values[0]), scales.stageMoney());
    }
    return values;
  }

  private double[] table(int stage) {
    try (var workers =
        new Workers<Recursion>(context.settings().threads(), () -> this, own -> {})) {
      return workers
          .map(
              (nodes + NODES_PER_TASK - 1) / NODES_PER_TASK,
              (own, item) ->
                  values(
                      stage,
                      IntStream.range(
                              item * NODES_PER_TASK, Math.min(nodes, (item + 1) * NODES_PER_TASK))
                          .mapToObj(node -> GridTable.point(axes, node))
                          .toList()))
          .stream()
          .flatMapToDouble(DoubleStream::of)
          .toArray();
    }
  }

  /** The cost from a stage on, at each of some states. */
  private double[] values(int t, List<double[]> states) {
    Stage stage = snapshot.stages().get(t);

    double[] values = new double[states.size()];
    try (var problems =
        StageVariants.<Subproblem<WaterBalance>>of(stage, this::problem, problem -> problem)) {
      for (int k = 0; k < values.length; k++) {
        double[] state = states.get(k);
        int[] order = stage.openings().dryToWet();
        values[k] =
            context
                .settings()
                .risk()
                .of(
                    IntStream.of(order)
                        .mapToDouble(opening -> cost(problems, stage, state, opening))
                        .toArray(),
                    IntStream.of(order).mapToDouble(stage.openings()::probability).toArray());
      }
    }
    return values;
  }

  private Subproblem<WaterBalance> problem(Stage stage) {
    var draft = new StageDraft(snapshot, stage, scales, context.solvers());
    return new Subproblem<>(
        draft,
        Assembler.begin(
            draft, Commitment.WITHIN_STAGE, own -> WaterBalance.of(own, ProductionModel::exact)),
        policy.layout(),
        policy.costsToGo().get(stage.index()),
        context.settings().searchLimits(snapshot));
  }

  private double cost(
      StageVariants<Subproblem<WaterBalance>> problems, Stage stage, double[] state, int opening) {
    if (context.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      int condition = stage.conditions().inOpening(opening);
      Subproblem<WaterBalance> problem = problems.under(condition);
      problem.load(state, stage.openings().flowsM3s(opening), condition);
      return problem.solve(SolveRequest.INCUMBENT).cost();
    } catch (SolveException e) {
      throw e.at(
          "Training stage " + (stage.index() + 1) + ", opening " + (opening + 1),
          policy.layout().describe(snapshot, state));
    }
  }
}
