package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.search.SearchResult;
import org.forebay.core.search.StageSearch;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.inflow.Range;

/**
 * One node's problem, built once and then solved for many states and openings. Its objective
 * includes the discounted future cost. One thread uses and closes it.
 *
 * @param <H> how the hydro plants are modelled
 */
public final class Subproblem<H extends Hydraulics> implements AutoCloseable {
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

  /**
   * Completes a draft that has its hydro plants and thermal units.
   *
   * @param layout the state that the cost-to-go reads. The draft may hold more units' states than
   *     that
   */
  public Subproblem(
      StageDraft draft, H hydraulics, StateLayout layout, CostToGo costToGo, SearchLimits limits) {
    this.snapshot = draft.snapshot();
    this.lp = draft.lp();
    this.hydraulics = hydraulics;

    this.network = Assembler.finish(draft, hydraulics);
    this.copies = draft.copies();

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
    this.past = new PastInflows(snapshot, draft.stage().index(), layout.lags());
    this.cuts =
        new CutRows(
            draft,
            costToGo,
            layout.features(),
            IntStream.concat(
                    IntStream.of(hydraulics.featureColumns()),
                    Stream.concat(
                            layout.units().stream().map(unit -> unit.variable(snapshot)),
                            layout.assets().stream())
                        .mapToInt(copies::outgoingColumn))
                .toArray(),
            past);
    this.preference = preference();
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

  /** The states besides the reservoirs'. */
  public CopyConstraints copies() {
    return copies;
  }

  /** Whether it is an LP. */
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

  /**
   * Loads a state, inflows, and the demands, limits and prices of one of the stage's {@link
   * org.forebay.core.snapshot.Conditions}.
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

  /** The state of the last {@link #load}. The array is shared: do not change it. */
  public double[] incomingState() {
    return incoming;
  }

  /** Whether the state holds past inflows. */
  public boolean hasPast() {
    return past.size() > 0;
  }

  /** By plant, how far another past could move the loaded inflow. It needs {@link #hasPast}. */
  public Range[] inflowLeewayM3s() {
    return past.leeway();
  }

  /** Solves the loaded problem. The relaxation's cost and bound are both its value. */
  public SearchResult solve(SolveRequest request) {
    if (!request.prefersStorage) {
      return search(request);
    }
    Runnable undo = preferStorage();
    SearchResult result = search(request);
    undo.run();
    double cost = cuts.solveFeasible();
    return request.goal == SolveRequest.Goal.RELAXATION ? new SearchResult(cost, cost, 1) : result;
  }

  /**
   * Solves the loaded problem, and returns what a reader takes from its solution. The solution is
   * valid only during that call.
   */
  public <R> R solve(SolveRequest request, Function<Solution, R> reader) {
    SearchResult result = solve(request);
    if (request.goal == SolveRequest.Goal.BOUND) {
      search.revisitBound();
    }
    return reader.apply(new Solution(result));
  }

  private SearchResult search(SolveRequest request) {
    if (!convex && request.goal != SolveRequest.Goal.RELAXATION) {
      lp.countSearch();
    }
    return switch (request.goal) {
      case RELAXATION -> {
        double value = search.relax();
        yield new SearchResult(value, value, 1);
      }
      case OPTIMUM -> search.solve();
      case INCUMBENT -> search.solveUnproven();
      case BOUND ->
          new SearchResult(
              Double.POSITIVE_INFINITY,
              request.nodeLimit.isPresent()
                  ? search.provenBound(request.nodeLimit.getAsInt())
                  : search.provenBound(),
              0);
    };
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

  /** The costs that make a decision prefer full reservoirs, and then full stores of the assets. */
  private Terms preference() {
    double money = PREFERENCE * lp.noise();
    Terms costs = cuts.preferred().times(money);
    Terms fullness = costs.size() == 0 ? hydraulics.fullness() : new Terms();
    for (int k = 0; k < fullness.size(); k++) {
      costs.add(
          fullness.column(k), -money * (2 - (double) k / fullness.size()) * fullness.factor(k));
    }
    List<StateVariable> assets = snapshot.assets().survey().states();
    for (int k = 0; k < assets.size(); k++) {
      double range = assets.get(k).highest() - assets.get(k).lowest();
      if (range > 0) {
        // An order is a bill to pay, not a store, so the least of it is preferred.
        double sign = assets.get(k).thing().table().equals(Assets.ADVANCE_ORDERS) ? 1 : -1;
        costs.add(copies.outgoingColumn(assets.get(k)), sign * money / Math.sqrt(2 + k) / range);
      }
    }
    return costs;
  }

  /**
   * Slopes in the rest of the state, followed by those in the past inflows. The latter follow from
   * the given slopes in the stage's own inflows, and from the cuts. Call it in a reader, or after
   * {@link Solution#fixLagSlopes}.
   */
  public double[] withLagSlopes(double[] slopes, double[] inflowSlopes) {
    return hasPast()
        ? join(slopes, past.slopes(known.addedTo(inflowSlopes), cuts.lagSlopes()))
        : slopes;
  }

  private static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** For {@link StageProblem}, whose callers read whatever was solved last. */
  Solution lastSolution() {
    return new Solution(new SearchResult(Double.NaN, Double.NaN, 0));
  }

  /** Likewise. */
  void revisitBound() {
    search.revisitBound();
  }

  @Override
  public void close() {
    lp.close();
  }

  /** The solution of one request, while its reader runs. */
  public final class Solution {
    private final SearchResult result;

    private Solution(SearchResult result) {
      this.result = result;
    }

    public SearchResult result() {
      return result;
    }

    /** The cost of the stage alone. */
    public double stageCost() {
      return lp.objectiveWithout(cuts.futureColumn) - lp.value(endCost);
    }

    /** The value of the linear relaxation that the search began with. */
    public double relaxedValue() {
      return search.rootValue();
    }

    /** What the cost-to-go says of the outgoing state, in the next stage's money. */
    public double futureCost() {
      return lp.value(cuts.futureColumn);
    }

    /** In the last stage, the discounted cost of all that follows the horizon. Otherwise 0. */
    public double endValue() {
      return repeats ? snapshot.discountFactor() * lp.value(cuts.futureColumn) : lp.value(endCost);
    }

    public double[] outgoingState() {
      double[] state = new double[stateColumns.length];
      Arrays.setAll(state, k -> lp.value(stateColumns[k]));
      return join(state, past.outgoing());
    }

    /** The slopes of the LP's value in the incoming state. */
    public double[] stateSlopes() {
      double[] slopes = join(hydraulics.stateSlopes(lp), copies.slopes());
      return hasPast() ? withLagSlopes(slopes, inflowSlopes()) : slopes;
    }

    /** The value of one {@linkplain FutureCostDraft#addPart part} of the future cost. */
    public double partCost(int part) {
      return lp.value(cuts.parts().get(part).column);
    }

    /**
     * Splits the slopes in the incoming past inflows, for a problem that falls apart into one piece
     * for each part of its future cost.
     *
     * @param inflowSlopes by part, the {@link #inflowSlopes} of its plants, and 0 for the others
     * @return by part
     */
    public double[][] lagSlopesByPart(double[][] inflowSlopes) {
      double[][] slopes = new double[inflowSlopes.length][past.size()];
      if (hasPast()) {
        cuts.bindingInParts()
            .forEach(
                cut ->
                    cut.part()
                        .addLagSlopes(
                            cut.row(), cut.dual(), slopes[cuts.parts().indexOf(cut.part())]));
        Arrays.setAll(slopes, part -> past.slopes(inflowSlopes[part], slopes[part]));
      }
      return slopes;
    }

    /** The slopes of the LP's value in each plant's incremental inflow. */
    public double[] inflowSlopes() {
      return hydraulics.inflowSlopes();
    }

    public double value(Terms terms) {
      return lp.value(terms);
    }

    /**
     * Until the next {@link #load}, replaces the future cost by one that has this solution's slopes
     * in the past inflows, and that lies below the cuts after any past. A search's bound is then
     * valid with the slopes of {@link #withLagSlopes}, which it otherwise is not. The replacement
     * is the cuts' mean under this solution's duals, together with each cut lowered by the most
     * that its own slopes could gain. Nothing more can be read from this solution.
     */
    public void fixLagSlopes() {
      if (hasPast()) {
        Runnable release = known.freeze(snapshot.hydros().size(), past::leeway);
        cuts.loosen();
        release.run();
      }
    }
  }
}
