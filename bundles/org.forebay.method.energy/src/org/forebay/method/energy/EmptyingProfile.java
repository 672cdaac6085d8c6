package org.forebay.method.energy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.solver.Basis;

/**
 * How a cascade is best emptied: from full reservoirs, with no inflow, over twelve months, so that
 * the least month's generation is largest. Power is bilinear in volume and flow, so this is solved
 * as a sequence of LPs, each within a shrinking distance of the last one's volumes.
 */
final class EmptyingProfile {
  private static final int MONTHS = 12;
  private static final double HM3_PER_M3S = Stage.HM3_PER_M3S_HOUR * 730;
  private static final int ROUNDS = 12;
  private static final double SHRINK = 0.7;

  /** Among plans with the same least month, this prefers the one with more energy in all. */
  private static final double TOTAL_WEIGHT = 1e-3 / MONTHS;

  private final List<HydroPlant> cascade;
  private final double[] sizeM3s;

  /** By month, then by the plant's index in the case. Month 0 is the full start. */
  private final double[][] volumes;

  private final double[][] flows;

  private EmptyingProfile(Snapshot snapshot, List<HydroPlant> cascade) {

    this.cascade = cascade;
    sizeM3s =
        snapshot.accumulate(
            snapshot.hydros().stream()
                .mapToDouble(plant -> plant.usefulHm3() / MONTHS / HM3_PER_M3S)
                .toArray());
    volumes = new double[MONTHS + 1][sizeM3s.length];
    flows = new double[MONTHS + 1][sizeM3s.length];
    for (HydroPlant plant : cascade) {
      for (int t = 0; t <= MONTHS; t++) {
        volumes[t][plant.index()] = plant.volumeMaxHm3() - plant.usefulHm3() * t / MONTHS;
        flows[t][plant.index()] = Math.min(plant.turbineMaxM3s(), sizeM3s[plant.index()]);
      }
    }
  }

  /**
   * The volumes from full to empty, by step and then by the plant's index in the case.
   *
   * @param cascade a last plant and its basin, each plant after those upstream of it
   */
  static List<double[]> of(Snapshot snapshot, List<HydroPlant> cascade, Solvers solvers) {
    // Plants above all storage never see water here.
    var profile =
        new EmptyingProfile(
            snapshot,
            cascade.stream()
                .filter(plant -> snapshot.basin(plant).stream().anyMatch(HydroPlant::hasStorage))
                .toList());
    if (cascade.size() > 1
        && cascade.stream().anyMatch(plant -> plant.hasStorage() && plant.grid().isPresent())) {
      profile.optimise(solvers);
    }
    List<double[]> steps = new ArrayList<>(List.of(profile.volumes));
    // Small turbines may leave water after a year, and the relation must reach the empty state.
    steps.add(snapshot.hydros().stream().mapToDouble(HydroPlant::volumeMinHm3).toArray());
    return steps;
  }

  private void optimise(Solvers solvers) {
    double typicalMw =
        cascade.stream().mapToDouble(plant -> plant.meanFactor() * flows[0][plant.index()]).sum();
    Basis basis = Basis.NONE;
    for (int round = 0; round < ROUNDS; round++) {
      try (ScaledLp lp = solvers.newLp(typicalMw / 1024)) {
        int firm = lp.addColumn(0, ScaledLp.INFINITY, -1, typicalMw);
        int[][] volumeColumns = new int[MONTHS + 1][sizeM3s.length];
        int[][] flowColumns = new int[MONTHS + 1][sizeM3s.length];
        for (int t = 1; t <= MONTHS; t++) {
          addMonth(lp, t, firm, Math.pow(SHRINK, round) / 2, volumeColumns, flowColumns);
        }
        lp.restart(basis);
        lp.solveFeasible();
        basis = lp.basis();
        for (HydroPlant plant : cascade) {
          int i = plant.index();
          for (int t = 1; t <= MONTHS; t++) {
            volumes[t][i] = lp.value(volumeColumns[t][i]);
            flows[t][i] = lp.value(flowColumns[t][i]);
          }
        }
      }
    }
  }

  private void addMonth(
      ScaledLp lp, int t, int firm, double radius, int[][] volumeColumns, int[][] flowColumns) {
    Terms surplus = Terms.of(firm, -1);
    Map<Integer, Terms> arriving = new HashMap<>();
    for (HydroPlant plant : cascade) {
      int i = plant.index();
      double around = volumes[t][i];
      double reach = radius * plant.usefulHm3();
      double factor = plant.factor(around);
      int volume =
          lp.addColumn(
              Math.max(plant.volumeMinHm3(), around - reach),
              Math.min(plant.volumeMaxHm3(), around + reach),
              0,
              plant.usefulHm3());
      int spill = lp.addColumn(0, ScaledLp.INFINITY, 0, sizeM3s[i]);
      int flow;
      if (plant.hasStorage() && plant.grid().isPresent()) {
        flow = lp.addColumn(0, plant.turbineMaxM3s(), 0, sizeM3s[i]);
        int power =
            lp.addColumn(
                -ScaledLp.INFINITY, plant.capacityMw(), -TOTAL_WEIGHT, factor * sizeM3s[i]);
        double gain = factorSlope(plant, around) * flows[t][i];
        lp.addRow(
            gain * around,
            Terms.of(flow, factor).add(volume, gain).add(power, -1),
            ScaledLp.INFINITY);
        surplus.add(power, 1);
      } else {
        flow =
            lp.addColumn(
                0,
                factor > 0 ? Math.min(plant.turbineMaxM3s(), plant.capacityMw() / factor) : 0,
                -TOTAL_WEIGHT * factor,
                sizeM3s[i]);
        surplus.add(flow, factor);
      }
      volumeColumns[t][i] = volume;
      flowColumns[t][i] = flow;
      Terms outflow = Terms.of(flow, HM3_PER_M3S).add(spill, HM3_PER_M3S);
      arriving.computeIfAbsent(plant.downstream(), key -> new Terms()).add(outflow, 1);
      Terms balance = outflow.add(arriving.getOrDefault(i, new Terms()), -1);
      if (plant.hasStorage()) {
        balance.add(volume, 1);
      }
      if (plant.hasStorage() && t > 1) {
        balance.add(volumeColumns[t - 1][i], -1);
      }
      double start = plant.hasStorage() && t == 1 ? plant.volumeMaxHm3() : 0;
      lp.addRow(start, balance, start);
    }
    lp.addRow(0, surplus, ScaledLp.INFINITY);
  }

  private static double factorSlope(HydroPlant plant, double volume) {
    double low = Math.max(plant.volumeMinHm3(), volume - plant.usefulHm3() / 100);
    double high = Math.min(plant.volumeMaxHm3(), volume + plant.usefulHm3() / 100);
    return (plant.factor(high) - plant.factor(low)) / (high - low);
  }
}
