package org.forebay.core.policy;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The latest cuts on the next stage's cost under each of its openings, which only training reads.
 * Their mean at one state is an ordinary cut. Kept apart, each opening takes its own highest, as in
 * the multicut method of Birge and Louveaux. A cut's slot is reused once it is among the oldest.
 */
public final class OpeningCuts {
  /** More would cost more time to evaluate than they save. */
  public static final int SLOTS = 512;

  /**
   * What was added since some moment and is still kept.
   *
   * @param count how many states had been cut at by its end
   * @param latest for each state, a cut for each opening
   */
  public record Update(int count, List<List<Cut>> latest) implements Serializable {}

  private final List<FutureCost> openings = new ArrayList<>();
  private final Deque<List<Cut>> latest = new ArrayDeque<>();
  private int count;

  /** How many states have been cut at. */
  public int count() {
    return count;
  }

  /** One opening's cuts, by their slots. There must be some. */
  public FutureCost under(int opening) {
    return openings.get(opening);
  }

  /** Adds a straight cut for each opening. */
  public void add(List<Cut> cuts) {
    for (int j = 0; j < cuts.size(); j++) {
      if (j == openings.size()) {
        openings.add(new FutureCost(cuts.get(j).slopes().length));
      }
      openings.get(j).put(count % SLOTS, cuts.get(j));
    }
    count++;
    latest.addLast(cuts);
    if (latest.size() > SLOTS) {
      latest.removeFirst();
    }
  }

  /** What a copy lacks that has so many states. */
  public Update since(int known) {
    return new Update(
        count, latest.stream().skip(Math.max(0, latest.size() - (count - known))).toList());
  }

  /** Brings a copy up to date. */
  public void add(Update update) {
    count = update.count() - update.latest().size();
    update.latest().forEach(this::add);
  }

  /** The mean of each opening's highest cut at a state. There must be some. */
  public Cut meanAt(double[] state, IntToDoubleFunction probability) {
    double[] values = new double[SLOTS];
    double[] slopes = new double[state.length];
    double intercept = 0;
    for (int j = 0; j < openings.size(); j++) {
      FutureCost own = openings.get(j);
      own.evaluate(state, values);
      int highest = 0;
      for (int slot = 1; slot < own.size(); slot++) {
        highest = values[slot] > values[highest] ? slot : highest;
      }
      intercept += probability.applyAsDouble(j) * own.intercept(highest);
      for (int k = 0; k < slopes.length; k++) {
        slopes[k] += probability.applyAsDouble(j) * own.slope(highest, k);
      }
    }
    return new Cut(intercept, slopes);
  }
}
