package org.forebay.method.energy.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;

/** A case's plants by {@link Group}, and what is known of them in every stage alike. */
final class Groups {
  /**
   * What one m³/s counts for at least, in MW, so that water without turbines is accounted for too.
   */
  static final double LEAST_PRODUCTIVITY = 1e-6;

  private final Snapshot snapshot;
  private final List<Group> groups = new ArrayList<>();
  private final Group[] groupOf;
  private final double[] productivity;
  private final double[] mwhPerHm3;
  private final double[] meanNaturalM3s;
  private final int[] downwards;

  Groups(Snapshot snapshot) {
    this.snapshot = snapshot;
    List<HydroPlant> plants = snapshot.hydros();
    productivity =
        plants.stream()
            .mapToDouble(
                plant ->
                    Math.max(
                        0,
                        plant
                            .production()
                            .meanFactor(
                                plant.volumeMinHm3(),
                                plant.volumeMaxHm3(),
                                plant.typicalFlowM3s())))
            .toArray();
    mwhPerHm3 =
        plants.stream()
            .mapToDouble(
                top ->
                    Math.max(
                            LEAST_PRODUCTIVITY,
                            fromDownward(top).mapToDouble(this::productivity).sum())
                        / Stage.HM3_PER_M3S_HOUR)
            .toArray();
    downwards =
        plants.stream()
            .sorted(Comparator.comparingLong(plant -> -fromDownward(plant).count()))
            .mapToInt(HydroPlant::index)
            .toArray();
    meanNaturalM3s = snapshot.accumulate(meanInflowsM3s(snapshot));
    groupOf = new Group[plants.size()];
    record Key(int area, String name, int mouth) {}
    plants.stream()
        .collect(
            Collectors.groupingBy(
                plant ->
                    new Key(
                        plant.area(),
                        plant.group(),
                        plant.group().isEmpty() ? mouth(plant) : HydroPlant.NONE),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (key, members) -> {
              var group =
                  new Group(
                      groups.size(),
                      key.area(),
                      members,
                      members.stream()
                          .mapToDouble(plant -> plant.usefulHm3() * mwhPerHm3(plant))
                          .sum());
              groups.add(group);
              members.forEach(plant -> groupOf[plant.index()] = group);
            });
  }

  private static double[] meanInflowsM3s(Snapshot snapshot) {
    double[] means = new double[snapshot.hydros().size()];
    for (Stage stage : snapshot.stages()) {
      for (int opening = 0; opening < stage.openings().count(); opening++) {
        double weight = stage.openings().probability(opening) / snapshot.stages().size();
        double[] flows = stage.openings().flowsM3s(opening);
        Arrays.setAll(means, i -> means[i] + weight * flows[i]);
      }
    }
    return means;
  }

  private int mouth(HydroPlant plant) {
    return fromDownward(plant).reduce((above, below) -> below).orElseThrow().index();
  }

  /** A plant and all below it. */
  Stream<HydroPlant> fromDownward(HydroPlant top) {
    return IntStream.iterate(
            top.index(), i -> i != HydroPlant.NONE, i -> snapshot.hydros().get(i).downstream())
        .mapToObj(snapshot.hydros()::get);
  }

  List<Group> all() {
    return groups;
  }

  Group of(HydroPlant plant) {
    return groupOf[plant.index()];
  }

  /**
   * The indices of all plants, each after those above it. The array is shared: do not change it.
   */
  int[] downwards() {
    return downwards;
  }

  /** MW for each m³/s at the typical flow, as a mean over the useful volume. */
  double productivity(HydroPlant plant) {
    return productivity[plant.index()];
  }

  /** What one hm³ at a plant gives on its way to the sea. */
  double mwhPerHm3(HydroPlant plant) {
    return mwhPerHm3[plant.index()];
  }

  /** The mean natural flow over the whole horizon. */
  double meanNaturalM3s(HydroPlant plant) {
    return Math.max(0, meanNaturalM3s[plant.index()]);
  }
}
