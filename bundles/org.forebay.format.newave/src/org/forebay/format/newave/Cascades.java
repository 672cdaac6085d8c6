package org.forebay.format.newave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.Status;

/** The real plants of a deck, linked as the rivers link them. */
final class Cascades {
  private final Deck deck;
  private final List<DeckPlant> plants;
  private final Map<DeckPlant, DeckPlant> next = new HashMap<>();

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
      // Where a REE ends, the configuration cuts the river, and only the plant's copy leads on.
      Stream.concat(
              Stream.of(plant),
              deck.hydros.values().stream()
                  .filter(twin -> twin.isFictitious() && twin.station == plant.station))
          .flatMap(top -> deck.downward(top).skip(1))
          .flatMap(below -> real(below).stream())
          .filter(below -> below != plant)
          .findFirst()
          .ifPresent(
              below -> {
                next.put(plant, below);
                if (below.code != plant.downstream) {
                  deck.notes.add(file, "cascades are repaired", plant.name + " to " + below.name);
                }
              });
    }
  }

  private static boolean isKept(DeckPlant plant) {
    return !plant.isFictitious() && plant.status != Status.NC;
  }

  /** The plant itself, or the one that it is a copy of. */
  Optional<DeckPlant> real(DeckPlant plant) {
    return plant.isFictitious()
        ? deck.hydros.values().stream()
            .filter(other -> isKept(other) && other.station == plant.station)
            .findFirst()
        : Optional.of(plant).filter(Cascades::isKept);
  }

  List<DeckPlant> plants() {
    return plants;
  }

  Optional<DeckPlant> below(DeckPlant plant) {
    return Optional.ofNullable(next.get(plant));
  }

  List<DeckPlant> above(DeckPlant plant) {
    return plants.stream().filter(other -> next.get(other) == plant).toList();
  }
}
