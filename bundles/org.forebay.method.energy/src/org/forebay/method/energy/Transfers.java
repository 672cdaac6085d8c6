package org.forebay.method.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.lp.Solvers;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;

/**
 * What the water above a plant is worth at that plant. Along the emptying profile, the worth at the
 * next plant down is a function of the energy in the basin above; a line through the origin is
 * fitted to it, so that the stage stays linear.
 */
final class Transfers {
  private static final int POINTS_A_STEP = 8;

  private final Snapshot snapshot;
  private final List<EnergyPlant> plants;

  /** By plant: the MWh at the next plant down for each MWh of its own basin. */
  private final double[] rates;

  private double worstError;
  private String worstPlace = "";

  Transfers(Snapshot snapshot, List<EnergyPlant> plants, Solvers solvers) {
    this.snapshot = snapshot;
    this.plants = plants;
    this.rates = new double[plants.size()];
    for (HydroPlant last : snapshot.hydros()) {
      if (last.downstream() != HydroPlant.NONE) {
        continue;
      }
      List<HydroPlant> cascade = snapshot.basin(last);
      List<double[]> path = refine(EmptyingProfile.of(snapshot, cascade, solvers));
      cascade.subList(0, cascade.size() - 1).forEach(plant -> fit(plant, path));
    }
  }

  /** The profile from empty to full, in small steps. */
  private static List<double[]> refine(List<double[]> profile) {
    List<double[]> path = new ArrayList<>();
    for (int step = profile.size() - 1; step > 0; step--) {
      double[] from = profile.get(step);
      double[] to = profile.get(step - 1);
      for (double share : PiecewiseLinear.evenly(0, 1, POINTS_A_STEP)) {
        path.add(
            IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                .toArray());
      }
    }
    return path;
  }

  private void fit(HydroPlant upper, List<double[]> path) {
    List<HydroPlant> reservoirs =
        snapshot.basin(upper).stream().filter(HydroPlant::hasStorage).toList();
    if (reservoirs.isEmpty()) {
      return;
    }
    EnergyPlant lower = plants.get(upper.downstream());
    int below = upper.downstream();
    double[] energy = new double[path.size()];
    double[] worth = new double[path.size()];
    double products = 0;
    double squares = 0;
    for (int k = 1; k < path.size(); k++) {
      double addedHm3 = 0;
      for (HydroPlant reservoir : reservoirs) {
        int j = reservoir.index();
        addedHm3 += path.get(k)[j] - path.get(k - 1)[j];
        energy[k] += rate(j, upper.index()) * plants.get(j).energyMwh().at(path.get(k)[j]);
      }
      worth[k] =
          worth[k - 1]
              + lower.factorAt((path.get(k)[below] + path.get(k - 1)[below]) / 2)
                  * addedHm3
                  / Stage.HM3_PER_M3S_HOUR;
      // Weighted by the water moved, so that months in which this basin rests do not count.
      products += Math.abs(addedHm3) * worth[k] * energy[k];
      squares += Math.abs(addedHm3) * energy[k] * energy[k];
    }
    double rate = products / squares;
    rates[upper.index()] = rate;
    double error =
        IntStream.range(0, path.size())
                .mapToDouble(k -> Math.abs(worth[k] - rate * energy[k]))
                .max()
                .orElseThrow()
            / worth[path.size() - 1];
    if (error > worstError) {
      worstError = error;
      worstPlace = upper.name() + " to " + lower.plant().name();
    }
  }

  /** The MWh at a plant for each MWh stored in a reservoir of its basin. 1 for the plant itself. */
  double rate(int reservoir, int plant) {
    double product = 1;
    for (int i = reservoir; i != plant; i = snapshot.hydros().get(i).downstream()) {
      product *= rates[i];
    }
    return product;
  }

  /** The fit's error, where there is one. */
  Optional<String> note() {
    if (worstError < 1e-9) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The linear transfer relations err by at most %.2f %% of a full basin's worth (%s).",
            100 * worstError,
            worstPlace));
  }
}
