package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Notes.Weight;

/** Applies modif.dat to the plants. */
final class Modifications {
  private final DeckLine line;
  private final String keyword;
  private final String[] words;
  private final Notes notes;

  /** How many of the words have been read. */
  private int used;

  private Modifications(DeckLine line, Notes notes) {
    this.notes = notes;
    this.line = line;
    keyword = line.required(2, 9, "the keyword").toUpperCase(Locale.ROOT);
    words = line.text(11, 70).split("\\s+|(?<=[\\d.])(?=')");
  }

  static void apply(
      DeckFile file,
      Map<Integer, DeckPlant> plants,
      IntFunction<String> names,
      Switches switches,
      int blocks) {
    Notes notes = file.notes;
    Optional<DeckPlant> plant = Optional.empty();
    boolean inBlock = false;
    for (DeckLine line : file.skip(2).rest()) {
      var record = new Modifications(line, notes);
      if (record.keyword.equals("USINA")) {
        inBlock = true;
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
      } else if (plant.isPresent()) {
        record.apply(plant.get(), switches, blocks);
      } else if (!inBlock) {
        notes.add(Weight.DATA, line, "records before the first USINA are left out");
      }
    }
  }

  private void apply(DeckPlant plant, Switches switches, int blocks) {
    if (!change(plant.data) && !schedule(plant, switches, blocks)) {
      notes.add(Weight.DATA, line.file(), "the keyword " + keyword + " is left out", plant.name);
    } else if (hasNumber(used)) {
      notes.add(Weight.DATA, line, "values beyond those that " + keyword + " takes are left out");
    }
  }

  /** Any other word after a keyword's values is a comment. */
  private boolean hasNumber(int index) {
    return index < words.length && words[index].matches("[-+]?\\.?\\d.*");
  }

  private String word(int index, String field) {
    if (index >= words.length || words[index].isEmpty()) {
      throw line.fault("the " + field + " of " + keyword + " is missing. Is the file cut off?");
    }
    used = Math.max(used, index + 1);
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
      case "VAZMIN" -> {
        data.minOutflowM3s = number(0);
        data.secondMinOutflowM3s = secondMinimum(0);
      }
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
  private boolean schedule(DeckPlant plant, Switches switches, int blocks) {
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
      used = words.length;
      return true;
    }
    String year = word(1, "year").toUpperCase(Locale.ROOT);
    if (year.equals("PRE") || year.equals("POS")) {
      notes.add(
          Weight.DATA,
          line.file(),
          "values for PRE and POS years are left out, and post-study years repeat the last one",
          plant.name + " " + keyword);
      used = words.length;
      return true;
    }
    YearMonth from = YearMonth.of(whole(1, "year", 1, 9999), whole(0, "month", 1, 12));
    List<DoubleSupplier> values =
        switch (key.get()) {
          case VMAXT, VMINT, VMINP -> List.of(volume(2, plant.data));
          case VAZMINT -> fixed(DoubleStream.of(number(2), secondMinimum(2)));
          case TURBMAXT, TURBMINT, VAZMAXT -> byBlock(2, blocks);
          case CFUGA, CMONT -> fixed(DoubleStream.of(number(2)));
        };
    plant.set(key.get(), from, values, line, notes);
    return true;
  }

  private static List<DoubleSupplier> fixed(DoubleStream values) {
    return values.<DoubleSupplier>mapToObj(value -> () -> value).toList();
  }

  /** The lower flow that may follow the minimum outflow at some word, or 0. */
  private double secondMinimum(int first) {
    double second = hasNumber(first + 1) ? number(first + 1) : 0;
    if (second > number(first)) {
      notes.add(Weight.DATA, line, "a second minimum flow above the first is left out");
      return 0;
    }
    return second;
  }

  /** One flow for all load blocks, or one for each. */
  private List<DoubleSupplier> byBlock(int first, int blocks) {
    List<DoubleSupplier> flows =
        fixed(
            IntStream.range(first, first + blocks)
                .takeWhile(index -> index == first || hasNumber(index))
                .mapToDouble(this::number));
    if (flows.size() > 1 && flows.size() < blocks) {
      notes.add(
          Weight.DATA,
          line,
          keyword + " has fewer values than load blocks, so the others take the first");
    }
    return flows;
  }
}
