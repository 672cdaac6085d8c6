package org.forebay.method.energy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.sddp.Visit;

/**
 * One stage's lines, fitted to where forward paths took the reservoirs. Each reservoir's water, and
 * its own energy, is a line in its state: one for the stage's start and one for its end, so that no
 * water appears between stages. A plant values the water from above at the productivity that it has
 * on those paths, and an offset makes its energy right on their mean.
 */
final class PathFit implements Fit {
  /**
   * Holds a line to its tangent where the paths hardly differ. It is a share of the full reservoir.
   */
  private static final double LEAST_SPREAD = 0.02;

  /** A line in a reservoir's state. */
  private record Line(double intercept, double slope) {}

  /** One reservoir at one moment, by path. */
  private final class Level {
    final double[] factor;

    /** Its water above the minimum, in m³/s for an hour. */
    final double[] water;

    final Line waterLine;

    /** What its own turbines get of that, in MWh. */
    final Line ownLine;

    private final double[] state;
    private final double prior;

    Level(EnergyPlant energy, int place, int step) {
      PiecewiseLinear shape = energy.energyMwh();
      state = visits.stream().mapToDouble(visit -> visit.reservoirs().get(step)[place]).toArray();
      double[] volumes =
          DoubleStream.of(state).map(new PiecewiseLinear(shape.ys(), shape.xs())::at).toArray();
      water =
          DoubleStream.of(volumes)
              .map(volume -> (volume - shape.x(0)) / Stage.HM3_PER_M3S_HOUR)
              .toArray();
      factor = DoubleStream.of(volumes).map(energy::factorAt).toArray();
      prior = Math.pow(LEAST_SPREAD * energy.fullMwh(), 2);
      double rate =
          Math.max(
              energy.meanFactor() / 4,
              Stage.HM3_PER_M3S_HOUR
                  * mean(p -> shape.slope(PiecewiseLinear.interval(shape.xs(), volumes[p]))));
      waterLine = line(water, 1 / rate);
      ownLine =
          line(
              DoubleStream.of(volumes).map(energy::ownMwh).toArray(), typicalFactor(energy) / rate);
    }

    private Line line(double[] values, double tangent) {
      double centre = mean(p -> state[p]);
      double level = mean(p -> values[p]);
      double slope =
          (mean(p -> (state[p] - centre) * (values[p] - level)) + prior * tangent)
              / (mean(p -> Math.pow(state[p] - centre, 2)) + prior);
      return new Line(level - slope * centre, slope);
    }

    /** A table's productivity may be zero at an empty reservoir. */
    double typicalFactor(EnergyPlant energy) {
      return Math.max(mean(p -> factor[p]), energy.meanFactor() / 4);
    }
  }

  private final List<Visit> visits;
  private final double[] weights;
  private final List<EnergyPlant> plants = new ArrayList<>();

  // By plant, for those with storage.
  private final Map<Integer, Level> starts = new HashMap<>();
  private final Map<Integer, Level> ends = new HashMap<>();

  private final double[] ownRate;
  private final double[] drawnM3s;
  private final double[] offsetMwh;
  private final boolean[] bent;

  PathFit(Snapshot snapshot, List<EnergyPlant> usual, List<Visit> visits, int stage) {
    this.visits = visits;
    this.weights = weights(visits);
    List<HydroPlant> reservoirs = snapshot.reservoirs();
    for (int place = 0; place < reservoirs.size(); place++) {
      int j = reservoirs.get(place).index();
      starts.put(j, new Level(usual.get(j), place, stage));
      ends.put(j, new Level(usual.get(j), place, stage + 1));
    }
    ownRate = new double[usual.size()];
    drawnM3s = new double[usual.size()];
    offsetMwh = new double[usual.size()];
    bent = new boolean[usual.size()];
    for (EnergyPlant energy : usual) {
      int i = energy.plant().index();
      plants.add(
          energy.hasVariableHead()
              ? new EnergyPlant(
                  energy.plant(), end(i).typicalFactor(energy), energy.energyMwh(), energy.factor())
              : energy);
      ownRate[i] =
          energy.hasVariableHead()
              ? end(i).typicalFactor(energy) / start(i).typicalFactor(energy)
              : 1;
      List<HydroPlant> basin = snapshot.basin(energy.plant());
      bent[i] = basin.stream().anyMatch(member -> usual.get(member.index()).hasVariableHead());
      if (bent[i]) {
        calibrate(
            i,
            basin.stream()
                .filter(HydroPlant::hasStorage)
                .mapToInt(HydroPlant::index)
                .filter(j -> j != i)
                .toArray(),
            snapshot.stages().get(stage).hours());
      }
    }
  }

  /** An error costs most where water is scarce, so an expensive path counts for more. */
  private static double[] weights(List<Visit> visits) {
    DoubleSummaryStatistics costs = visits.stream().mapToDouble(Visit::cost).summaryStatistics();
    double range = costs.getAverage() - costs.getMin();
    return visits.stream()
        .mapToDouble(
            visit ->
                (range > 0 ? 0.25 + 0.75 * (visit.cost() - costs.getMin()) / range : 1)
                    / visits.size())
        .toArray();
  }

  private double mean(IntToDoubleFunction byPath) {
    return IntStream.range(0, weights.length)
        .mapToDouble(p -> weights[p] * byPath.applyAsDouble(p))
        .sum();
  }

  private Level start(int reservoir) {
    return requireNonNull(starts.get(reservoir));
  }

  private Level end(int reservoir) {
    return requireNonNull(ends.get(reservoir));
  }

  private void calibrate(int i, int[] above, double hours) {
    double typical = plants.get(i).meanFactor();
    double[] drawn =
        IntStream.range(0, weights.length)
            .mapToDouble(
                p ->
                    IntStream.of(above).mapToDouble(j -> start(j).water[p] - end(j).water[p]).sum())
            .toArray();
    double meanDrawn = mean(p -> drawn[p]);
    drawnM3s[i] = meanDrawn / hours;
    offsetMwh[i] =
        typical
            * (IntStream.of(above)
                    .mapToDouble(j -> start(j).waterLine.intercept() - end(j).waterLine.intercept())
                    .sum()
                - meanDrawn);
    if (plants.get(i).hasVariableHead()) {
      Level start = start(i);
      Level end = end(i);
      offsetMwh[i] +=
          mean(
              p ->
                  (end.factor[p] - typical) * (drawn[p] - meanDrawn)
                      + end.factor[p] * (start.water[p] - end.water[p])
                      - ownRate[i]
                          * (start.ownLine.slope() * start.state[p]
                              - end.ownLine.slope() * end.state[p]));
    }
  }

  @Override
  public EnergyPlant plant(int index) {
    return plants.get(index);
  }

  @Override
  public double changeRate(int reservoir, int plant) {
    return rate(start(reservoir), reservoir, plant);
  }

  private double rate(Level level, int reservoir, int plant) {
    return reservoir == plant
        ? ownRate[plant] * level.ownLine.slope()
        : plants.get(plant).meanFactor() * level.waterLine.slope();
  }

  @Override
  public double storedRate(int reservoir, int plant) {
    return plants.get(reservoir).hasVariableHead()
        ? rate(end(reservoir), reservoir, plant) - changeRate(reservoir, plant)
        : 0;
  }

  @Override
  public double drawnM3s(int plant) {
    return drawnM3s[plant];
  }

  @Override
  public double offsetMwh(int plant) {
    return offsetMwh[plant];
  }

  @Override
  public boolean canOverdraw(int plant) {
    return bent[plant];
  }
}
