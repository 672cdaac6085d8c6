package org.forebay.tests.support;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded long cascades with coarse grids, small enough for a general solver to finish their trees.
 */
public final class RandomCascades {
  private final Random random;
  private final Tables tables = new Tables();
  private final int plants;

  private RandomCascades(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    plants = between(4, 6);
  }

  /**
   * Two stages and two paths. The plants evaporate, spill and have negative inflows, and every
   * other system has a pump and a canal. Some factors fall with the flow, and some fall or stay
   * level as the volume rises.
   */
  public static Tables of(long seed) {
    var system = new RandomCascades(seed);
    system.addPlants((int) seed);
    system.addInflows();
    int load = 75 * system.plants;
    system
        .tables
        .with(
            "study",
            "key,value;stages,2;start,2024-01;deficit_cost,900;violation_cost_per_hm3,2000000")
        .with("demand", "stage,mw;" + row(1, load) + ";" + row(2, load + system.between(0, 80)))
        .with("thermals", "name,max_mw,cost_per_mwh;Coal,60,30;Gas,90,110;Oil,120,320");
    if (seed % 2 == 0) {
      system.tables.with(
          "waterways",
          "name,from,to,max_m3s,pump_mw_per_m3s,cost_per_hm3;"
              + row("Pump", "H1", "H0", system.between(20, 60), 1.6, "")
              + ";"
              + row("Canal", "H2", "H" + (system.plants - 1), system.between(20, 60), "", ""));
    }
    return system.tables;
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private void addPlants(int firstKind) {
    tables
        .with(
            "hydros",
            "name,downstream,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,outflow_min_m3s,factor_mw_per_m3s,specific_productivity")
        .with("production", "hydro,volume_hm3,factor_mw_per_m3s")
        .with("curves", "hydro,curve,a0,a1,a2")
        .with("grid", "hydro,axis,value")
        .with("evaporation", "hydro,month,mm");
    for (int i = 0; i < plants; i++) {
      String name = "H" + i;
      int kind = (firstKind + i) % 5;
      int min = between(0, 150);
      int max = kind == 4 ? min : min + between(200, 900);
      int flow = between(70, 130) + 25 * i;
      tables
          .append(
              "hydros",
              row(
                  name,
                  i + 1 < plants ? "H" + Math.min(plants - 1, i + 1 + between(0, 3) / 3) : "",
                  min,
                  max,
                  between(min, max),
                  flow,
                  flow * between(80, 130) / 100,
                  between(0, 2) * 3,
                  kind == 4 ? 0.7 : "",
                  kind == 1 ? 0.009 : ""))
          .append(
              "curves",
              row(name, "forebay", 170, 0.08, -2e-5)
                  + ";"
                  + row(name, "tailrace", 100, 0.06, 0)
                  + ";"
                  + row(name, "area", -150, 1, 0))
          .append(
              "evaporation", row(name, 1, between(-80, 200)) + ";" + row(name, 2, between(0, 200)));
      if (kind != 4) {
        addGrid(name, kind, min, max, flow);
      }
    }
  }

  private void addGrid(String name, int kind, int min, int max, int flow) {
    int middle = min + (max - min) * between(35, 65) / 100;
    if (kind != 1) {
      tables.append(
          "production",
          row(name, min, kind == 3 ? 0.8 : 0.5)
              + ";"
              + row(name, middle, kind == 3 ? 0.7 : kind == 2 ? 1.2 : 0.9)
              + ";"
              + row(name, max, kind == 2 ? 1.05 : 1.15));
    }
    IntStream.of(min, (min + middle) / 2, middle, max)
        .forEach(volume -> tables.append("grid", row(name, "volume", volume)));
    IntStream.of(0, flow * between(35, 65) / 100, flow)
        .forEach(value -> tables.append("grid", row(name, "flow", value)));
  }

  private void addInflows() {
    tables.with(
        "openings",
        "stage,opening," + row(IntStream.range(0, plants).mapToObj(i -> "H" + i).toArray()));
    addOpening(1, "known", -10, 50);
    addOpening(2, "dry", -20, 15);
    addOpening(2, "wet", 40, 400);
  }

  private void addOpening(int stage, String name, int low, int high) {
    tables.append(
        "openings",
        row(
            stage,
            name,
            row(IntStream.range(0, plants).mapToObj(i -> between(low, high)).toArray())));
  }
}
