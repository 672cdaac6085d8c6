package org.forebay.tests.trust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.tests.support.RandomAssets;
import org.forebay.tests.support.Tables;

/**
 * A seeded case with every asset and a variant of it, and the same case with the variant's figures
 * typed in.
 */
final class RandomVariant {
  static final int STAGES = 3;

  /** A field that no other row changes, and the range of a scale that keeps the case valid. */
  private record Target(String table, String name, String field, double least, double most) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target("thermals", "Ship", "max_mw", 0.3, 1.5),
          new Target("thermals", "Ship", "cost_per_mwh", 0.5, 2),
          new Target("thermals", "Peak", "max_mw", 0, 1.2),
          new Target("thermals", "Peak", "cost_per_mwh", 0.5, 2),
          new Target("hydros", "H0", "capacity_mw", 0.2, 1),
          new Target("links", "AB", "max_mw", 0, 1.3),
          new Target("renewables", "Wind", "capacity_mw", 0, 1.5),
          new Target("batteries", "Cavern", "energy_mwh", 0.1, 3),
          new Target("batteries", "Cavern", "power_mw", 0, 1.5),
          new Target("contracts", "Buy", "max_mw", 0.6, 1.5),
          new Target("contracts", "Buy", "price_per_mwh", 0.2, 2),
          new Target("waterways", "Canal", "max_m3s", 1, 2),
          new Target("constraints", "Corridor", "max", 0.4, 1.5));

  final Tables withVariant;
  final Tables byHand;
  private final Random random;

  RandomVariant(long seed, boolean convex) {
    random = new Random(new SplittableRandom(seed + 21).nextLong());
    withVariant = base(seed, convex);
    byHand = base(seed, convex);
    List<Target> targets = new ArrayList<>(TARGETS);
    Collections.shuffle(targets, random);
    targets.subList(0, 1 + random.nextInt(3)).forEach(this::scale);
    switch ((int) (seed % 4)) {
      case 0 -> scaleDemand();
      case 1 -> scaleInflows();
      default -> {}
    }
  }

  private static Tables base(long seed, boolean convex) {
    Tables tables =
        RandomAssets.of(seed, STAGES, convex)
            .with("blocks", "block,share;peak,0.3;rest,0.7")
            .append("thermals", "Ship,A,5,90,70,no;Peak,B,,80,150,no")
            .with(
                "advance_orders",
                "name,thermal,lead_stages,initial_mw;Cargo,Ship," + (1 + seed % 2) + ",40");
    String[] lines = tables.texts().get("changes").split("\n", 2);
    return tables.with("changes", lines[0] + ",block,scale,variant;" + lines[1].strip());
  }

  private double factor(double least, double most) {
    return Math.round(20 * (least + (most - least) * random.nextDouble())) / 20.0;
  }

  private List<String[]> rows(String table) {
    return byHand.texts().get(table).lines().map(line -> line.split(",", -1)).toList();
  }

  private void scale(Target target) {
    int first = 1 + random.nextInt(STAGES);
    int last = first + random.nextInt(STAGES + 1 - first);
    double factor = factor(target.least(), target.most());
    List<String[]> rows = rows(target.table());
    double value =
        Double.parseDouble(
            rows.stream()
                .filter(row -> row[0].equals(target.name()))
                .findFirst()
                .orElseThrow()[List.of(rows.get(0)).indexOf(target.field())]);
    String lead = String.join(",", target.table(), target.name(), target.field());
    withVariant.append("changes", "%s,%d,%d,,,,%s,v".formatted(lead, first, last, factor));
    IntStream.rangeClosed(first, last)
        .forEach(
            stage ->
                byHand.append(
                    "changes", "%s,%d,%d,,%s".formatted(lead, stage, stage, value * factor)));
  }

  /**
   * Scales one block from some stage on. By hand, every stage, area, block and opening gets a row.
   */
  private void scaleDemand() {
    int first = 1 + random.nextInt(STAGES);
    String scaled = random.nextBoolean() ? "peak" : "rest";
    double factor = factor(0.5, 1.5);
    withVariant.append("changes", ",,demand_mw,%d,,,,%s,%s,v".formatted(first, scaled, factor));
    Map<String, Double> given = new HashMap<>();
    rows("demand").stream()
        .skip(1)
        .forEach(
            row ->
                given.put(
                    String.join(",", row[0], row[1], row[2], row.length > 4 ? row[4] : ""),
                    Double.valueOf(row[3])));
    byHand.with("demand", "stage,area,block,opening,mw");
    for (int stage = 1; stage <= STAGES; stage++) {
      for (String place : List.of(stage + ",A,", stage + ",B,")) {
        for (String block : List.of("peak", "rest")) {
          for (String opening : List.of("dry", "wet")) {
            double mw =
                Stream.of(block + "," + opening, "," + opening, block + ",", ",")
                    .map(rest -> place + rest)
                    .filter(given::containsKey)
                    .mapToDouble(given::get)
                    .findFirst()
                    .orElseThrow();
            byHand.append(
                "demand",
                place
                    + block
                    + ","
                    + opening
                    + ","
                    + (stage >= first && block.equals(scaled) ? factor * mw : mw));
          }
        }
      }
    }
  }

  private void scaleInflows() {
    int last = 1 + random.nextInt(STAGES);
    double factor = factor(0.5, 2);
    withVariant.append("changes", "hydros,H0,inflow_m3s,1,%d,,,,%s,v".formatted(last, factor));
    List<String[]> rows = rows("openings");
    rows.stream()
        .skip(1)
        .filter(row -> Integer.parseInt(row[0]) <= last)
        .forEach(row -> row[3] = Double.toString(factor * Double.parseDouble(row[3])));
    byHand.with(
        "openings",
        rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining(";")));
  }
}
