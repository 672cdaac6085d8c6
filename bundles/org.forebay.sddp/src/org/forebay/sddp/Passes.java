package org.forebay.sddp;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.WarmStart;

/**
 * The forward and backward passes, as work items. Each item restarts its stage problem from a start
 * that it is given, and results are added up in a fixed order, so the thread count changes no bit.
 */
final class Passes {
  /** Few trial states are split by opening into about this many items, to keep the cores busy. */
  private static final int ITEMS_WANTED = 8;

  private static final int FEWEST_OPENINGS_AN_ITEM = 5;

  /** Fewer reservoirs leave no corners to hide in. */
  private static final int FEWEST_RESERVOIRS_TO_CENTRE = 4;

  /** One path in so many is cut where it went, so that training still converges in the end. */
  private static final int UNCENTRED = 8;

  private static final int CUTS_A_MEAN = 12;
  private static final int HASHED = 128;

  /** How many of another training's paths a head start cuts along. */
  private static final int TAKEN_OVER = 32;

  /** All that the next pass depends on, besides the policy. */
  record Memory(
      List<ForwardPath> lastPaths,
      List<ForwardPath> kept,
      List<Visit> visits,
      int paths,
      double[] gains,
      double[][] chances,
      List<OpeningCuts.Update> byOpening)
      implements Serializable {}

