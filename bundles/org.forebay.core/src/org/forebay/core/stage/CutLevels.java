package org.forebay.core.stage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.core.policy.Cuts;
import org.forebay.inflow.Range;

/** What the past inflows add to each cut of a stage. */
final class CutLevels {
  private final Cuts cuts;

  /** The place of the first lag among a cut's slopes. */
  private final int first;

  private final PastInflows past;

  /** By lag of a cut, its place in the past. */
  private final int[] lags;

  private double[] levels = new double[0];

  /** The places of the inflows that the stage adds to the past, and of the older ones. */
  private final int[] newest;

  private final int[] older;

  /**
   * What the older ones add, and the point at which they do. It is the same under every opening.
   */
  private double[] olderLevels = new double[0];

  private final double[] point;

  CutLevels(Cuts cuts, int first, PastInflows past, int[] lags) {
    this.lags = lags;
    this.cuts = cuts;
    this.first = first;
    this.past = past;
    newest =
        IntStream.range(0, lags.length)
            .filter(k -> past.isNewest(lags[k]))
            .map(k -> first + k)
            .toArray();
    older =
        IntStream.range(0, lags.length)
            .filter(k -> !past.isNewest(lags[k]))
            .map(k -> first + k)
            .toArray();
    point = new double[first + lags.length];
  }

  /** Works the levels out for the loaded past. Returns whether there is one. */
  boolean update() {
    if (lags.length == 0) {
      return false;
    }
    double[] outgoing = past.outgoing();
    boolean known = olderLevels.length == cuts.size();
    for (int k = 0; known && k < older.length; k++) {
      known = point[older[k]] == outgoing[lags[older[k] - first]];
    }
    for (int k = 0; k < lags.length; k++) {
      point[first + k] = outgoing[lags[k]];
    }
    if (!known) {
      olderLevels = new double[cuts.size()];
      cuts.addTerms(point, older, olderLevels);
    }
    levels = olderLevels.clone();
    cuts.addTerms(point, newest, levels);
    return true;
  }

  /** The level of a cut. It is 0 until the first update after the cut was made. */
  double of(int cut) {
    return cut < levels.length ? levels[cut] : 0;
  }

  /** Each cut's value at a point whose lags are not read. */
  void evaluate(double[] point, double[] values) {
    if (lags.length == 0) {
      cuts.evaluate(point, values);
      return;
    }
    for (int cut = 0; cut < cuts.size(); cut++) {
      values[cut] = cuts.intercept(cut) + of(cut);
    }
    cuts.addTerms(point, 0, first, values);
    cuts.addTerms(point, first + lags.length, point.length, values);
  }

  double[] lagSlopes(double[] slopes) {
    return Arrays.copyOfRange(slopes, first, first + lags.length);
  }

  /**
   * Lowers each cut, which must read the whole past, so that with these slopes in place of its own,
   * it holds after any past. Returns how far a cut without slopes must be lowered.
   */
  double lowerTo(double[] lagSlopes) {
    Range[] leeway = past.outgoingLeeway();
    for (int cut = 0; cut < levels.length; cut++) {
      levels[cut] -= loss(lagSlopes(cuts.cut(cut).slopes()), lagSlopes, leeway);
    }
    return loss(new double[lagSlopes.length], lagSlopes, leeway);
  }

  private static double loss(double[] own, double[] others, Range[] leeway) {
    double loss = 0;
    for (int k = 0; k < own.length; k++) {
      double difference = others[k] - own[k];
      loss += difference * (difference > 0 ? leeway[k].high() : leeway[k].low());
    }
    return loss;
  }
}
