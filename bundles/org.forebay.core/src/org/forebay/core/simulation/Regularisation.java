package org.forebay.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.stage.Modification;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WaterBalance;

/**
 * Keeps a decision near the policy's usual {@link ReferenceTrajectories}. Cuts lie below the future
 * cost, and furthest below where training seldom was, so with dozens of states a decision by them
 * alone is drawn to just those places. Each reservoir's distance from a mix of the trajectories
 * therefore has a price, which is no part of any cost that is reported.
 */
final class Regularisation {
  /**
   * The price of a distance is this share of its square, in shares of the reservoir, times what a
   * full reservoir's water is worth.
   */
  private static final double STRENGTH = 0.08;

  /** The distances between which the price is straight. */
  private static final double[] EDGES = {0, 0.05, 0.15, 0.35, 1};

  private final ScaledLp lp;

  private final List<HydroPlant> reservoirs;
  private final int[] rows;

  /**
   * By reservoir, a column below and one above the trajectory for each stretch between the edges.
   */
  private final int[][] distances;

  Regularisation(StageDraft draft, WaterBalance water, List<double[]> trajectories) {
    this.lp = draft.lp();

    reservoirs = draft.snapshot().reservoirs();
    List<double[]> corners = new ArrayList<>(trajectories);
    corners.add(reservoirs.stream().mapToDouble(HydroPlant::volumeMinHm3).toArray());
    corners.add(reservoirs.stream().mapToDouble(HydroPlant::volumeMaxHm3).toArray());
    int[] shares = corners.stream().mapToInt(corner -> lp.addColumn(0, 1, 0, 1)).toArray();
    var total = new Terms();
    IntStream.of(shares).forEach(share -> total.append(share, 1));
    lp.addRow(1, total, 1);
    rows = new int[reservoirs.size()];
    distances = new int[rows.length][2 * (EDGES.length - 1)];
    for (int k = 0; k < rows.length; k++) {
      HydroPlant plant = reservoirs.get(k);
      Terms terms = Terms.of(water.stateColumns()[k], 1);
      for (int c = 0; c < shares.length; c++) {
        terms.append(shares[c], plant.volumeMinHm3() - corners.get(c)[k]);
      }
      for (int d = 0; d < distances[k].length; d++) {
        distances[k][d] = lp.addColumn(0, 0, 0, plant.usefulHm3());
        terms.append(distances[k][d], d % 2 == 0 ? 1 : -1);
      }
      rows[k] = lp.addRow(-ScaledLp.INFINITY, terms, ScaledLp.INFINITY);
    }
  }

  /** Prices the distances in proportion to each plant's water value. */
  Modification engage(double[] prices) {
    for (int k = 0; k < rows.length; k++) {
      HydroPlant plant = reservoirs.get(k);
      lp.setRowBounds(rows[k], plant.volumeMinHm3(), plant.volumeMinHm3());
      for (int d = 0; d < distances[k].length; d++) {
        lp.setColumnBounds(
            distances[k][d], 0, plant.usefulHm3() * (EDGES[d / 2 + 1] - EDGES[d / 2]));
        lp.setCost(
            distances[k][d],
            STRENGTH * Math.abs(prices[plant.index()]) * (EDGES[d / 2] + EDGES[d / 2 + 1]));
      }
    }
    return this::release;
  }

  /** What the last solution paid. */
  double paid() {
    return Stream.of(distances)
        .flatMapToInt(IntStream::of)
        .mapToDouble(column -> lp.cost(column) * lp.value(column))
        .sum();
  }

  private void release() {
    for (int k = 0; k < rows.length; k++) {
      lp.setRowBounds(rows[k], -ScaledLp.INFINITY, ScaledLp.INFINITY);
      for (int column : distances[k]) {
        lp.setColumnBounds(column, 0, 0);
        lp.setCost(column, 0);
      }
    }
  }
}
