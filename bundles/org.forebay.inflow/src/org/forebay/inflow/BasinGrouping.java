package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Groups plants into basins whose increments move together, by Ward's method on their log
 * anomalies. Each plant counts for its mean inflow energy, so large rivers keep forecasts of their
 * own.
 */
final class BasinGrouping {
  /** Each basin adds two entries to the state. */
  private static final int MOST_BASINS = 16;

  /** Plants that correlate more than this share a basin even where there is room for more. */
  private static final double ALIKE = 0.95;

  /** An increment that is zero or negative more often than this says little about its weather. */
  private static final double OFTEN = 0.1;

  /** The log of a flow is taken no lower than this share of the season's mean. */
  private static final double LEAST_SHARE = 0.01;

  private static final double LEAST_ENERGY_MW = 1e-6;

  private final FlowRecord record;
  private final double[] meanFlows;
  private final double[] worth;

  /** By plant, a plant that stands for its basin. */
  private final int[] leaders;

  private BasinGrouping(FlowRecord record, double[] worth) {
    this.worth = worth;
    this.record = record;
    meanFlows =
        IntStream.range(0, record.plants())
            .mapToDouble(i -> record.flows(i).average().orElse(0))
            .toArray();
    leaders = IntStream.range(0, record.plants()).toArray();
  }

  /**
   * By plant, the number of its basin, counted from 0.
   *
   * @param names by plant, the basin that the user has named for it, or an empty text
   * @param worth by plant, the MW that one m³/s counts for
   */
  static int[] of(FlowRecord record, List<String> names, double[] worth) {
    var grouping = new BasinGrouping(record, worth);
    List<Integer> free = new ArrayList<>();
    Map<Integer, Integer> followers = new LinkedHashMap<>();
    for (int plant : record.upstreamFirst()) {
      if (!names.get(plant).isEmpty()) {
        grouping.leaders[plant] = names.indexOf(names.get(plant));
      } else {
        grouping
            .plantToFollow(plant)
            .ifPresentOrElse(above -> followers.put(plant, above), () -> free.add(plant));
      }
    }
    long named = names.stream().filter(name -> !name.isEmpty()).distinct().count();
    grouping.cluster(free, (int) Math.max(1, MOST_BASINS - named));
    followers.forEach((plant, above) -> grouping.leaders[plant] = grouping.leaders[above]);
    List<Integer> distinct = IntStream.of(grouping.leaders).distinct().boxed().toList();
    return IntStream.of(grouping.leaders).map(distinct::indexOf).toArray();
  }

  /** The largest plant above one whose increment is often zero or negative, such as a diversion. */
  private Optional<Integer> plantToFollow(int plant) {
    return record.flows(plant).filter(flow -> flow <= 0).count()
            <= OFTEN * record.flows(plant).count()
        ? Optional.empty()
        : IntStream.range(0, record.plants())
            .filter(
                other -> other != plant && record.downward(other).anyMatch(below -> below == plant))
            .boxed()
            .max(Comparator.comparingDouble(other -> meanFlows[other]));
  }

  /** A plant's log anomalies, scaled to a length of 1. Gaps count as 0. */
  private double[] anomalies(int plant) {
    double[] anomalies = new double[record.periods()];
    for (int season = 0; season < record.seasons(); season++) {
      double least = LEAST_SHARE * record.flows(plant, season).map(Math::abs).average().orElse(0);
      int[] periods =
          record
              .periodsOf(season)
              .filter(period -> least > 0 && Double.isFinite(record.flowsM3s(period)[plant]))
              .toArray();
      double[] logs =
          IntStream.of(periods)
              .mapToDouble(period -> FastMath.log(Math.max(least, record.flowsM3s(period)[plant])))
              .toArray();
      if (StatUtils.variance(logs) > 1e-18) {
        double[] standard = StatUtils.normalize(logs);
        IntStream.range(0, periods.length).forEach(k -> anomalies[periods[k]] = standard[k]);
      }
    }
    double length = Math.sqrt(StatUtils.sumSq(anomalies));
    return length > 0 ? MathArrays.scale(1 / length, anomalies) : anomalies;
  }

  /** Merges the two clusters that add least to the variance within clusters, again and again. */
  private void cluster(List<Integer> plants, int most) {
    List<double[]> points = plants.stream().map(this::anomalies).toList();
    int count = plants.size();
    double[] sizes =
        plants.stream()
            .mapToDouble(
                plant -> Math.max(LEAST_ENERGY_MW, worth[plant] * Math.abs(meanFlows[plant])))
            .toArray();
    double[][] costs = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        double distance = MathArrays.distance(points.get(a), points.get(b));
        costs[a][b] = distance * distance * sizes[a] * sizes[b] / (sizes[a] + sizes[b]);
        costs[b][a] = costs[a][b];
      }
    }

    for (int left = count; left > 1; left--) {
      int[] pair = cheapest(costs, sizes);
      int kept = pair[0];
      int gone = pair[1];
      double cost = costs[kept][gone];
      // For two single plants, half the squared distance is 1 less their correlation.
      if (left <= most && cost * (1 / sizes[kept] + 1 / sizes[gone]) / 2 > 1 - ALIKE) {
        return;
      }
      for (int other = 0; other < count; other++) {
        costs[kept][other] =
            ((sizes[kept] + sizes[other]) * costs[kept][other]
                    + (sizes[gone] + sizes[other]) * costs[gone][other]
                    - sizes[other] * cost)
                / (sizes[kept] + sizes[gone] + sizes[other]);
        costs[other][kept] = costs[kept][other];
      }
      sizes[kept] += sizes[gone];
      sizes[gone] = 0;
      plants.stream()
          .filter(plant -> leaders[plant] == plants.get(gone))
          .toList()
          .forEach(plant -> leaders[plant] = plants.get(kept));
    }
  }

  private static int[] cheapest(double[][] costs, double[] sizes) {
    int[] pair = {0, 0};
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < sizes.length; a++) {
      for (int b = a + 1; b < sizes.length && sizes[a] > 0; b++) {
        if (sizes[b] > 0 && costs[a][b] < least) {
          least = costs[a][b];
          pair = new int[] {a, b};
        }
      }
    }
    return pair;
  }
}
