package org.forebay.core.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.forebay.core.search.CellWalk.Incumbent;

/**
 * Best-first branch and bound over the cells of a stage's choices. It returns both an incumbent,
 * for decisions, and a proven bound, for cuts, so that a search cut short is still sound.
 */
public final class StageSearch {
  /** From this gap on, an early incumbent saves more nodes than its walk costs. */
  private static final double WIDE_GAP = 1e-4;

  // Slots of remembered bases: the first relaxation of these inflows, the latest, and early nodes.
  private static final int FIRST_ROOT = 0;
  private static final int LATEST_ROOT = 1;
  private static final int REMEMBERED_NODES = 24;
  private static final int WALK = REMEMBERED_NODES + 1;

  /**
   * With fewer nodes than this for each choice in error, branching reaches no feasible solution.
   */
  private static final int NODES_PER_CHOICE = 4;

  /** A solved box that is in error, and the two halves of the choice to branch on. */
  private record Node(Box[] boxes, double value, int number, int choice, List<Box> halves) {}

  private static final Comparator<Node> BEST_THEN_NEWEST =
      (a, b) ->
          a.value() == b.value() ? b.number() - a.number() : Double.compare(a.value(), b.value());

  private final Relaxation relaxation;
  private final List<Choice> choices;
  private final SearchLimits limits;
  private final CellWalk walk;
  private final Box[] whole;
  private final PriorityQueue<Node> open = new PriorityQueue<>(BEST_THEN_NEWEST);
  private Incumbent incumbent = Incumbent.NONE;
  private int nodes;
  private int roots;
  private double rootValue;
  private Incumbent walked = Incumbent.NONE;

  public StageSearch(Relaxation relaxation, List<Choice> choices, SearchLimits limits) {
    this.relaxation = relaxation;
    this.choices = List.copyOf(choices);
    this.limits = limits;
    this.walk = new CellWalk(relaxation, this.choices);
    this.whole = choices.stream().map(Choice::whole).toArray(Box[]::new);
  }

  /** Solves the relaxation, which must be feasible, with every choice free. */
  public double relax() {
    if (choices.isEmpty()) {
      return relaxation.solveFeasible();
    }
    walk.impose(whole);
    if (roots > 0) {
      relaxation.recall(rootSlot());
    }
    double value = relaxation.solveFeasible();
    roots++;
    relaxation.remember(rootSlot());
    return value;
  }

  /** The value of the relaxation that the last search began with. */
  public double rootValue() {
    return rootValue;
  }

  private int rootSlot() {
    return roots > 1 ? LATEST_ROOT : FIRST_ROOT;
  }

  /** Returns to the first relaxation since the last call, which the next problem's will be near. */
  public void rewind() {
    if (roots > 0) {
      relaxation.recall(FIRST_ROOT);
    }
    roots = 0;
  }

  private void recall(Node node) {
    if (node.number() <= REMEMBERED_NODES) {
      relaxation.recall(node.number() == 1 ? rootSlot() : node.number());
    }
  }

  /** Searches, and leaves the LP solved with each choice fixed at the best solution. */
  public SearchResult solve() {
    return solve(true);
  }

  /** As {@link #solve}, without the branching that could only raise the bound. */
  public SearchResult solveUnproven() {
    return solve(false);
  }

  private SearchResult solve(boolean proving) {
    int wrong = start(true);
    if (choices.isEmpty()) {
      return new SearchResult(incumbent.cost(), incumbent.cost(), nodes);
    }
    if (proving
        || limits.nodes() >= NODES_PER_CHOICE * wrong
        || incumbent.cost() == Double.POSITIVE_INFINITY) {
      branch(true, limits.nodes());
    }
    double bound = bound();
    if (incumbent.cost() == Double.POSITIVE_INFINITY) {
      return new SearchResult(incumbent.cost(), bound, nodes);
    }
    walk.impose(incumbent.cells());
    if (nodes > 1 && incumbent == walked) {
      relaxation.recall(WALK);
    }
    double cost = relaxation.solveFeasible();
    return new SearchResult(cost, cost - bound <= relaxation.noise() ? cost : bound, nodes);
  }

  /** Searches for the bound alone. */
  public double provenBound() {
    return provenBound(limits.nodes());
  }

  /** The same with another limit on the nodes. */
  public double provenBound(int mostNodes) {
    start(limits.relativeGap() >= WIDE_GAP);
    branch(false, mostNodes);
    return bound();
  }

  /** Solves the LP again in the box that gave the last {@link #provenBound}. */
  public void revisitBound() {
    if (isOpenBelow(incumbent.cost())) {
      recall(open.element());
    }
    walk.impose(isOpenBelow(incumbent.cost()) ? open.element().boxes() : incumbent.cells());
    relaxation.solveFeasible();
  }

  /** Returns how many choices the relaxation has in error. */
  private int start(boolean withWalk) {
    open.clear();
    incumbent = Incumbent.NONE;
    nodes = 1;
    double value = relax();
    rootValue = value;
    int wrong = record(whole, value);
    if (withWalk && wrong > 0) {
      walked = walk.walk(value + tolerance(value));
      incumbent = walked;
      relaxation.remember(WALK);
    }
    return wrong;
  }

  private void branch(boolean needsIncumbent, int mostNodes) {
    while (isOpenBelow(incumbent.cost() - tolerance(incumbent.cost()))
        && (nodes < mostNodes || needsIncumbent && incumbent.cost() == Double.POSITIVE_INFINITY)) {
      Node parent = open.remove();
      for (Box half : parent.halves()) {
        Box[] boxes = parent.boxes().clone();
        boxes[parent.choice()] = half;
        walk.impose(boxes);
        recall(parent);
        nodes++;
        double value = relaxation.solve(incumbent.cost());
        if (value < incumbent.cost()) {
          record(boxes, value);
        }
      }
    }
  }

  /**
   * Keeps the last solution: as the incumbent if it is feasible, and else as an open node. Returns
   * how many choices are in error.
   */
  private int record(Box[] boxes, double value) {
    int worst = -1;
    int wrong = 0;
    double largest = 0;
    for (int k = 0; k < boxes.length; k++) {
      double error = choices.get(k).error();
      if (error > 0) {
        wrong++;
      }
      if (error > largest) {
        largest = error;
        worst = k;
      }
    }
    if (worst < 0) {
      incumbent = new Incumbent(walk.nearestCells(), value);
    } else {
      open.add(new Node(boxes, value, nodes, worst, choices.get(worst).split()));
      if (nodes > 1 && nodes <= REMEMBERED_NODES) {
        relaxation.remember(nodes);
      }
    }
    return wrong;
  }

  private boolean isOpenBelow(double value) {
    return !open.isEmpty() && open.element().value() < value;
  }

  private double bound() {
    return isOpenBelow(incumbent.cost()) ? open.element().value() : incumbent.cost();
  }

  private double tolerance(double value) {
    return Double.isFinite(value)
        ? Math.max(relaxation.noise(), limits.relativeGap() * Math.abs(value))
        : 0;
  }
}
