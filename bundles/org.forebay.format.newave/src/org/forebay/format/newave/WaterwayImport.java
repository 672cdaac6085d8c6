package org.forebay.format.newave;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.format.newave.deck.Blocks;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.Notes;
import org.forebay.format.newave.deck.Pump;
import org.forebay.format.newave.deck.Switch;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Waterway;

/** Adds the diversion channels and pumping stations. */
final class WaterwayImport {
  private WaterwayImport() {}

  static void addTo(CaseDraft draft, Cascades cascades) {
    Deck deck = draft.deck;
    // With the switch off, artificial stations move that water already.
    if (deck.general.switches.isOn(Switch.CHANNELS)) {
      List<DeckPlant> diverting =
          cascades.plants().stream().filter(plant -> plant.data.channelTo != 0).toList();
      diverting.forEach(plant -> addChannel(draft, plant));
      if (diverting.isEmpty()) {
        deck.general.switches.noteWithoutData(Switch.CHANNELS, deck.notes);
      }
    }
    deck.operation.pumps.forEach(pump -> addPump(draft, pump));
  }

  private static Optional<Waterway> between(
      CaseDraft draft, int from, int to, String name, String place) {
    if (!draft.hydros.containsKey(from) || !draft.hydros.containsKey(to)) {
      draft.deck.notes.add(
          Notes.Weight.DATA,
          "",
          "channels and pumps with an end outside the study are left out",
          name);
      return Optional.empty();
    }
    Waterway way = SystemFactory.eINSTANCE.createWaterway();
    way.setFrom(draft.hydros.get(from));
    way.setTo(draft.hydros.get(to));
    draft.add(way, name, place);
    return Optional.of(way);
  }

  private static void addChannel(CaseDraft draft, DeckPlant plant) {
    Deck deck = draft.deck;
    String file = deck.folder.name(DeckFolder.Indexed.MODIF);
    if (plant.data.channelM3s.isEmpty()) {
      deck.notes.add(
          Notes.Weight.DATA,
          file,
          "diversion channels without a largest flow in CDESVIO are left out",
          plant.name);
      return;
    }
    between(
            draft,
            plant.code,
            plant.data.channelTo,
            plant.name + " to " + deck.hydroName(plant.data.channelTo),
            file)
        .ifPresent(
            way -> {
              way.setMaxM3s(plant.data.channelM3s.orElseThrow());
              deck.notes.add(
                  file, "a diversion channel flows at any level of its reservoir", plant.name);
            });
  }

  /** The blocks' minimums hold as their mean. */
  private static void addPump(CaseDraft draft, Pump pump) {
    Blocks blocks = draft.deck.blocks;
    between(draft, pump.from(), pump.to(), pump.name(), pump.place())
        .ifPresent(
            way -> {
              way.setPumpMwPerM3s(pump.mwPerM3s());
              way.setMaxM3s(pump.mostM3s());
              pump.subsystem().map(draft::area).ifPresent(way::setArea);
              if (pump.spans().stream().anyMatch(span -> span.block() > 0 && span.least() > 0)) {
                draft.deck.notes.add(
                    Notes.Weight.APPROXIMATION,
                    "",
                    "a pump's minimums by load block limit the month's mean flow",
                    pump.name());
              }
              draft.varyByBlock(
                  way,
                  "max_m3s",
                  pump.mostM3s(),
                  (month, b) -> Math.min(pump.mostM3s(), pump.at(month, b).most()));
              draft.vary(
                  way,
                  "min_m3s",
                  null,
                  0,
                  month ->
                      IntStream.range(0, blocks.count())
                          .mapToDouble(
                              b -> blocks.share(month, b) * Math.max(0, pump.at(month, b).least()))
                          .sum());
            });
  }
}
