package org.forebay.sddp;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;

/**
 * The latest forward paths, and the states to cut at that follow from them.
 *
 * <p>A stage's optimum lies where the cuts are weakest: with many reservoirs, at a corner that
 * fills some and empties others, whose cut says little about any other state. So a cut is made
 * halfway between there and the mean of earlier states that hold about as much value. This is the
 * in-out separation of Ben-Ameur and Neto, with a centre for each level of storage.
 */
final class Visits {
  private static final int KEPT = 128;
  private static final int NEIGHBOURS = 8;
  private static final double TOWARDS_CENTRE = 0.5;

  /** How many of a stage's latest cuts say what each reservoir is worth. */
  private static final int PRICING_CUTS = 30;

  private List<Visit> latest = List.of();
  private int count;

  /** Oldest first. */
  List<Visit> latest() {
    return latest;
  }

  void add(List<Visit> more) {
    count += more.size();
    latest =
        Stream.concat(latest.stream(), more.stream())
            .skip(Math.max(0, latest.size() + more.size() - KEPT))
            .toList();
  }

  /** Goes on after so many paths. */
  void resume(List<Visit> kept, int paths) {
    latest = kept;
    count = paths;
  }

  /** The least cost of the latest paths, or 0 without any. */
  double leastCost() {
    return latest.stream().mapToDouble(Visit::cost).min().orElse(0);
  }

  /**
   * What moves a step's states towards their centres. Early paths followed poor cuts, so only the
   * later half counts.
   */
  UnaryOperator<double[]> centring(int step, FutureCost cuts) {
    List<double[]> states =
        latest.stream()
            .skip(Math.max(0, latest.size() - count / 2))
            .filter(visit -> step < visit.reservoirs().size())
            .map(visit -> visit.reservoirs().get(step))
            .toList();
    if (states.size() < NEIGHBOURS) {
      return UnaryOperator.identity();
    }
    double[] prices = new double[states.get(0).length];
    for (int cut = Math.max(0, cuts.size() - PRICING_CUTS); cut < cuts.size(); cut++) {
      for (int k = 0; k < prices.length; k++) {
        prices[k] += cuts.slope(cut, k);
      }
    }
    var worth = new Cut(0, prices);
    double[] worths = states.stream().mapToDouble(worth::at).toArray();
    return state -> {
      double own = worth.at(state);
      double[] distances = DoubleStream.of(worths).map(other -> Math.abs(other - own)).toArray();
      double[] centred = state.clone();
      for (int taken = 0; taken < NEIGHBOURS; taken++) {
        int nearest = 0;
        for (int other = 1; other < distances.length; other++) {
          nearest = distances[other] <= distances[nearest] ? other : nearest;
        }
        distances[nearest] = Double.POSITIVE_INFINITY;
        for (int k = 0; k < prices.length; k++) {
          centred[k] += TOWARDS_CENTRE / NEIGHBOURS * (states.get(nearest)[k] - state[k]);
        }
      }
      return centred;
    };
  }
}
