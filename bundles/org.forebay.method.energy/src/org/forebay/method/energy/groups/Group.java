package org.forebay.method.energy.groups;

import java.util.List;
import org.forebay.core.snapshot.HydroPlant;

/**
 * The plants of one equivalent reservoir, which are in one area.
 *
 * @param fullMwh the most that its reservoirs store, counted all the way to the sea
 */
record Group(int index, int area, List<HydroPlant> plants, double fullMwh) {
  boolean hasStorage() {
    return fullMwh > 0;
  }

  List<HydroPlant> reservoirs() {
    return plants.stream().filter(HydroPlant::hasStorage).toList();
  }
}
