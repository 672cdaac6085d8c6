package org.forebay.format.newave.deck;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.format.newave.deck.Notes.Weight;

/** The natural flows of vazoes.dat, and those of vazpast.dat for the year before the start. */
public final class StationFlows {
  private final IntBuffer flows;
  private final int stations;
  private final int firstYear;
  private final YearMonth start;
  private final Map<Integer, double[]> recent = new HashMap<>();
  private final Set<DeckPlant> ungauged = new HashSet<>();

  StationFlows(DeckFolder folder, General general, Collection<DeckPlant> plants, Notes notes) {
    flows =
        ByteBuffer.wrap(folder.bytes("vazoes.dat")).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    stations =
        general.hasManyStations()
                || folder.has("postos.dat") && folder.bytes("postos.dat").length == 600 * 20
            ? 600
            : 320;
    firstYear = general.get(General.Key.FIRST_HISTORY_YEAR);
    start = general.start();
    String name = folder.spelled("vazoes.dat");
    for (DeckPlant plant : plants) {
      if (plant.station > stations) {
        throw new DeckException(
            plant.place,
            "the station (columns 20-23) is "
                + plant.station
                + ", but "
                + name
                + " has "
                + stations
                + ".");
      }
      if (plant.firstYear < firstYear) {
        throw new DeckException(
            plant.place,
            "the first history year (columns 59-62) is "
                + plant.firstYear
                + ", but "
                + name
                + " starts in "
                + firstYear
                + ".");
      }
      if (12 * (plant.lastYear - firstYear + 1) > months()) {
        throw new DeckException(
            name + ", record " + (months() + 1),
            "the file is cut off before "
                + YearMonth.of(firstYear, 1).plusMonths(months())
                + ", but the history of "
                + plant.name
                + " runs to "
                + plant.lastYear
                + ".");
      }
    }
    plants.stream().filter(this::recordsOnlyZeros).forEach(ungauged::add);
    if (general.get(General.Key.RECENT_INFLOWS) == 2) {
      readRecent(folder.text(DeckFolder.Indexed.VAZPAST), plants);
    } else if (general.isOn(General.Key.RECENT_INFLOWS)) {
      notes.add(
          Weight.DATA,
          folder.name(DeckFolder.Indexed.DGER),
          "recent inflows by REE are left out, since plants need them by station");
    }
  }

  private boolean recordsOnlyZeros(DeckPlant plant) {
    return IntStream.range(
            12 * (plant.firstYear - firstYear), 12 * (plant.lastYear + 1 - firstYear))
        .allMatch(month -> flows.get(stations * month + plant.station - 1) == 0);
  }

  /** Whether a plant's station holds only zeros, as does the one that decks call POSTO ZERO. */
  public boolean isUngauged(DeckPlant plant) {
    return ungauged.contains(plant);
  }

  private void readRecent(DeckFile file, Collection<DeckPlant> plants) {
    file.skip(3)
        .rest()
        .forEach(
            line -> {
              int station = line.code(3, 5, "the station");
              double[] year = line.months(20, 9, 10, "the flow");
              // Plants that share a station each have a line for it.
              if (!Arrays.equals(year, recent.get(station))) {
                file.notes.keepLast(recent, station, year, line);
              }
            });
    for (DeckPlant plant : plants) {
      if (plant.status != Status.NC && !isUngauged(plant) && !recent.containsKey(plant.station)) {
        throw new DeckException(
            file.name + ", line " + (file.size() + 1),
            "the file ends without station "
                + plant.station
                + " (columns 3-5), which "
                + plant.name
                + " needs. Is it cut off?");
      }
    }
  }

  /** The records of vazoes.dat. */
  public int months() {
    return flows.limit() / stations;
  }

  public boolean isRecent(YearMonth month) {
    return !recent.isEmpty() && month.isBefore(start) && !month.isBefore(start.minusYears(1));
  }

  /** NaN outside the plant's history and the recent year. */
  public double naturalM3s(DeckPlant plant, YearMonth month) {
    if (isRecent(month)) {
      return recent.getOrDefault(plant.station, new double[12])[month.getMonthValue() - 1];
    }
    return month.getYear() < plant.firstYear || month.getYear() > plant.lastYear
        ? Double.NaN
        : flows.get(
            stations * (12 * (month.getYear() - firstYear) + month.getMonthValue() - 1)
                + plant.station
                - 1);
  }
}
