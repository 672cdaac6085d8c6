package org.forebay.format.newave.deck;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Notes.Weight;

/** A whole deck. */
public final class Deck {
  /**
   * An equivalent reservoir.
   *
   * @param aggregatedFrom the first month in which NEWAVE merges its plants, in a hybrid deck
   */
  public record Ree(int code, String name, int subsystem, Optional<YearMonth> aggregatedFrom) {}

  /** NEWAVE's alpha and lambda. */
  public record Cvar(double tailPercent, double weightPercent) {}

  public final Notes notes = new Notes();
  public final DeckFolder folder;
  public final General general;
  public final Market market;
  public final Blocks blocks;
  public final Map<Integer, Ree> rees = new LinkedHashMap<>();
  public final Map<Integer, DeckPlant> hydros;
  public final List<ThermalPlant> thermals;
  public final StationFlows flows;
  public final Optional<Cvar> cvar;
  public final Penalties penalties;
  public final Operation operation;

  /** By plant, the curves that replace those of the register. */
  public final Map<Integer, List<Tailrace>> tailraces;

  /**
   * Reads a folder.
   *
   * @throws DeckException at the first fault
   */
  public Deck(Path path) throws IOException {
    folder = new DeckFolder(path, notes);
    general = new General(folder.text(DeckFolder.Indexed.DGER), notes);
    market = new Market(folder, general);
    blocks =
        new Blocks(folder.text(DeckFolder.Indexed.PATAMAR), general, market.loadedSubsystems());
    folder.text(DeckFolder.Indexed.REE).skip(3).until("999", "the REEs", this::addRee);
    hydros = HydroFiles.read(folder, general, blocks, List.copyOf(rees.keySet()), notes);
    thermals = ThermalFiles.read(folder, general, market, notes);
    flows = new StationFlows(folder, general, hydros.values(), notes);
    cvar = general.switches.isOn(Switch.CVAR) ? Optional.of(readCvar()) : Optional.empty();
    penalties = new Penalties(folder, notes);
    operation = new Operation(this);
    tailraces = Tailrace.read(folder, notes);
  }

  /** A plant's name, or words with its code if it is not in the study. */
  public String hydroName(int code) {
    return Optional.ofNullable(hydros.get(code)).map(plant -> plant.name).orElse("plant " + code);
  }

  private void addRee(DeckLine line) {
    int code = line.code(2, 4, "the REE");
    Optional<YearMonth> month =
        line.hasDate(24)
            ? Optional.of(line.date(24, "the first aggregated month"))
            : Optional.empty();
    notes.keepLast(
        rees, code, new Ree(code, line.text(6, 15), market.subsystem(line, 19, 21), month), line);
  }

  private Cvar readCvar() {
    DeckLine line = folder.text(DeckFolder.Indexed.CVAR).line(3, "alpha and lambda");
    if (general.switches.get(Switch.CVAR) == 2) {
      notes.add(
          Weight.DATA,
          line.file(),
          "alpha and lambda by month are left out, and the constant ones hold throughout");
    }
    line.required(15, 19, "lambda");
    return new Cvar(line.number(8, 12, "alpha"), line.number(15, 19, "lambda"));
  }

  /** A plant and those below it as the configuration links them, fictitious ones included. */
  public Stream<DeckPlant> downward(DeckPlant top) {
    DeckPlant next = hydros.get(top.downstream);
    return next == null ? Stream.of(top) : Stream.concat(Stream.of(top), downward(next));
  }

  /**
   * A REE's stored energy as NEWAVE counts it in the first month, in MW-month: the most, or the
   * initial.
   */
  public double storedEnergy(int ree, boolean initial) {
    ToDoubleFunction<DeckPlant> share = plant -> initial ? plant.initialPercent / 100 : 1;
    return reservoirs(ree)
        .mapToDouble(
            top ->
                share.applyAsDouble(top)
                    * (top.data.maxHm3 - top.data.minHm3)
                    * mwMonthPerHm3(top, share))
        .sum();
  }

  private static boolean exists(DeckPlant plant) {
    return plant.status == Status.EX || plant.status == Status.EE;
  }

  /** The plants that count in a REE's stored energy at the start, fictitious ones included. */
  public Stream<DeckPlant> reservoirs(int ree) {
    return hydros.values().stream()
        .filter(plant -> exists(plant) && plant.ree == ree && plant.data.monthly);
  }

  /** What a reservoir's water gives on its way down, with each reservoir filled to some share. */
  public double mwMonthPerHm3(DeckPlant top, ToDoubleFunction<DeckPlant> share) {
    return downward(top)
            .filter(Deck::exists)
            .mapToDouble(
                plant ->
                    plant.data.specificProductivity
                        * plant.headM(general.start(), share.applyAsDouble(plant)))
            .sum()
        / HM3_A_MONTH;
  }

  /** What 1 m³/s moves in NEWAVE's one length of month. */
  public static final double HM3_A_MONTH = 2.63;
}
