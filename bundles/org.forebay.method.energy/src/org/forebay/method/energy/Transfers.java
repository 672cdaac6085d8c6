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
 * What a reservoir's water is worth at each plant below it. Along the emptying profile that worth
 * is a function of the reservoir's own energy; a line through the origin is fitted to it, so that
 * the stage stays linear. Each pair has its own line: chaining one line a plant would multiply each
 * error by every plant further down, and the policy would chase that false worth.
 */
final class Transfers implements Fit {
  private static final int POINTS_PER_STEP = 8;

  private final List<EnergyPlant> plants;

  /** By reservoir, then by plant below it: the MWh there for each MWh of the reservoir's own. */
  private final double[][] rates;

  private double worstError;
  private String worstPlace = "";

  Transfers(Snapshot snapshot, List<EnergyPlant> plants, Solvers solvers) {

    this.plants = plants;
    this.rates = new double[plants.size()][plants.size()];
    for (HydroPlant last : snapshot.hydros()) {
      if (last.downstream() != HydroPlant.NONE) {
        continue;
      }
      List<HydroPlant> cascade = snapshot.basin(last);
      List<double[]> path = refine(EmptyingProfile.of(snapshot, cascade, solvers));
      for (HydroPlant reservoir : cascade.stream().filter(HydroPlant::hasStorage).toList()) {
        rates[reservoir.index()][reservoir.index()] = 1;
        for (int i = reservoir.downstream();
            i != HydroPlant.NONE;
            i = snapshot.hydros().get(i).downstream()) {
          fit(reservoir, i, path);
        }
      }
    }
  }

  /** The profile from empty to full, in small steps. */
  private static List<double[]> refine(List<double[]> profile) {
    List<double[]> path = new ArrayList<>();
    for (int step = profile.size() - 1; step > 0; step--) {
      double[] from = profile.get(step);
      double[] to = profile.get(step - 1);
      for (double share : PiecewiseLinear.evenly(0, 1, POINTS_PER_STEP)) {
        path.add(
            IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                .toArray());
      }
    }
    return path;
  }

  private void fit(HydroPlant upper, int below, List<double[]> path) {
    EnergyPlant lower = plants.get(below);
    int j = upper.index();
    double[] energy = new double[path.size()];
    double[] worth = new double[path.size()];
    double products = 0;
    double squares = 0;
    for (int k = 1; k < path.size(); k++) {
      double addedHm3 = path.get(k)[j] - path.get(k - 1)[j];
      energy[k] = plants.get(j).energyMwh().at(path.get(k)[j]);
      worth[k] =
          worth[k - 1]
              + lower.factorAt((path.get(k)[below] + path.get(k - 1)[below]) / 2)
                  * addedHm3
                  / Stage.HM3_PER_M3S_HOUR;
      // Weighted by the water moved, so that months in which the reservoir rests do not count.
      products += Math.abs(addedHm3) * worth[k] * energy[k];
      squares += Math.abs(addedHm3) * energy[k] * energy[k];
    }
    double rate = products / squares;
    rates[j][below] = rate;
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

  @Override
  public EnergyPlant plant(int index) {
    return plants.get(index);
  }

  @Override
  public double changeRate(int reservoir, int plant) {
    return rates[reservoir][plant];
  }

  /** The fit's error, where there is one. */
  Optional<String> note() {
    if (worstError < 1e-9) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The linear transfer relations err by at most %.2f %% of a full reservoir's worth"
                + " (%s).",
            100 * worstError,
            worstPlace));
  }
}