  /** A state as a key. It may have thousands of entries, so only some are hashed. */
  private record StateKey(double[] state) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof StateKey key && Arrays.equals(state, key.state);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(Arrays.copyOf(state, Math.min(state.length, HASHED)));
    }
  }

  /** A state to solve a stage from. */
  private record Trial(double[] state, WarmStart start) {}

  private final Snapshot snapshot;
  private final Settings settings;
  private final List<? extends CutFamily<?>> families;
  private final Policy policy;
  private final CutFilter filter;
  private final Laps laps;
  private final Tilt tilt;
  private final List<int[]> openingOrder;
  private final Function<List<? extends Item>, List<Item.Result>> runner;
  private final Visits visits = new Visits();
  private final boolean centres;
  private final IntPredicate multicut;

  /** The next paths start from the solutions of these. */
  private List<ForwardPath> lastPaths = List.of();

  /** The latest paths, while a refit will need them. */
  private List<ForwardPath> kept = List.of();

  private int pathsSoFar;

  /** By stage, what a cut has lately gained at its own state: a moving mean. */
  private double[] gains;

  Passes(
      TrainingContext context,
      Formulation<?> formulation,
      Policy policy,
      Function<List<? extends Item>, List<Item.Result>> runner) {
    this.snapshot = context.snapshot();
    this.settings = context.settings();
    this.families = formulation.families();
    this.multicut = stage -> Multicut.covers(context, formulation, stage);
    this.policy = policy;
    this.laps = new Laps(snapshot);
    this.tilt = new Tilt(snapshot, settings);
    var scales = new Scales(snapshot);
    this.filter = new CutFilter(snapshot, policy, scales.stageMoney());
    this.openingOrder =
        snapshot.stages().stream()
            .map(stage -> OpeningOrder.of(snapshot, stage.openings()))
            .toList();
    this.runner = runner;
    this.gains = new double[snapshot.stages().size()];
    this.centres =
        !Stopping.isSmall(snapshot) && policy.features().size() >= FEWEST_RESERVOIRS_TO_CENTRE;
  }

  Memory memory() {
    return new Memory(
        lastPaths,
        kept,
        visits.latest(),
        pathsSoFar,
        gains.clone(),
        tilt.memory(),
        OpeningCuts.all(policy));
  }

  void resumeFrom(Memory memory) {
    lastPaths = memory.lastPaths();
    pathsSoFar = memory.paths();
    kept = memory.kept();
    tilt.resume(memory.chances());
    gains = memory.gains().clone();
    visits.resume(memory.visits(), pathsSoFar);
  }

  /**
   * Goes forward and back, in as many rounds as the family asks for. Returns a figure for each
   * path, whose expectation is the policy's cost.
   */
  SummaryStatistics iterate(int iteration, int family, int pathsToKeep) {
    var costs = new SummaryStatistics();

    int paths = settings.forwardPaths(snapshot);
    // Weights have an expectation of 1, so any base that is known beforehand keeps the mean
    // unbiased.
    double base = visits.leastCost();
    int rounds = Math.max(1, paths / Math.max(1, families.get(family).pathsARound(paths)));
    for (long round = 0; round < rounds; round++) {
      int first = (int) (round * paths / rounds);
      lastPaths =
          runner
              .apply(
                  IntStream.range(first, (int) ((round + 1) * paths / rounds))
                      .mapToObj(
                          path ->
                              new Item.Forward(
                                  family,
                                  (long) iteration * paths + path,
                                  tilt.draw(iteration, path),
                                  lastPaths.isEmpty()
                                      ? List.of()
                                      : lastPaths.get((path - first) % lastPaths.size()).starts()))
                      .toList())
              .stream()
              .map(ForwardPath.class::cast)
              .toList();
      lastPaths.forEach(
          path -> costs.addValue(path.cost() + (path.weight() - 1) * (path.cost() - base)));
      goBack(family);
      pathsSoFar += lastPaths.size();
      kept =
          Stream.concat(kept.stream(), lastPaths.stream().map(ForwardPath::cold))
              .skip(Math.max(0, kept.size() + lastPaths.size() - pathsToKeep))
              .toList();
      visits.add(lastPaths.stream().map(this::visit).toList());
    }
    return costs;
  }

  /** What a cut has lately gained at its own state, in the stage where that is most. */
  double gain() {
    return DoubleStream.of(gains).max().orElseThrow();
  }

  private Visit visit(ForwardPath path) {
    return new Visit(
        path.states().stream()
            .map(state -> Arrays.copyOf(state, policy.features().size()))
            .toList(),
        path.cost());
  }

  private void goBack(int family) {
    int steps = lastPaths.stream().mapToInt(ForwardPath::steps).max().orElse(0);
    for (int step = steps - 1; step > 0; step--) {
      cut(step, family);
    }
  }

  /** What the kept paths did. */
  List<Visit> keptVisits() {
    return kept.stream().map(this::visit).toList();
  }

  /** Gives an empty policy its first cuts, at the states of the kept paths. */
  void cutAlongKept(int family) {
    lastPaths = kept;
    goBack(family);
  }

  /**
   * Cuts at the states of another training's last paths, and of its latest visits where those are
   * whole.
   */
  void cutAlong(Memory other) {
    ForwardPath last = other.lastPaths().get(0).cold();
    List<Visit> whole =
        policy.layout().size() == policy.features().size() ? other.visits() : List.of();
    List<StateVariable> ranges = policy.layout().variables(snapshot);
    lastPaths =
        whole.isEmpty()
            ? other.lastPaths().stream().map(path -> path.cold().within(ranges)).toList()
            : whole.stream()
                .skip(Math.max(0, whole.size() - TAKEN_OVER))
                .map(visit -> new ForwardPath(visit.reservoirs(), last.starts(), visit.cost(), 1))
                .toList();
    goBack(0);
    lastPaths = List.of();
  }

  /** Adds one cut for each distinct state that the last paths started a step from. */
  private void cut(int step, int family) {
    int stage = laps.stage(step);
    FutureCost cuts = laps.cutsOn(stage, policy);
    UnaryOperator<double[]> centring =
        centres && !families.get(family).needsVisitedStates()
            ? visits.centring(step, cuts)
            : UnaryOperator.identity();
    Map<StateKey, Trial> distinct = new LinkedHashMap<>();
    for (int k = 0; k < lastPaths.size(); k++) {
      ForwardPath path = lastPaths.get(k);
      if (step >= path.steps()) {
        continue;
      }
      double[] visited = path.states().get(step);
      double[] state = (pathsSoFar + k) % UNCENTRED == 0 ? visited : centring.apply(visited);
      distinct.putIfAbsent(new StateKey(state), new Trial(state, laps.at(path.starts(), step)));
    }
    List<Trial> trials =
        distinct.values().stream().limit(families.get(family).mostTrials()).toList();
    List<Item.Tangents> solved = solve(stage, trials, family);
    List<Tangent> tangents = solved.stream().map(each -> expect(stage, each.planes())).toList();
    CutFilter.Batch batch = filter.batch(cuts);
    for (int k = 0; k < trials.size(); k++) {
      tilt.learn(stage, openingOrder.get(stage), solved.get(k).values());

      gains[stage] +=
          (snapshot.discount(stage)
                      * batch.offer(trials.get(k).state(), tangents.get(k), solved.get(k).known())
                  - gains[stage])
              / CUTS_A_MEAN;
    }
    if (multicut.test(stage) && cuts.bends().isEmpty()) {
      cutEachOpening(step, trials, solved);
    }
    for (int k = 0; k < trials.size(); k++) {
      families.get(family).refine(cuts, trials.get(k).state(), tangents.get(k)).forEach(cuts::add);
    }
    laps.share(policy);
  }

  /**
   * Keeps each opening's tangent. Those do not stay, so what they say together at each visited
   * state becomes a cut too, which takes no solve.
   */
  private void cutEachOpening(int step, List<Trial> trials, List<Item.Tangents> solved) {
    int stage = laps.stage(step);
    FutureCost cuts = laps.cutsOn(stage, policy);
    int[] order = openingOrder.get(stage);
    for (int k = 0; k < trials.size(); k++) {
      var byOpening = new Cut[order.length];
      for (int j = 0; j < order.length; j++) {
        byOpening[order[j]] =
            filter.clean(cuts, trials.get(k).state(), solved.get(k).planes().get(j));
      }
      cuts.byOpening().add(List.of(byOpening), Multicut.probabilities(snapshot, stage));
    }
    for (ForwardPath path : lastPaths) {
      double[] state = path.states().get(step);
      Cut mean = cuts.byOpening().meanAt(state);
      filter.batch(cuts).offer(state, new Tangent(mean.at(state), mean.slopes()), cuts.at(state));
    }
  }

  /** The first stage's value over its openings, from the searches' proven bounds. */
  double lowerBound() {
    ForwardPath path = lastPaths.get(0);
    var start = new Trial(path.states().get(0), path.starts().get(0));
    return expect(0, solve(0, List.of(start), Item.Backward.BOUND).get(0).planes()).value();
  }

  /** The risk-weighted mean of one trial's tangents. */
  private Tangent expect(int stage, List<Tangent> tangents) {
    return tangents.size() == 1
        ? tangents.get(0)
        : Expectation.of(
            tangents,
            snapshot.stages().get(stage).openings(),
            openingOrder.get(stage),
            settings.risk());
  }

  /** For each trial, a family's tangent under each opening, or only their mean. */
  private List<Item.Tangents> solve(int stage, List<Trial> trials, int family) {
    int[] order = openingOrder.get(stage);
    int parts =
        Math.max(
            1,
            Math.min(
                order.length / FEWEST_OPENINGS_AN_ITEM,
                (ITEMS_WANTED + trials.size() - 1) / trials.size()));
    List<Item> items = new ArrayList<>();
    for (Trial trial : trials) {
      for (int part = 0; part < parts; part++) {
        items.add(
            new Item.Backward(
                family,
                stage,
                trial == trials.get(0),
                part == 0,
                trial.state(),
                trial.start(),
                Arrays.copyOfRange(
                    order, part * order.length / parts, (part + 1) * order.length / parts)));
      }
    }
    List<Item.Tangents> results =
        runner.apply(items).stream().map(Item.Tangents.class::cast).toList();
    return IntStream.range(0, trials.size())
        .mapToObj(k -> joined(results.subList(k * parts, (k + 1) * parts)))
        .toList();
  }

  private static Item.Tangents joined(List<Item.Tangents> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Item.Tangents(
            parts.stream().flatMap(part -> part.planes().stream()).toList(),
            parts.stream().flatMapToDouble(part -> DoubleStream.of(part.values())).toArray(),
            parts.get(0).known());
  }
}
