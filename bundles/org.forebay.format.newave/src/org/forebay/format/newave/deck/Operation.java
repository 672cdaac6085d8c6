package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.forebay.format.newave.deck.DeckFolder.Indexed;

/** The limits on a deck's operation, from the files whose switches are on. */
public final class Operation {
  public final List<Limit> limits = new ArrayList<>();
  public final List<StorageCurve> curves;
  public final List<GasOrder> orders;
  public final List<Loss> losses;
  public final List<Pump> pumps;

  private final Deck deck;

  /** The deck must have read all its other files. */
  Operation(Deck deck) {
    this.deck = deck;
    int blocks = deck.blocks.count();
    limits.addAll(
        read(
            Switch.JOINT_LIMITS,
            Indexed.AGRINT,
            file -> LimitFiles.jointInterchanges(file, blocks)));
    deck.market.minimumInterchanges.forEach(this::addMinimum);
    limits.addAll(
        read(Switch.ELECTRICAL, Indexed.RE, file -> LimitFiles.generationLimits(file, blocks)));
    limits.addAll(
        listed(
            Switch.SPECIAL_ELECTRICAL,
            () ->
                FormulaLimits.read(
                    KeyedLine.indexed(deck.folder, "RESTRICAO-ELETRICA-ESPECIAL"),
                    blocks,
                    deck.notes)));
    limits.addAll(
        read(
            Switch.MINIMUM_GENERATION,
            Indexed.GHMIN,
            file -> LimitFiles.minimumGeneration(file, deck)));
    curves =
        read(Switch.STORAGE_CURVES, Indexed.CURVA, file -> StorageCurve.read(file, deck.general));
    orders = read(Switch.GAS_IN_ADVANCE, Indexed.ADTERM, file -> GasOrder.read(file, blocks));
    losses = read(Switch.LOSSES, Indexed.LOSS, file -> Loss.read(file, blocks, deck.notes));
    pumps = listed(Switch.PUMPS, () -> Pump.read(deck));
    deck.folder
        .optional(Indexed.GTMINPAT)
        .filter(
            file ->
                file.rest().stream()
                    .skip(2)
                    .anyMatch(line -> !line.content().strip().matches("9+")))
        .ifPresent(
            file ->
                deck.notes.add(
                    Notes.Weight.DATA, file.name, "thermal minimums by block are left out"));
  }

  private <T> List<T> read(Switch which, Indexed name, Function<DeckFile, Collection<T>> reader) {
    if (!deck.general.switches.isOn(which)) {
      return List.of();
    }
    Optional<DeckFile> file = deck.folder.optional(name).filter(own -> own.size() > 0);
    if (file.isEmpty()) {
      deck.general.switches.noteWithoutData(which, deck.notes);
    }
    return file.map(own -> List.copyOf(reader.apply(own))).orElse(List.of());
  }

  private <T> List<T> listed(Switch which, Supplier<List<T>> reader) {
    if (!deck.general.switches.isOn(which)) {
      return List.of();
    }
    List<T> found = reader.get();
    if (found.isEmpty()) {
      deck.general.switches.noteWithoutData(which, deck.notes);
    }
    return found;
  }

  private void addMinimum(Market.Interchange least) {
    Limit limit =
        Limit.empty(
            Limit.Kind.MINIMUM_INTERCHANGE,
            "INTMIN " + deck.market.name(least.from()) + " to " + deck.market.name(least.to()),
            deck.folder.name(Indexed.SISTEMA));
    limit.parts().add(new Limit.Part(Limit.Source.INTERCHANGE, least.from(), least.to(), 1));
    for (YearMonth month : deck.general.months()) {
      for (int b = 0; b < deck.blocks.count() && least.mw().at(month) > 0; b++) {
        limit
            .spans()
            .add(
                new Limit.Span(
                    month,
                    month,
                    b + 1,
                    least.mw().at(month)
                        * deck.blocks.linkFactor(least.from(), least.to(), month, b),
                    Limit.Span.FREE.most()));
      }
    }
    limits.add(limit);
  }
}
