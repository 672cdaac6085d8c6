package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** A hydro plant of the configuration confhd.dat, with all that the other files say of it. */
public final class DeckPlant {
  /** What modif.dat can set from a month on. */
  public enum Dated {
    VMAXT,
    VMINT,
    VMINP,
    VAZMINT,
    VAZMAXT,
    TURBMINT,
    TURBMAXT,
    CFUGA,
    CMONT
  }

  /** A unit that enters service. Its group counts from 0. */
  public record Unit(YearMonth month, int group) {}

  /** The filling of a new reservoir's dead volume. */
  public record Filling(YearMonth start, int months, double filledPercent) {}

  public final int code;
  public final String name;
  public final String place;
  public final int station;
  public final int downstream;
  public final int ree;
  public final Status status;
  public final int firstYear;
  public final int lastYear;
  public final PlantRecord data;
  public final List<Unit> newUnits = new ArrayList<>();
  public double initialPercent;
  public Optional<Filling> filling = Optional.empty();

  final boolean modified;

  /** The units that the register lists, which for a growing plant include those to come. */
  final int registeredUnits;

  private final Map<Dated, NavigableMap<YearMonth, List<DoubleSupplier>>> dated =
      new EnumMap<>(Dated.class);
  private final Map<YearMonth, Double> withdrawalsM3s = new HashMap<>();

  private final Blocks blocks;

  DeckPlant(DeckLine line, Blocks blocks, PlantRecord data) {
    this.blocks = blocks;
    this.data = data;
    code = line.code(2, 5, "the plant");
    name = line.required(7, 18, "the name");
    place = line.place();
    station = line.code(20, 23, "the station");
    downstream = line.whole(26, 29, "the downstream plant", 0, 9999);
    ree = line.code(31, 34, "the REE");
    initialPercent = line.number(36, 41, "the initial storage");
    status = Status.of(line, 45);
    modified = line.whole(50, 53, "the modification flag") == 1;
    firstYear = line.whole(59, 62, "the first history year", 1, 9999);
    lastYear = line.whole(68, 71, "the last history year", firstYear, 9999);
    registeredUnits = IntStream.of(data.unitsInService()).sum();
    if (status == Status.EE) {
      // It starts with only the units that modif.dat gives it.
      Arrays.fill(data.units, 0);
    }
  }

  /** Whether it only copies a real plant, so that its water counts for another REE. */
  public boolean isFictitious() {
    return name.toUpperCase(Locale.ROOT).startsWith("FICT");
  }

  /**
   * The values are asked for late, since a percentage depends on volumes that a later line may
   * change.
   */
  void set(Dated key, YearMonth from, List<DoubleSupplier> values, DeckLine line, Notes notes) {
    List<DoubleSupplier> earlier =
        dated.computeIfAbsent(key, absent -> new TreeMap<>()).put(from, values);
    // Official decks repeat some records word for word, which loses nothing.
    if (earlier != null && !figures(earlier).equals(figures(values))) {
      notes.repeated(line);
    }
  }

  private static List<Double> figures(List<DoubleSupplier> values) {
    return values.stream().map(DoubleSupplier::getAsDouble).toList();
  }

  public boolean has(Dated key) {
    return dated.containsKey(key);
  }

  /** The value of the last record up to a month. Volumes are in hm³. */
  public double at(Dated key, YearMonth month, double otherwise) {
    return at(key, month, 0, otherwise);
  }

  /** The same for a load block, counted from 0. One without a value has that of the first. */
  public double at(Dated key, YearMonth month, int block, double otherwise) {
    return values(key, month)
        .map(values -> values.get(block < values.size() ? block : 0).getAsDouble())
        .orElse(otherwise);
  }

  private Optional<List<DoubleSupplier>> values(Dated key, YearMonth month) {
    return Optional.ofNullable(dated.get(key))
        .map(records -> records.floorEntry(month))
        .map(Map.Entry::getValue);
  }

  /** Whether the load blocks have different values in a month. */
  public boolean differsByBlock(Dated key, YearMonth month) {
    return IntStream.range(1, blocks.count())
        .anyMatch(b -> at(key, month, b, 0) != at(key, month, 0));
  }

  /** The second and lower minimum outflow, which has a penalty of its own, or 0. */
  public double secondMinOutflowM3s(YearMonth month) {
    return values(Dated.VAZMINT, month)
        .map(values -> values.size() > 1 ? values.get(1).getAsDouble() : 0)
        .orElse(data.secondMinOutflowM3s);
  }

  void withdraw(YearMonth month, double m3s) {
    withdrawalsM3s.merge(month, m3s, Double::sum);
  }

  /** Negative where water is returned. */
  public double withdrawalM3s(YearMonth month) {
    return withdrawalsM3s.getOrDefault(month, 0.0);
  }

  /** Whether it is built and filled. A new plant without a filling is so from its first unit on. */
  public boolean isReady(YearMonth month) {
    return status != Status.NE
        || filling
            .map(own -> !month.isBefore(own.start().plusMonths(own.months())))
            .orElseGet(() -> newUnits.stream().anyMatch(unit -> !month.isBefore(unit.month())));
  }

  /** The units in service by group. */
  public int[] units(YearMonth month) {
    int[] counts = status == Status.NE ? new int[PlantRecord.GROUPS] : data.unitsInService();
    newUnits.stream()
        .filter(unit -> !month.isBefore(unit.month()))
        .forEach(unit -> counts[unit.group()]++);
    return counts;
  }

  public double tailraceM(YearMonth month) {
    return at(Dated.CFUGA, month, data.meanTailraceM);
  }

  /** The mean net head up to a share of the useful volume. */
  public double headM(YearMonth month, double share) {
    return data.netHeadM(at(Dated.CMONT, month, data.meanLevelM(share)), tailraceM(month));
  }

  /** NEWAVE's equivalent productivity, in MW per m³/s. */
  public double productivity(YearMonth month) {
    return data.specificProductivity * headM(month, 1);
  }

  /** What the available turbines may pass, as the mean of the load blocks. */
  public double turbineMaxM3s(YearMonth month) {
    return blocks.mean(month, block -> turbineMaxM3s(month, block));
  }

  private double turbineMaxM3s(YearMonth month, int block) {
    return Math.min(
        at(Dated.TURBMAXT, month, block, Double.MAX_VALUE),
        data.maxFlowM3s(units(month), headM(month, 1)));
  }

  /** What they must pass, as the mean of the load blocks. */
  public double turbineMinM3s(YearMonth month) {
    return blocks.mean(
        month, block -> Math.min(turbineMaxM3s(month, block), at(Dated.TURBMINT, month, block, 0)));
  }

  /** In MW per m³/s, with the reservoir full. */
  public double fullProductivity(YearMonth month) {
    double levelM =
        new PolynomialFunction(data.level).value(data.monthly ? data.maxHm3 : data.referenceHm3);
    return data.specificProductivity
        * data.netHeadM(at(Dated.CMONT, month, levelM), tailraceM(month));
  }
}
