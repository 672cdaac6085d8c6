package org.forebay.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds a good feasible solution near a relaxed one, with a handful of warm solves. */
final class CellWalk {
  private static final int ROUNDING_PASSES = 3;
  private static final int MOST_STEPS = 25;
  private static final int MOST_FLIPS = 6;

  /** A cell for each choice, and the cost there. */
  record Incumbent(Box[] cells, double cost) {
    static final Incumbent NONE = new Incumbent(new Box[0], Double.POSITIVE_INFINITY);
  }

  private final Relaxation relaxation;
  private final List<Choice> choices;

  CellWalk(Relaxation relaxation, List<Choice> choices) {
    this.relaxation = relaxation;
    this.choices = choices;
  }

  /** The cells of the last solution. */
  Box[] nearestCells() {
    Box[] cells = new Box[choices.size()];
    Arrays.setAll(cells, k -> choices.get(k).nearestCell());
    return cells;
  }

  void impose(Box[] boxes) {
    for (int k = 0; k < boxes.length; k++) {
      choices.get(k).restrict(boxes[k]);
    }
  }

  /** Walks from the last solution, until the cost is good enough or no move helps. */
  Incumbent walk(double goodEnough) {
    if (!round()) {
      return Incumbent.NONE;
    }
    Incumbent best = solveAt(nearestCells(), Double.POSITIVE_INFINITY);
    for (int step = 0;
        step < MOST_STEPS && best.cost() > goodEnough && best.cost() < Double.POSITIVE_INFINITY;
        step++) {
      Incumbent next = step(best);
      if (!improves(next, best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** Fixes only the choices that are in error, so that the others can still make up for them. */
  private boolean round() {
    for (int pass = 0; pass < ROUNDING_PASSES && choices.size() > 1; pass++) {
      List<Choice> wrong = choices.stream().filter(choice -> choice.error() > 0).toList();
      if (wrong.isEmpty() || wrong.size() == choices.size()) {
        break;
      }
      List<Box> cells = wrong.stream().map(Choice::nearestCell).toList();
      for (int k = 0; k < cells.size(); k++) {
        wrong.get(k).restrict(cells.get(k));
      }
      if (relaxation.solve(Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** All safe moves at once, or else the others one at a time, the most promising first. */
  private Incumbent step(Incumbent from) {
    record Flip(int choice, Choice.Move move) {}
    Box[] moved = from.cells().clone();
    List<Flip> flips = new ArrayList<>();
    for (int k = 0; k < moved.length; k++) {
      Optional<Choice.Move> move =
          choices.get(k).move().filter(candidate -> candidate.gain() > relaxation.noise());
      if (move.isPresent() && move.get().safe()) {
        moved[k] = move.get().cell();
      } else if (move.isPresent()) {
        flips.add(new Flip(k, move.get()));
      }
    }
    Incumbent next = Arrays.equals(moved, from.cells()) ? from : solveAt(moved, from.cost());
    flips.sort(Comparator.comparingDouble(flip -> -flip.move().gain()));
    for (int k = 0; k < Math.min(MOST_FLIPS, flips.size()) && !improves(next, from); k++) {
      Box[] flipped = from.cells().clone();
      flipped[flips.get(k).choice()] = flips.get(k).move().cell();
      next = solveAt(flipped, from.cost());
    }
    return next;
  }

  private boolean improves(Incumbent next, Incumbent best) {
    return next.cost() < best.cost() - relaxation.noise();
  }

  private Incumbent solveAt(Box[] cells, double cutoff) {
    impose(cells);
    return new Incumbent(cells, relaxation.solve(cutoff));
  }
}
