package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Notes.Weight;

/** Applies modif.dat to the plants. */
final class Modifications {
  private final DeckLine line;
  private final String keyword;
  private final String[] words;

  private Modifications(DeckLine line) {
    this.line = line;
    keyword = line.required(2, 9, "the keyword").toUpperCase(Locale.ROOT);
    words = line.text(11, 70).split("\\s+|(?<=[\\d.])(?=')");
  }

  static void apply(
      DeckFile file,
      Map<Integer, DeckPlant> plants,
      IntFunction<String> names,
      Switches switches,
      Notes notes) {
    Optional<DeckPlant> plant = Optional.empty();
    for (DeckLine line : file.skip(2).rest()) {
      var record = new Modifications(line);
      if (record.keyword.equals("USINA")) {
        int code = record.whole(0, "plant", 1, 9999);
        plant = Optional.ofNullable(plants.get(code)).filter(own -> own.modified);
        if (!plants.containsKey(code)) {
          notes.add(
              file.name,
              "the blocks of plants that are not in the study are not applied",
              names.apply(code));
        } else if (plant.isEmpty()) {
          notes.add(
              Weight.DATA,
              file.name,
              "the blocks of plants whose flag in the configuration is 0 are not applied",
              names.apply(code));
        }
      } else if (plant.isPresent()
          && !record.change(plant.get().data)
          && !record.schedule(plant.get(), switches, notes)) {
        notes.add(
            Weight.DATA,
            file.name,
            "the keyword " + record.keyword + " is left out",
            plant.get().name);
      }
    }
  }

  private String word(int index, String field) {
    if (index >= words.length || words[index].isEmpty()) {
      throw line.fault("the " + field + " of " + keyword + " is missing. Is the file cut off?");
    }
    return words[index];
  }

  private double number(int index) {
    return line.parse(word(index, "value"), "the value of " + keyword);
  }

  private int whole(int index, String field, int least, int most) {
    String what = "the " + field + " of " + keyword;
    return line.within(line.parse(word(index, field), what), least, most, what);
  }

  private int group(int index) {
    return whole(index, "group", 1, PlantRecord.GROUPS) - 1;
  }

  private DoubleSupplier volume(int index, PlantRecord data) {
    double value = number(index);
    String unit = word(index + 1, "unit").replace("'", "");
    if (!unit.matches("[%hH]")) {
      throw line.fault("the unit of " + keyword + " is \"" + unit + "\", but must be 'h' or '%'.");
    }
    return () -> unit.equals("%") ? data.minHm3 + value / 100 * (data.maxHm3 - data.minHm3) : value;
  }

  /** Returns whether the keyword is one that changes the register. */
  private boolean change(PlantRecord data) {
    switch (keyword) {
      case "VOLMIN" -> data.minHm3 = volume(0, data).getAsDouble();
      case "VOLMAX" -> data.maxHm3 = volume(0, data).getAsDouble();
      case "VAZMIN" -> data.minOutflowM3s = number(0);
      case "NUMCNJ" -> data.groups = whole(0, "count", 0, PlantRecord.GROUPS);
      case "NUMMAQ" -> data.units[group(1)] = whole(0, "count", 0, 999);
      case "POTEFE", "POTEF" -> data.unitMw[group(1)] = number(0);
      case "VOLCOTA" -> data.level = IntStream.range(0, 5).mapToDouble(this::number).toArray();
      case "COTAREA" -> data.area = IntStream.range(0, 5).mapToDouble(this::number).toArray();
      case "TEIF" -> data.forcedOutagePercent = number(0);
      case "IP" -> data.plannedOutagePercent = number(0);
      case "PRODESP" -> data.specificProductivity = number(0);
      case "PERDHIDR" -> data.loss = number(0);
      case "COEFEVAP" ->
          data.evaporationMm[whole(1, "month", 1, 12) - 1] = (int) Math.round(number(0));
      case "CDESVIO" -> {
        data.channelTo = whole(0, "plant", 0, 9999);
        data.channelM3s = words.length > 1 ? Optional.of(number(1)) : Optional.empty();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the keyword is a dated one. */
  private boolean schedule(DeckPlant plant, Switches switches, Notes notes) {
    Optional<DeckPlant.Dated> key =
        Stream.of(DeckPlant.Dated.values()).filter(each -> each.name().equals(keyword)).findFirst();
    if (key.isEmpty()) {
      return false;
    }
    if (!switches.allows(key.get())) {
      Switch off =
          switch (key.get()) {
            case VMINP -> Switch.STORAGE_CURVES;
            case VAZMAXT -> Switch.MAXIMUM_OUTFLOW;
            default -> Switch.TURBINE_LIMITS;
          };
      notes.add(
          line.file(),
          keyword + " is not applied, since dger.dat switches it off (" + switches.place(off) + ")",
          plant.name);
      return true;
    }
    String year = word(1, "year").toUpperCase(Locale.ROOT);
    if (year.equals("PRE") || year.equals("POS")) {
      notes.add(
          Weight.DATA,
          line.file(),
          "values for PRE and POS years are left out, and post-study years repeat the last one",
          plant.name + " " + keyword);
      return true;
    }
    YearMonth from = YearMonth.of(whole(1, "year", 1, 9999), whole(0, "month", 1, 12));
    double value = number(2);
    plant.set(key.get(), from, keyword.startsWith("VM") ? volume(2, plant.data) : () -> value);
    return true;
  }
}
