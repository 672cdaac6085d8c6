package org.forebay.tests.support;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds every table of assets to a {@linkplain RandomSystems random system}, with figures that
 * differ by opening.
 */
public final class RandomAssets {
  private final Random random;
  private final Tables tables;
  private final int plants;

  private RandomAssets(long seed, Tables tables) {
    this.random = new Random(new SplittableRandom(~seed).nextLong());
    this.tables = tables;
    this.plants = (int) tables.texts().get("hydros").lines().count() - 1;
  }

  /** A system whose cost may be of either sign. */
  public static Tables of(long seed, int stages, boolean convex) {
    var system = new RandomAssets(seed, RandomSystems.of(seed, stages, convex));
    system.addAssets();
    system.addConstraints();
    system.addUncertainty(stages);
    return system.tables;
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private String area() {
    return random.nextBoolean() ? "A" : "B";
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private void addAssets() {
    tables
        .with("links", "name,from,to,max_mw,cost_per_mwh,loss_share")
        .append("links", row("AB", "A", "B", between(20, 200), 1, between(0, 15) / 100.0))
        .append("links", row("BA", "B", "A", between(20, 200), 1, ""));
    tables
        .with("waterways", "name,from,to,max_m3s,min_m3s,pump_mw_per_m3s,area,cost_per_hm3")
        .append(
            "waterways",
            row("Canal", "H0", "", between(10, 40), between(0, 8), "", "", between(-3000, 900)));
    if (plants > 1) {
      tables.append(
          "waterways",
          row(
              "Pump",
              "H" + (plants - 1),
              "H0",
              between(10, 50),
              "",
              between(28, 32) / 10.0,
              random.nextBoolean() ? area() : "",
              ""));
    }
    tables
        .with("renewables", "name,area,capacity_mw,cost_per_mwh")
        .append("renewables", row("Wind", area(), between(50, 300), between(-5, 5)));
    tables
        .with("batteries", "name,area,power_mw,energy_mwh,efficiency,cycles_per_day,initial_mwh")
        .append("batteries", row("Cells", area(), between(10, 60), between(50, 300), "", "", ""))
        .append(
            "batteries",
            row(
                "Cavern",
                area(),
                between(10, 60),
                12_000,
                between(60, 95) / 100.0,
                between(2, 9) / 100.0,
                between(0, 12_000)));
    tables
        .with("contracts", "name,area,direction,min_mw,max_mw,price_per_mwh")
        .append(
            "contracts",
            row("Buy", area(), "buy", between(0, 10), between(20, 80), between(30, 140)))
        .append(
            "contracts",
            row("Sell", area(), "sell", between(0, 25), between(40, 250), between(20, 300)));
    tables
        .with("end_values", "cut,intercept,H0,Cavern")
        .append(
            "end_values",
            row("low", between(5, 20) * 1e6, -between(20_000, 40_000), -between(40, 90)))
        .append("end_values", row("high", between(-5, 3) * 1e6, -between(0, 15_000), ""));
  }

  private void addConstraints() {
    tables
        .with("constraints", "name,per,min,max,penalty")
        .append(
            "constraints",
            row("Corridor", "block", between(-20, 10), between(40, 120), between(5, 200)))
        .append("constraints", row("Fuel", "stage", "", between(20, 80), between(5, 60) * 1000))
        .append("constraints", row("River", "stage", between(-20, 30), "", between(5, 60) * 1000))
        .with(
            "terms",
            "constraint,table,name,variable,coefficient;Corridor,links,AB,flow_mw,1;Corridor,hydros,H0,generation_mw,0.4;Corridor,batteries,Cells,charge_mw,-1;Corridor,renewables,Wind,generation_mw,0.2")
        .append(
            "terms",
            "Fuel,thermals,T0,generation_mw,1;Fuel,contracts,Buy,mw,0.5;Fuel,batteries,Cavern,energy_mwh,-0.001")
        .append(
            "terms",
            "River,hydros,H0,outflow_m3s,1;River,hydros,H0,inflow_m3s,-0.5;River,hydros,H0,volume_hm3,0.01;River,waterways,Canal,flow_m3s,1");
  }

  private void addUncertainty(int stages) {
    tables
        .with("availability", "stage,month,opening,Wind")
        .append("availability", row("", "", "", 0.4))
        .append("availability", row("", "", "dry", between(0, 100) / 100.0))
        .append("availability", row("", 2, "wet", between(0, 100) / 100.0));
    tables.with("changes", "table,name,field,from_stage,to_stage,opening,value");
    for (String change :
        List.of(
            row("hydros", "H0", "spill_max_m3s", 1, "", "", between(0, 30)),
            row("hydros", "H0", "turbine_max_m3s", 2, 2, "wet", between(30, 80)),
            row("thermals", "T1", "cost_per_mwh", 1, "", "dry", between(5, 15)),
            row("links", "BA", "max_mw", 2, "", "dry", between(0, 40)),
            row("links", "AB", "loss_share", stages, "", "wet", 0.2),
            row("contracts", "Sell", "price_per_mwh", 1, "", "dry", between(100, 400)),
            row("contracts", "Sell", "min_mw", 2, "", "wet", between(0, 40)),
            row("batteries", "Cavern", "efficiency", 1, "", "wet", 0.5),
            row("waterways", "Canal", "min_m3s", 2, "", "dry", between(0, 10)),
            row("constraints", "Fuel", "min", 1, "", "wet", between(0, 20)),
            row("constraints", "River", "max", 2, "", "dry", between(30, 60)))) {
      tables.append("changes", change);
    }
    tables
        .replace("demand", "stage,area,block,mw", "stage,area,block,mw,opening")
        .append("demand", row(stages, area(), "", between(40, 200) * plants, "dry"));
  }
}
