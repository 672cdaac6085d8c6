package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.format.newave.deck.Notes.Weight;

/** Reads confhd.dat, hidr.dat, modif.dat, exph.dat and dsvagua.dat. */
final class HydroFiles {
  private HydroFiles() {}

  /** The plants by their code, in the order of the configuration. */
  static Map<Integer, DeckPlant> read(
      DeckFolder folder, General general, Blocks blocks, List<Integer> rees, Notes notes) {
    byte[] register = folder.bytes("hidr.dat");
    Map<Integer, DeckPlant> plants = new LinkedHashMap<>();
    for (DeckLine line : folder.text(DeckFolder.Indexed.CONFHD).skip(2).rest()) {
      int code = line.code(2, 5, "the plant");
      var plant =
          new DeckPlant(
              line,
              blocks,
              PlantRecord.read(folder.spelled("hidr.dat"), register, code)
                  .orElseThrow(
                      () ->
                          line.fault(
                              "the plant (columns 2-5) is "
                                  + code
                                  + ", which "
                                  + folder.spelled("hidr.dat")
                                  + " has no record of.")));
      if (plants.containsKey(code)) {
        throw line.fault("the plant (columns 2-5) is " + code + ", as on an earlier line.");
      }
      plants.put(code, plant);
      if (!rees.contains(plant.ree)) {
        throw line.fault(
            "the REE (columns 31-34) is " + plant.ree + ", but the REEs are " + rees + ".");
      }
      if (!general.isOn(General.Key.STORAGE_BY_PLANT)) {
        plant.initialPercent = general.initialPercent(rees.indexOf(plant.ree));
        notes.add(
            Weight.APPROXIMATION,
            folder.name(DeckFolder.Indexed.DGER),
            "the initial storage is given by REE, so each reservoir starts at its REE's"
                + " percentage");
      }
    }
    if (plants.isEmpty()) {
      throw new DeckException(
          folder.name(DeckFolder.Indexed.CONFHD) + ", line 3",
          "the file is cut off before the first plant.");
    }
    plants.values().forEach(plant -> checkCascade(plant, plants));
    IntFunction<String> names =
        code ->
            Optional.ofNullable(plants.get(code))
                .map(plant -> plant.name)
                .orElseGet(() -> PlantRecord.name(register, code));
    Modifications.apply(
        folder.text(DeckFolder.Indexed.MODIF), plants, names, general.switches, blocks.count());
    if (plants.values().stream()
        .anyMatch(plant -> plant.status == Status.EE || plant.status == Status.NE)) {
      expand(folder.text(DeckFolder.Indexed.EXPH), plants, names, notes);
      plants.values().stream()
          .filter(HydroFiles::staysShortOfUnits)
          .forEach(
              plant ->
                  notes.add(
                      Weight.DATA,
                      folder.name(DeckFolder.Indexed.CONFHD),
                      "an EE plant has only the units that NUMMAQ and the expansion give it, so these never reach their register's",
                      plant.name));
    }
    if (general.isOn(General.Key.WITHDRAWALS)) {
      withdraw(folder.text(DeckFolder.Indexed.DSVAGUA), plants, names, notes);
    }
    return plants;
  }

  private static boolean staysShortOfUnits(DeckPlant plant) {
    return plant.status == Status.EE
        && IntStream.of(plant.units(YearMonth.of(9999, 12))).sum() < plant.registeredUnits;
  }

  private static void checkCascade(DeckPlant top, Map<Integer, DeckPlant> plants) {
    DeckPlant plant = top;
    for (int steps = 0; plant.downstream != 0; steps++) {
      boolean known = plants.containsKey(plant.downstream);
      if (!known || steps > plants.size()) {
        throw new DeckException(
            plant.place,
            "the downstream plant (columns 26-29) is "
                + plant.downstream
                + (!known
                    ? ", which the file does not have. Is it cut off?"
                    : ", which makes a cycle."));
      }
      plant = requireNonNull(plants.get(plant.downstream));
    }
  }

  private static void expand(
      DeckFile file, Map<Integer, DeckPlant> plants, IntFunction<String> names, Notes notes) {
    file.skip(3);
    while (file.hasNext()) {
      DeckLine first = file.next("a plant");
      if (first.text(1, 4).equals("9999")) {
        continue;
      }
      int code = first.code(1, 4, "the plant");
      Optional<DeckPlant> plant =
          Optional.ofNullable(plants.get(code))
              .filter(own -> own.status == Status.EE || own.status == Status.NE);
      if (plant.isEmpty()) {
        notes.add(
            file.name,
            "the expansion of plants whose status is not EE or NE is left out",
            names.apply(code));
      }
      if (plant.isPresent() && first.hasDate(19)) {
        plant.get().filling.ifPresent(earlier -> notes.repeated(first));
        plant.get().filling =
            Optional.of(
                new DeckPlant.Filling(
                    first.date(19, "the filling"),
                    first.whole(32, 33, "the months of filling", 0, 99),
                    first.number(38, 42, "the share that is filled")));
      }
      Consumer<DeckLine> unit =
          line -> {
            if (plant.isPresent() && line != first && line.hasDate(19)) {
              notes.add(
                  Weight.DATA,
                  line,
                  "a filling counts only on the first line of its plant, so these are left out");
            }
            if (plant.isPresent() && line.has(45, 65)) {
              plant
                  .get()
                  .newUnits
                  .add(
                      new DeckPlant.Unit(
                          line.date(45, "the unit"),
                          line.whole(65, 65, "the group", 1, PlantRecord.GROUPS) - 1));
            }
          };
      unit.accept(first);
      file.until("9999", "the plant's block", unit);
    }
  }

  private static void withdraw(
      DeckFile file, Map<Integer, DeckPlant> plants, IntFunction<String> names, Notes notes) {
    file.skip(2)
        .until(
            "9999",
            "the withdrawals",
            line -> {
              int code = line.code(6, 9, "the plant");
              int year = line.whole(1, 4, "the year", 1, 9999);
              double[] flows = line.months(10, 7, 7, "the flow");
              DeckPlant plant = plants.get(code);
              if (!plants.containsKey(code)) {
                notes.add(
                    file.name,
                    "the withdrawals of plants that are not in the study are left out",
                    names.apply(code));
                return;
              }
              if (plant.status == Status.NC && DoubleStream.of(flows).anyMatch(m3s -> m3s != 0)) {
                notes.add(
                    Weight.DATA,
                    file.name,
                    "the withdrawals of plants with the status NC are left out",
                    plant.name);
              }
              for (int m = 0; m < flows.length; m++) {
                plant.withdraw(YearMonth.of(year, m + 1), -flows[m]);
              }
            });
  }
}
