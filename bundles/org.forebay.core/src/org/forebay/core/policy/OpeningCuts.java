package org.forebay.core.policy;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The latest cuts on the next stage's cost under each of its openings. Their mean at one state is
 * an ordinary cut. Kept apart, each opening takes its own highest, as in the multicut method of
 * Birge and Louveaux. A cut's slot is reused once it is among the oldest.
 */
public final class OpeningCuts {
  /** More would cost more time to evaluate than they save. */
  public static final int SLOTS = 512;

  /**
   * What was added since some moment and is still kept.
   *
   * @param count how many states had been cut at by its end
   * @param probabilities of the openings in training
   * @param latest for each state, a cut for each opening
   */
  public record Update(int count, double[] probabilities, List<List<Cut>> latest)
      implements Serializable {}

  private final List<FutureCost> openings = new ArrayList<>();
  private final Deque<List<Cut>> latest = new ArrayDeque<>();
  private int count;
  private double[] probabilities = new double[0];

  /** How many states have been cut at. */
  public int count() {
    return count;
  }

  /** Those of the openings that the cuts were made for. There are none without cuts. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** One opening's cuts, by their slots. There must be some. */
  public FutureCost under(int opening) {
    return openings.get(opening);
  }

  /** Adds a straight cut for each opening. */
  public void add(List<Cut> cuts, double[] chances) {
    probabilities = chances;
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
        count,
        probabilities,
        latest.stream().skip(Math.max(0, latest.size() - (count - known))).toList());
  }

  /** Brings a copy up to date. */
  public void add(Update update) {
    count = update.count() - update.latest().size();
    update.latest().forEach(cuts -> add(cuts, update.probabilities()));
  }

  /** The mean of each opening's highest cut at a state. There must be some. */
  public Cut meanAt(double[] state) {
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
      intercept += probabilities[j] * own.intercept(highest);
      for (int k = 0; k < slopes.length; k++) {
        slopes[k] += probabilities[j] * own.slope(highest, k);
      }
    }
    return new Cut(intercept, slopes);
  }

  /** By stage, how many states a policy has them for. */
  public static int[] counts(Policy policy) {
    return policy.stages().stream().mapToInt(future -> future.byOpening().count()).toArray();
  }

  /** By stage, what a copy with some counts lacks. It is empty if that is nothing. */
  public static List<Update> since(Policy policy, int[] known) {
    return Arrays.equals(known, counts(policy))
        ? List.of()
        : IntStream.range(0, known.length)
            .mapToObj(t -> policy.stages().get(t).byOpening().since(known[t]))
            .toList();
  }

  /** Brings a copy of a policy up to date. */
  public static void addTo(Policy policy, List<Update> updates) {
    for (int t = 0; t < updates.size(); t++) {
      policy.stages().get(t).byOpening().add(updates.get(t));
    }
  }

  /** By stage, all that a policy has. It is empty if that is nothing. */
  public static List<Update> all(Policy policy) {
    return since(policy, new int[policy.stages().size()]);
  }
}
