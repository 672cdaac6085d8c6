package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Inflows by basin. Each opening is a recorded year, scaled basin by basin by how the forecast now
 * compares with that year's. The pattern between plants is therefore one that has happened, and the
 * state has only two entries for each basin. This is multiplicative noise with the method of
 * fragments.
 */
public final class BasinModel {
  /**
   * What the fit needs to know of a plant.
   *
   * @param basin the name that the user has given its basin, or an empty text
   * @param worth the MW that one m³/s of its inflow can make on its way to the sea. It must be
   *     positive
   */
  public record Plant(String name, String basin, double worth) {}

  private final BasinScaling scaling;

  /** Fits a record in which every season has a period without a gap. */
  public BasinModel(FlowRecord record, List<Plant> plants) {
    int[] basinOf =
        BasinGrouping.of(
            record,
            plants.stream().map(Plant::basin).toList(),
            plants.stream().mapToDouble(Plant::worth).toArray());
    List<BasinFit> fits = new ArrayList<>();
    List<Gauge> gauges = new ArrayList<>();
    for (int basin : IntStream.of(basinOf).distinct().toArray()) {
      double[] worth =
          IntStream.range(0, plants.size())
              .mapToDouble(i -> basinOf[i] == basin ? plants.get(i).worth() : 0)
              .toArray();
      List<Integer> members =
          IntStream.range(0, plants.size()).filter(i -> basinOf[i] == basin).boxed().toList();
      int largest =
          Collections.max(
              members,
              Comparator.comparingDouble(i -> worth[i] * record.flows(i).average().orElse(0)));
      // A basin that the user has not named takes the name of its largest plant.
      String name =
          members.stream()
              .map(i -> plants.get(i).basin())
              .filter(given -> !given.isEmpty())
              .findFirst()
              .orElse(plants.get(largest).name());
      fits.add(new BasinFit(record, worth));
      gauges.addAll(fits.get(basin).gauges(name, largest));
    }
    scaling = new BasinScaling(record, basinOf, fits, gauges);
  }

  /** Draws so many openings for each stage, or takes every recorded year if there are no more. */
  public InflowProcess process(int stages, int openingCount, long seed) {
    return new InflowProcess(scaling, stages, openingCount, seed);
  }

  /** The recorded period of each opening of a stage of that {@link #process}. */
  public int[] periods(int stage, int openingCount, long seed) {
    return scaling.periods(stage, openingCount, seed).clone();
  }
}
