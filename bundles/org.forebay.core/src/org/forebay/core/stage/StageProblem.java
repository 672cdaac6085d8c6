package org.forebay.core.stage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.search.SearchResult;
import org.forebay.core.search.StageSearch;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.inflow.Range;

/**
 * One stage's problem, built once and solved for many states and inflows. Values include the
 * discounted future cost. One thread uses and closes it.
 *
 * @param <H> how the hydro plants are modelled
 */
public final class StageProblem<H extends Hydraulics> implements AutoCloseable {
  /** Whether a search spends nodes on its gap alone. */
  public enum Proof {
    WANTED,
    NOT_NEEDED
  }

  /** What a full reservoir is preferred by, in units of rounding noise. */
  private static final double PREFERENCE = 50;

  private final Snapshot snapshot;
  private final Terms preference;
  private final ScaledLp lp;
  private final H hydraulics;
  private final Network network;
  private final CutRows cuts;
  private final StageSearch search;
  private final boolean convex;

  private final CopyConstraints copies;
  private final KnownInflows known;
  private final List<IntConsumer> adjusters;
  private final int reservoirs;
  private final Terms endCost;
  private final boolean repeats;
  private final int[] stateColumns;
  private final PastInflows past;
  private double[] incoming = new double[0];

  /** Completes a draft that has its hydro plants and thermal units. */
  public StageProblem(StageDraft draft, H hydraulics, FutureCost future, SearchLimits limits) {
    this(
        draft,
        hydraulics,
        new Policy(
            StateFeature.volumes(draft.snapshot()),
            Collections.nCopies(draft.stage().index() + 1, future)),
        limits);
  }

