package org.forebay.sddp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.core.lp.SolveException;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.WarmStart;
import org.forebay.inflow.Openings;

/** One thread's stage problems, and the items that it does on them. */
final class Trainer<H extends Hydraulics> implements AutoCloseable {
  /**
   * A stage's problems, and how many bends the cuts before and after it had when they were built.
   */
  private record Built<H extends Hydraulics>(StageVariants<StageProblem<H>> problems, int bends) {}

  private static final int MOST_BOUND_NODES = 2000;

  private final TrainingContext context;
  private final Snapshot snapshot;
  private final Formulation<H> formulation;
  private final List<CutFamily<H>> families;
  private final Policy policy;
  private final Scales scales;
  private final StateLayout layout;
  private final Laps laps;

  private final double[] initial;
  private final BooleanSupplier stopped;
  private final Map<Integer, Built<H>> stages = new HashMap<>();

  /** An item throws {@link CancellationException} once {@code stopped} holds. */
  Trainer(
      TrainingContext context,
      Formulation<H> formulation,
      Policy policy,
      Scales scales,
      BooleanSupplier stopped) {
    this.context = context;
    this.snapshot = context.snapshot();
    this.formulation = formulation;
    this.families = formulation.families();
    this.policy = policy;
    this.scales = scales;
    this.layout = policy.layout();
    this.laps = new Laps(snapshot);

    this.initial = layout.initial(snapshot);
    this.stopped = stopped;
  }

  /** Whether a stage is a linear programme, whatever its opening. */
  boolean isConvex(int stage) {
    Stage own = snapshot.stages().get(stage);
    return IntStream.range(0, own.openings().count())
        .allMatch(opening -> problems(stage).under(own.conditions().inOpening(opening)).isConvex());
  }

  private StageVariants<StageProblem<H>> problems(int stage) {
    FutureCost own = laps.cutsOn(stage, policy);
    int bends = own.bends().size() + policy.stages().get(stage).bends().size();
    Optional<Built<H>> known = Optional.ofNullable(stages.get(stage));
    if (known.isPresent() && known.get().bends() == bends) {
      return known.get().problems();
    }
    known.ifPresent(old -> old.problems().close());
    var problems =
        new StageVariants<StageProblem<H>>(
            snapshot.stages().get(stage),
            variant -> {
              var draft = new StageDraft(snapshot, variant, scales, context.solvers(), own);
              if (Multicut.covers(context, formulation, stage + 1)) {
                draft.readOpeningCuts(Multicut.probabilities(snapshot, stage + 1));
              }
              return new StageProblem<>(
                  draft,
                  formulation.build(draft),
                  policy,
                  context.settings().searchLimits(snapshot));
            },
            problem -> problem);
    stages.put(stage, new Built<>(problems, bends));
    return problems;
  }

  Item.Result run(Item item) {
    return item instanceof Item.Forward path ? follow(path) : tangents((Item.Backward) item);
  }

  private ForwardPath follow(Item.Forward item) {
    boolean relaxed = families.get(item.family()).followsRelaxation(item.number());
    List<double[]> states = new ArrayList<>();
    List<WarmStart> starts = new ArrayList<>();
    double[] state = initial;
    double cost = 0;

    int steps = item.draw().openings().length;
    for (int step = 0; step < steps; step++) {
      int t = laps.stage(step);
      problems(t).restart(item.starts().isEmpty() ? WarmStart.COLD : laps.at(item.starts(), step));
      int opening = item.draw().openings()[step];
      StageProblem<H> problem =
          solve(
              t,
              state,
              opening,
              loaded -> {
                if (relaxed) {
                  loaded.decideRelaxed();
                } else {
                  loaded.decide(StageProblem.Proof.NOT_NEEDED);
                }
                return loaded;
              });
      states.add(state);
      cost +=
          snapshot.discount(step)
              * (problem.stageCost() + (step == steps - 1 ? problem.endValue() : 0));
      state = problem.outgoingState();
      starts.add(problem.warmStart());
    }
    states.add(state);
    return new ForwardPath(List.copyOf(states), List.copyOf(starts), cost, item.draw().weight());
  }

  private Item.Tangents tangents(Item.Backward item) {
    problems(item.stage()).restart(item.start());
    Function<StageProblem<H>, Tangent> tangent =
        item.family() == Item.Backward.BOUND
            ? loaded -> new Tangent(loaded.provenBound(boundNodes(item.stage())), new double[0])
            : item.first()
                ? families.get(item.family())::firstTangent
                : families.get(item.family())::tangent;
    List<Tangent> each =
        IntStream.of(item.openings())
            .mapToObj(opening -> solve(item.stage(), item.state(), opening, tangent))
            .toList();
    Openings openings = snapshot.stages().get(item.stage()).openings();
    return new Item.Tangents(
        each.size() < openings.count() || Multicut.covers(context, formulation, item.stage())
            ? each
            : List.of(Expectation.of(each, openings, item.openings(), context.settings().risk())),
        each.stream().mapToDouble(Tangent::value).toArray(),
        item.leads() && item.family() != Item.Backward.BOUND
            ? laps.cutsOn(item.stage(), policy).at(item.state())
            : Double.NaN);
  }

  /**
   * The first stage is searched once an iteration, and all that this proves goes into the bound, so
   * it gets about one search's nodes for each two paths. A limit that the user has set holds as it
   * is.
   */
  private int boundNodes(int stage) {
    int nodes = context.settings().searchLimits(snapshot).nodes();
    long share =
        (long) nodes
            * context.settings().forwardPaths(snapshot)
            / (2 * snapshot.stages().get(stage).openings().count());
    return nodes != SearchLimits.defaultNodes(snapshot)
        ? nodes
        : (int) Math.max(nodes, Math.min(MOST_BOUND_NODES, share));
  }

  private <R> R solve(int stage, double[] state, int opening, Function<StageProblem<H>, R> how) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      int condition = snapshot.stages().get(stage).conditions().inOpening(opening);
      StageProblem<H> problem = problems(stage).under(condition);
      problem.load(state, layout.inflowsM3s(snapshot, stage, opening, state), condition);
      return how.apply(problem);
    } catch (SolveException e) {
      throw e.at(
          "Training stage " + (stage + 1) + ", opening " + (opening + 1),
          layout.describe(snapshot, state));
    }
  }

  @Override
  public void close() {
    stages.values().forEach(built -> built.problems().close());
  }
}
