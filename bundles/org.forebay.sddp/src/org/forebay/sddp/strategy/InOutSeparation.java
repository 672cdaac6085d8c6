package org.forebay.sddp.strategy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.sddp.TrialStates;

/**
 * Makes most cuts halfway between the visited state and a centre. A subproblem's optimum lies where
 * the cuts are weakest. With many reservoirs that is a corner which fills some and empties others,
 * and a cut from there says little about any other state. This is the in-out separation of
 * Ben-Ameur and Neto. The centre is the mean of recent states that store about as much value as the
 * visited one, so each level of storage has its own.
 */
public final class InOutSeparation implements TrialStates {
  private static final int NEIGHBOURS = 8;
  private static final double TOWARDS_CENTRE = 0.5;

  /** One path in so many is cut where it went, so that training still converges in the end. */
  private static final int VISITED_EVERY = 8;

  /** So many of the latest cuts say what each reservoir's water is worth. */
  private static final int PRICING_CUTS = 30;

  @Override
  public Rule at(Step step) {
    List<double[]> states = step.earlierStates();
    if (states.size() < NEIGHBOURS) {
      return (path, visited) -> visited;
    }
    Cuts cuts = step.cuts();
    double[] prices = new double[states.get(0).length];
    for (int cut = Math.max(0, cuts.size() - PRICING_CUTS); cut < cuts.size(); cut++) {
      for (int k = 0; k < prices.length; k++) {
        prices[k] += cuts.slope(cut, k);
      }
    }
    var worth = new Cut(0, prices);
    double[] worths = states.stream().mapToDouble(worth::at).toArray();
    return (path, visited) ->
        path % VISITED_EVERY == 0
            ? visited
            : towardsCentre(visited, worth.at(visited), states, worths);
  }

  private static double[] towardsCentre(
      double[] visited, double worth, List<double[]> states, double[] worths) {
    double[] distances = DoubleStream.of(worths).map(other -> Math.abs(other - worth)).toArray();
    double[] trial = visited.clone();
    for (int taken = 0; taken < NEIGHBOURS; taken++) {
      int nearest = 0;
      for (int other = 1; other < distances.length; other++) {
        nearest = distances[other] <= distances[nearest] ? other : nearest;
      }
      distances[nearest] = Double.POSITIVE_INFINITY;
      for (int k = 0; k < states.get(nearest).length; k++) {
        trial[k] += TOWARDS_CENTRE / NEIGHBOURS * (states.get(nearest)[k] - visited[k]);
      }
    }
    return trial;
  }
}
