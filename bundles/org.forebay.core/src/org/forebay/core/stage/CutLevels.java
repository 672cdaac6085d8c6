package org.forebay.core.stage;

import java.util.Arrays;
import org.forebay.core.policy.FutureCost;
import org.forebay.inflow.Range;

/** What the past inflows add to each cut of a stage. */
final class CutLevels {
  private final FutureCost cuts;

  /** The place of the first lag among a cut's slopes. */
  private final int first;

  private final PastInflows past;
  private double[] levels = new double[0];

  CutLevels(FutureCost cuts, int first, PastInflows past) {
    this.cuts = cuts;
    this.first = first;
    this.past = past;
  }

  /** Works the levels out for the loaded past. Returns whether there is one. */
  boolean update() {
    if (past.size() == 0) {
      return false;
    }
    double[] point = new double[first + past.size()];
    System.arraycopy(past.outgoing(), 0, point, first, past.size());
    levels = new double[cuts.size()];
    cuts.addTerms(point, first, point.length, levels);
    return true;
  }

  /** The level of a cut. It is 0 until the first update after the cut was made. */
  double of(int cut) {
    return cut < levels.length ? levels[cut] : 0;
  }

  /** Each cut's value at a point whose lags are not read. */
  void evaluate(double[] point, double[] values) {
    if (past.size() == 0) {
      cuts.evaluate(point, values);
      return;
    }
    for (int cut = 0; cut < cuts.size(); cut++) {
      values[cut] = cuts.intercept(cut) + of(cut);
    }
    cuts.addTerms(point, 0, first, values);
    cuts.addTerms(point, first + past.size(), point.length, values);
  }

  double[] lagSlopes(double[] slopes) {
    return Arrays.copyOfRange(slopes, first, first + past.size());
  }

  /**
   * Lowers each cut so that, with these slopes in place of its own, it holds after any past.
   * Returns how far a cut without slopes must be lowered.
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
