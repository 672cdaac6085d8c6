package org.forebay.tests.support;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded small systems that use every part of the reference model. */
public final class RandomSystems {
  private final Random random;
  private final Tables tables = new Tables();
  private final int stages;
  private final int plants;

  private RandomSystems(long seed, int stages, int mostPlants) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.stages = stages;
    this.plants = 1 + random.nextInt(mostPlants);
  }

  /** Two openings a stage. Without {@code convex}, it has grids and commitment. */
  public static Tables of(long seed, int stages, boolean convex) {
    return of(seed, stages, convex, 3);
  }

  private static Tables of(long seed, int stages, boolean convex, int mostPlants) {
    var system = new RandomSystems(seed, stages, mostPlants);
    system.tables.with(
        "study",
        "key,value;stages,"
            + stages
            + ";start,2024-01;discount_rate,0.1;surplus_cost,20;violation_cost_per_hm3,2000000");
    system.addNetwork();
    system.addHydros(convex);
    system.addThermals(convex);
    system.addOpenings();
    return system.tables;
  }

  /**
   * A non-convex system whose units have start-up costs and minimum times. A longer one has one
   * plant, so that a general solver can finish its tree.
   */
  public static Tables withStartUps(long seed, int stages) {
    var system = new RandomSystems(~seed, stages, 1);
    Tables tables =
        of(seed, stages, false, stages > 2 ? 1 : 3)
            .without("segments")
            .with(
                "thermals",
                "name,area,min_mw,max_mw,cost_per_mwh,commitment,startup_cost,min_up_stages,min_down_stages,initially_on,initial_stages");
    for (int j = 0; j < 3; j++) {
      int max = system.between(60, 160);
      tables.append(
          "thermals",
          row(
              "T" + j,
              system.area(),
              j == 2 ? 0 : max * system.between(40, 90) / 100,
              max,
              system.between(15, 150),
              "yes",
              system.between(0, 3) * 700_000,
              system.between(1, 3),
              system.between(1, 3),
              system.between(0, 1),
              system.sometimes(system.between(1, 2))));
    }
    return tables;
  }

  /**
   * A system whose inflows follow a model that is fitted to forty persistent years. It starts in
   * any month.
   */
  public static Tables withPar(long seed, int stages, boolean convex) {
    var system = new RandomSystems(seed, stages, convex ? 3 : 2);
    Tables tables =
        of(seed, stages, convex, convex ? 3 : 2)
            .without("openings")
            .replace("study", "2024-01", "2024-%02d".formatted(1 + seed % 12))
            .append("study", "inflow_model,par;openings,2;par_max_order,3")
            .with(
                "history",
                "year,month,"
                    + IntStream.range(0, system.plants)
                        .mapToObj(i -> "H" + i)
                        .collect(Collectors.joining(",")));
    double[][] anomalies = new double[system.plants][2];
    for (int t = 0; t < 12 * 41; t++) {
      for (double[] own : anomalies) {
        double next = 0.45 * own[0] + 0.35 * own[1] + 18 * system.random.nextGaussian();
        own[1] = own[0];
        own[0] = next;
      }
      tables.append(
          "history",
          row(
              1984 + t / 12,
              1 + t % 12,
              row(Stream.of(anomalies).map(own -> Math.round(60 + own[0])).toArray())));
    }
    return tables;
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private String sometimes(Object value) {
    return random.nextInt(3) == 0 ? value.toString() : "";
  }

  private String area() {
    return random.nextBoolean() ? "A" : "B";
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private void addNetwork() {
    boolean blocks = random.nextBoolean();
    if (blocks) {
      tables.with("blocks", "block,share;peak,0.3;rest,0.7");
    }
    tables.with(
        "links",
        "from,to,max_mw,cost_per_mwh;"
            + row("A", "B", between(20, 200), 1)
            + ";"
            + row("B", "A", between(20, 200), 1));
    tables
        .with("deficit", "depth,cost_per_mwh;0.1,400;0.9,900")
        .with("demand", "stage,area,block,mw");
    for (int t = 1; t <= stages; t++) {
      for (String area : List.of("A", "B")) {
        tables.append("demand", row(t, area, "", between(60, 110) * plants));
        if (blocks) {
          tables.append("demand", row(t, area, "peak", between(100, 150) * plants));
        }
      }
    }
  }

  private void addHydros(boolean convex) {
    tables
        .with(
            "hydros",
            "name,area,downstream,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_min_m3s,turbine_max_m3s,capacity_mw,outflow_min_m3s,storage_floor_hm3,spill_cost_per_hm3,head,factor_mw_per_m3s,specific_productivity,loss_m")
        .with("production", "hydro,volume_hm3,factor_mw_per_m3s")
        .with("curves", "hydro,curve,a0,a1,a2")
        .with("grid", "hydro,axis,value")
        .with("evaporation", "hydro,month,mm");
    for (int i = 0; i < plants; i++) {
      String name = "H" + i;
      int min = between(0, 200);
      int max = i > 0 && random.nextInt(4) == 0 ? min : min + between(200, 900);
      int flow = between(80, 200);
      int kind = i == 0 ? between(1, 2) : between(0, 3);
      boolean turbines = kind < 3;
      tables.append(
          "hydros",
          row(
              name,
              area(),
              i + 1 < plants ? "H" + between(i + 1, plants - 1) : "",
              min,
              max,
              between(min, max),
              turbines ? sometimes(10) : "",
              turbines ? flow : 0,
              turbines ? flow * between(80, 120) / 100 : 0,
              sometimes(between(5, 40)),
              sometimes(min + (max - min) / 5),
              sometimes(50),
              convex ? "fixed" : "",
              kind == 0 ? 0.9 : "",
              kind == 2 ? 0.009 : "",
              kind == 2 ? 1.5 : ""));
      tables.append(
          "curves",
          row(name, "forebay", 170, 0.08, -2e-5)
              + ";"
              + row(name, "tailrace", 100, 0.02, 0)
              + ";"
              + row(name, "area", -150, 1, 0));
      if (kind == 1) {
        tables.append(
            "production",
            row(name, 0, 0.5)
                + ";"
                + row(name, 400, between(80, 100) / 100.0)
                + ";"
                + row(name, 1100, 1.3));
      }
      if (random.nextBoolean()) {
        tables.append(
            "evaporation", row(name, 1, between(-50, 150)) + ";" + row(name, 2, between(0, 150)));
      }
      if (!convex && (kind == 1 || kind == 2) && (i > 0 || random.nextBoolean())) {
        IntStream.of(min, (min + max) / 2, (min + 3 * max) / 4, max)
            .distinct()
            .forEach(volume -> tables.append("grid", row(name, "volume", volume)));
        IntStream.of(0, flow / 3, flow / 2, flow)
            .forEach(value -> tables.append("grid", row(name, "flow", value)));
      }
    }
  }

  private void addThermals(boolean convex) {
    tables
        .with("thermals", "name,area,min_mw,max_mw,cost_per_mwh,commitment")
        .with("segments", "thermal,above_mw,cost_per_mwh");
    for (int j = 0; j < 4; j++) {
      int max = between(40, 90) * plants;
      int cost = between(15, 150);
      boolean commitment = !convex && random.nextBoolean();
      tables.append(
          "thermals",
          row(
              "T" + j,
              area(),
              commitment ? max * between(40, 90) / 100 : sometimes(5),
              max,
              cost,
              commitment ? "yes" : "no"));
      if (random.nextBoolean()) {
        tables.append("segments", row("T" + j, between(10, max - 5), cost + between(1, 40)));
      }
    }
  }

  private void addOpenings() {
    tables.with(
        "openings",
        "stage,opening,probability,"
            + IntStream.range(0, plants).mapToObj(i -> "H" + i).collect(Collectors.joining(",")));
    for (int t = 1; t <= stages; t++) {
      tables.append(
          "openings",
          row(
              t,
              "dry",
              0.4,
              row(IntStream.range(0, plants).mapToObj(i -> between(-8, 40)).toArray())));
      tables.append(
          "openings",
          row(
              t,
              "wet",
              0.6,
              row(IntStream.range(0, plants).mapToObj(i -> between(40, 160)).toArray())));
    }
  }
}
