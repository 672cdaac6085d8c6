package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * A plant's tailrace level in m as a function of its outflow, for one level of the reservoir below.
 *
 * @param pieces by the outflow in m³/s that each starts at
 */
public record Tailrace(double lakeBelowM, NavigableMap<Double, PolynomialFunction> pieces) {
  private static final String FAMILY = "HIDRELETRICA-CURVAJUSANTE";
  private static final String COUNT = FAMILY + "-POLINOMIOPORPARTES";
  private static final String PIECE = COUNT + "-SEGMENTO";

  private record Key(int plant, int family) {
    static Key of(KeyedLine line) {
      return new Key(line.code(1, "the plant"), line.code(2, "the family"));
    }
  }

  static Tailrace of(double lakeBelowM, double[] coefficients) {
    return new Tailrace(
        lakeBelowM, new TreeMap<>(Map.of(0.0, new PolynomialFunction(coefficients))));
  }

  /** By plant, the families of polinjus.csv. */
  static Map<Integer, List<Tailrace>> read(DeckFolder folder, Notes notes) {
    List<KeyedLine> lines =
        KeyedLine.indexed(folder, "HIDRELETRICA-CADASTRO-RESERVATORIO-CURVAJUSANTE");
    Map<Key, NavigableMap<Double, PolynomialFunction>> pieces = new HashMap<>();
    for (KeyedLine line : lines) {
      if (line.keyword().equals(PIECE)) {
        notes.keepLast(
            pieces.computeIfAbsent(Key.of(line), key -> new TreeMap<>()),
            line.number(4, "the least outflow"),
            new PolynomialFunction(
                IntStream.range(0, 5).mapToDouble(k -> line.number(6 + k, "a" + k)).toArray()),
            line.line());
      }
    }
    Map<Key, Tailrace> declared = new LinkedHashMap<>();
    for (KeyedLine line : lines) {
      switch (line.keyword()) {
        case FAMILY ->
            notes.keepLast(
                declared,
                Key.of(line),
                new Tailrace(line.number(3, "the level"), piecesOf(line, pieces, 1)),
                line.line());
        case COUNT -> piecesOf(line, pieces, line.code(3, "the number of pieces"));
        case PIECE -> {
          // They are read above.
        }
        default ->
            notes.add(
                Notes.Weight.DATA,
                line.line().file(),
                "these keywords are not known, and are left out",
                line.keyword());
      }
    }
    lines.stream()
        .filter(line -> line.keyword().equals(PIECE) && !declared.containsKey(Key.of(line)))
        .forEach(
            line ->
                notes.add(
                    Notes.Weight.DATA,
                    line.line(),
                    "the pieces of families that are not declared are left out"));
    Map<Integer, List<Tailrace>> families = new HashMap<>();
    declared.forEach(
        (key, family) ->
            families.computeIfAbsent(key.plant(), plant -> new ArrayList<>()).add(family));
    return families;
  }

  private static NavigableMap<Double, PolynomialFunction> piecesOf(
      KeyedLine line, Map<Key, NavigableMap<Double, PolynomialFunction>> pieces, int fewest) {
    NavigableMap<Double, PolynomialFunction> own =
        pieces.getOrDefault(Key.of(line), new TreeMap<>());
    if (own.size() < fewest) {
      throw line.line()
          .fault(
              "the family has "
                  + own.size()
                  + " pieces, but needs "
                  + fewest
                  + ". Is the file cut off?");
    }
    return own;
  }

  public double levelM(double outflowM3s) {
    return requireNonNullElse(pieces.floorEntry(outflowM3s), pieces.firstEntry())
        .getValue()
        .value(outflowM3s);
  }

  /**
   * Between the two families nearest to a level of the reservoir below, and beyond them as the
   * last.
   */
  public static DoubleUnaryOperator between(List<Tailrace> families, double lakeBelowM) {
    List<Tailrace> sorted =
        families.stream().sorted(Comparator.comparingDouble(Tailrace::lakeBelowM)).toList();
    int above = (int) sorted.stream().filter(each -> each.lakeBelowM <= lakeBelowM).count();
    Tailrace low = sorted.get(Math.max(0, above - 1));
    Tailrace high = sorted.get(Math.min(sorted.size() - 1, above));
    double share =
        low == high ? 0 : (lakeBelowM - low.lakeBelowM) / (high.lakeBelowM - low.lakeBelowM);
    return m3s -> (1 - share) * low.levelM(m3s) + share * high.levelM(m3s);
  }
}