  /**
   * Completes a draft under a policy. Its state has the parts of a {@link StateLayout}: all that
   * the draft holds, of which the cuts may read less, and the policy's past inflows.
   */
  public StageProblem(StageDraft draft, H hydraulics, Policy policy, SearchLimits limits) {
    this.snapshot = draft.snapshot();
    this.lp = draft.lp();
    this.hydraulics = hydraulics;

    this.network = Assembler.finish(draft, hydraulics);
    this.copies = draft.copies();
    this.preference = preference();
    this.known = draft.inflows();
    this.endCost = draft.endValue();
    this.repeats =
        snapshot.periodicStages() > 0 && draft.stage().index() == snapshot.stages().size() - 1;
    this.adjusters = draft.adjusters();
    this.reservoirs = hydraulics.stateColumns().length;
    this.stateColumns =
        IntStream.concat(
                IntStream.of(hydraulics.stateColumns()), IntStream.of(copies.outgoingColumns()))
            .toArray();
    this.past = new PastInflows(snapshot, draft.stage().index(), policy.lags());
    this.cuts =
        new CutRows(
            draft,
            policy.stages().get(draft.stage().index()),
            policy.features(),
            IntStream.concat(
                    IntStream.of(hydraulics.featureColumns()),
                    Stream.concat(
                            policy.units().stream().map(unit -> unit.variable(snapshot)),
                            policy.assets().stream())
                        .mapToInt(copies::outgoingColumn))
                .toArray(),
            past);
    this.search = new StageSearch(cuts, draft.choices(), limits);
    this.convex = draft.choices().isEmpty();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public H hydraulics() {
    return hydraulics;
  }

  public Network network() {
    return network;
  }

  /** Whether it is a linear programme. */
  public boolean isConvex() {
    return convex;
  }

  /** Forgets earlier solves, so that what follows depends on this start alone. */
  public void restart(WarmStart start) {
    cuts.restart(start);
  }

  /**
   * A start at the first relaxation since the last {@link #load}. The solution can no longer be
   * read.
   */
  public WarmStart warmStart() {
    search.rewind();
    return cuts.warmStart();
  }

  /** The states besides the reservoirs'. */
  public CopyConstraints copies() {
    return copies;
  }

  /** Loads a state and inflows, under the stage's usual condition. */
  public void load(double[] state, double[] inflowM3s) {
    load(state, inflowM3s, Conditions.USUAL);
  }

  /**
   * Loads a state, inflows, and the demands, limits and prices of one of the stage's {@link
   * Conditions}.
   */
  public void load(double[] state, double[] inflowM3s, int condition) {
    if (state.length < stateColumns.length) {
      throw new SolveException(
          "The method's state has fewer parts than the stage, so it cannot hold this case's assets.");
    }
    search.rewind();
    for (IntConsumer adjuster : adjusters) {
      adjuster.accept(condition);
    }
    past.load(state, inflowM3s);

    incoming = state;
    hydraulics.load(
        reservoirs == state.length ? state : Arrays.copyOf(state, reservoirs), inflowM3s);
    known.load(inflowM3s);
    copies.load(state, reservoirs);
    cuts.reload(condition);
  }

  /** Solves the linear relaxation and returns its value. */
  public double relax() {
    return search.relax();
  }

  /** Finds the best decision. Values and duals are then those with its binaries fixed. */
  public SearchResult solve() {
    if (!convex) {
      lp.countSearch();
    }
    return search.solve();
  }

  /** As {@link #solve}, for a caller that needs the decision but no proof of its gap. */
  public SearchResult solveUnproven() {
    if (!convex) {
      lp.countSearch();
    }
    return search.solveUnproven();
  }

  /**
   * As {@link #solve}, but among equally good decisions it keeps the most water. Where the cuts are
   * flat, a solver would otherwise spill at random, and a simulation could visit states that
   * training never saw.
   *
   * @return the relative gap that the search left open
   */
  public double decide(Proof proof) {
    Runnable undo = preferStorage();
    double gap = (proof == Proof.WANTED ? solve() : solveUnproven()).gap();
    undo.run();
    cuts.solveFeasible();
    return gap;
  }

  /**
   * Decides, with or without a proof of the gap.
   *
   * @deprecated Use {@link #decide(Proof)}.
   */
  @Deprecated(since = "1.2")
  public double decide(boolean proving) {
    return decide(proving ? Proof.WANTED : Proof.NOT_NEEDED);
  }

  /** As {@link #decide(Proof)}, on the linear relaxation. Returns its value. */
  public double decideRelaxed() {
    Runnable undo = preferStorage();
    search.relax();
    undo.run();
    return cuts.solveFeasible();
  }

  /**
   * Adds a preference for full stores to the objective, and returns what takes it away. Unequal
   * weights settle ties between stores too.
   */
  private Runnable preferStorage() {
    double[] costs =
        IntStream.range(0, preference.size())
            .mapToDouble(k -> lp.cost(preference.column(k)))
            .toArray();
    for (int k = 0; k < costs.length; k++) {
      lp.setCost(preference.column(k), costs[k] + preference.factor(k));
    }
    return () ->
        IntStream.range(0, costs.length).forEach(k -> lp.setCost(preference.column(k), costs[k]));
  }

  /** The costs that make a decision prefer full reservoirs, and then high states of the assets. */
  private Terms preference() {
    double money = PREFERENCE * lp.noise();
    var costs = new Terms();
    Terms fullness = hydraulics.fullness();
    for (int k = 0; k < fullness.size(); k++) {
      costs.add(
          fullness.column(k), -money * (2 - (double) k / fullness.size()) * fullness.factor(k));
    }
    List<StateVariable> assets = snapshot.assets().survey().states();
    for (int k = 0; k < assets.size(); k++) {
      double range = assets.get(k).highest() - assets.get(k).lowest();
      if (range > 0) {
        costs.add(copies.outgoingColumn(assets.get(k)), -money / Math.sqrt(2 + k) / range);
      }
    }
    return costs;
  }

  /** A lower bound on the optimum, whatever the search's limits. It needs no feasible decision. */
  public double provenBound() {
    if (!convex) {
      lp.countSearch();
    }
    return search.provenBound();
  }

  /** The same with another limit on the search's nodes. */
  public double provenBound(int mostNodes) {
    if (!convex) {
      lp.countSearch();
    }
    return search.provenBound(mostNodes);
  }

  /** Makes the solution that gave the last {@link #provenBound} the one to read values from. */
  public void revisitBound() {
    search.revisitBound();
  }

  /** The last solution's cost without the future's. */
  public double stageCost() {
    return lp.objectiveWithout(cuts.futureColumn) - lp.value(endCost);
  }

  /** The value of the linear relaxation that the last search or decision began with. */
  public double relaxedValue() {
    return search.rootValue();
  }

  /** What the cuts say of the last solution's state, in the next stage's money. */
  public double futureCost() {
    return lp.value(cuts.futureColumn);
  }

  /** In the last stage, the discounted cost of all that follows the horizon. Otherwise 0. */
  public double endValue() {
    return repeats ? snapshot.discountFactor() * lp.value(cuts.futureColumn) : lp.value(endCost);
  }

  /** The state of the last {@link #load}. The array is shared: do not change it. */
  public double[] incomingState() {
    return incoming;
  }

  public double[] outgoingState() {
    return join(read(stateColumns, lp::value), past.outgoing());
  }

  /** The slopes of the last linear programme's value in the incoming state. */
  public double[] stateSlopes() {
    double[] slopes = join(hydraulics.stateSlopes(lp), copies.slopes());
    return hasPast() ? withLagSlopes(slopes, inflowSlopes()) : slopes;
  }

  /** Whether the state holds past inflows. */
  public boolean hasPast() {
    return past.size() > 0;
  }

  /**
   * Slopes in the rest of the state, followed by those in the past inflows that come of these
   * slopes in the stage's own inflows and of the cuts.
   */
  public double[] withLagSlopes(double[] slopes, double[] inflowSlopes) {
    return hasPast()
        ? join(slopes, past.slopes(known.addedTo(inflowSlopes), cuts.lagSlopes()))
        : slopes;
  }

  /**
   * Until the next {@link #load}, makes the future cost one that has the last solution's slopes in
   * the past inflows, and that lies below the cuts after any past. It is the cuts' mean under that
   * solution's duals, and each cut lowered by the most that its own slopes could gain. A search's
   * bound is then valid with the slopes of {@link #withLagSlopes}, which it otherwise is not. The
   * solution can no longer be read.
   */
  public void loosenCuts() {
    if (hasPast()) {
      Runnable release = known.freeze(snapshot.hydros().size(), past::leeway);
      cuts.loosen();
      release.run();
    }
  }

  /** By plant, how far another past could move the loaded inflow. It needs {@link #hasPast}. */
  public Range[] inflowLeewayM3s() {
    return past.leeway();
  }

  /** The slopes of the last linear programme's value in each plant's incremental inflow. */
  public double[] inflowSlopes() {
    return hydraulics.inflowSlopes();
  }

  private static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static double[] read(int[] indices, IntToDoubleFunction source) {
    double[] values = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      values[k] = source.applyAsDouble(indices[k]);
    }
    return values;
  }

  public double value(Terms terms) {
    return lp.value(terms);
  }

  @Override
  public void close() {
    lp.close();
  }
}
