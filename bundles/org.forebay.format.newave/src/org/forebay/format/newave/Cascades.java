package org.forebay.format.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.Notes;
import org.forebay.format.newave.deck.Status;

/** The real plants of a deck, linked as the rivers link them. */
final class Cascades {
  private final Deck deck;
  private final List<DeckPlant> plants;
  private final Map<DeckPlant, DeckPlant> next = new HashMap<>();
  private final Map<DeckPlant, List<DeckPlant>> above = new HashMap<>();

  Cascades(Deck deck) {
    this.deck = deck;
    String file = deck.folder.name(DeckFolder.Indexed.CONFHD);
    plants = deck.hydros.values().stream().filter(Cascades::isKept).toList();
    deck.hydros.values().stream()
        .filter(plant -> !isKept(plant))
        .forEach(
            plant ->
                deck.notes.add(
                    file,
                    plant.isFictitious()
                        ? "fictitious plants are removed, with their withdrawals and modifications"
                        : "plants with the status NC are left out, and their water passes on",
                    plant.name));
    for (DeckPlant plant : plants) {
      if (deck.flows.isUngauged(plant)) {
        deck.notes.add(
            Notes.Weight.DATA,
            file,
            "plants on a station of zeros have no inflow of their own, and pass on the flow from above",
            plant.name);
      }
      // Where a REE ends, the configuration cuts the river, and only the plant's copy leads on.
      Stream.concat(
              Stream.of(plant), deck.hydros.values().stream().filter(twin -> isCopy(twin, plant)))
          .flatMap(top -> deck.downward(top).skip(1))
          .flatMap(below -> real(below).stream())
          .filter(below -> below != plant)
          .findFirst()
          .ifPresent(
              below -> {
                next.put(plant, below);
                above.computeIfAbsent(below, key -> new ArrayList<>()).add(plant);
                if (below.code != plant.downstream) {
                  deck.notes.add(file, "cascades are repaired", plant.name + " to " + below.name);
                }
              });
    }
  }

  /** A station of zeros is shared by plants on any river, so there the name must fit too. */
  private boolean isCopy(DeckPlant copy, DeckPlant plant) {
    return copy.isFictitious()
        && copy.station == plant.station
        && (!deck.flows.isUngauged(plant)
            || plant.name.startsWith(copy.name.replaceFirst("(?i)FICT\\W*", "")));
  }

  private static boolean isKept(DeckPlant plant) {
    return !plant.isFictitious() && plant.status != Status.NC;
  }

  /** The plant itself, or the one that it is a copy of. */
  Optional<DeckPlant> real(DeckPlant plant) {
    return plant.isFictitious()
        ? deck.hydros.values().stream()
            .filter(other -> isKept(other) && isCopy(plant, other))
            .findFirst()
        : Optional.of(plant).filter(Cascades::isKept);
  }

  List<DeckPlant> plants() {
    return plants;
  }

  Optional<DeckPlant> below(DeckPlant plant) {
    return Optional.ofNullable(next.get(plant));
  }

  /** The flow that joins the river between a plant and those above it. NaN if it is not known. */
  double incrementalM3s(DeckPlant plant, YearMonth month) {
    return naturalM3s(plant, month) - fromAboveM3s(plant, month);
  }

  /** A station of zeros measures nothing, so its plant has just what comes from above. */
  private double naturalM3s(DeckPlant plant, YearMonth month) {
    double recorded = deck.flows.naturalM3s(plant, month);
    return deck.flows.isUngauged(plant) && recorded == 0 ? fromAboveM3s(plant, month) : recorded;
  }

  private double fromAboveM3s(DeckPlant plant, YearMonth month) {
    return above.getOrDefault(plant, List.of()).stream()
        .mapToDouble(other -> naturalM3s(other, month))
        .sum();
  }
}
