package org.forebay.tests.support;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Seeded convex systems of three rivers that are short of water. They have soft limits, a waterway
 * between two rivers, a diversion, and constraints within a river and across rivers.
 */
public final class RandomRivers {
  private static final List<String> PLANTS = List.of("A1", "A2", "B1", "B2", "C1");
  private static final int YEARS = 30;

  private final Random random;
  private final Tables tables = new Tables();

  private RandomRivers(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A system with two openings a stage, under an inflow model that needs a history. */
  public static Tables of(long seed, int stages, String inflowModel) {
    var system = new RandomRivers(seed);
    system
        .tables
        .with(
            "study",
            "key,value;stages,%d;start,2024-%02d;discount_rate,0.1;deficit_cost,900;surplus_cost,1;violation_cost_per_hm3,300000;openings,2;inflow_model,%s"
                .formatted(stages, 1 + seed % 12, inflowModel))
        .with(
            "thermals",
            "name,max_mw,cost_per_mwh;Coal,120,"
                + system.between(20, 50)
                + ";Oil,150,"
                + system.between(80, 200))
        .with("blocks", "block,share;peak,0.3;rest,0.7")
        .with("demand", "stage,mw");
    IntStream.rangeClosed(1, stages)
        .forEach(t -> system.tables.append("demand", t + "," + system.between(330, 450)));
    system.addPlants();
    system.addAssets(seed % 2 == 0);
    system.addHistory();
    return system.tables;
  }

  /** The same system with its reservoirs at other levels. */
  public static Tables startingFrom(Tables tables, double share) {
    return tables.with(
        "hydros",
        tables
            .texts()
            .get("hydros")
            .strip()
            .replaceAll("(?m)^(\\w+,\\w*,0,400),[\\d.]+", "$1," + 400 * share));
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private void addPlants() {
    tables.with(
        "hydros",
        "name,downstream,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s,outflow_min_m3s,storage_floor_hm3,spill_cost_per_hm3");
    for (String name : PLANTS) {
      tables.append(
          "hydros",
          "%s,%s,0,%s,120,110,0.9,%d,%d,%d"
              .formatted(
                  name,
                  name.equals("A1") ? "A2" : name.equals("B1") ? "B2" : "",
                  name.equals("B2") ? "0,0" : "400," + between(20, 250),
                  between(30, 90),
                  name.equals("B2") ? 0 : between(0, 120),
                  between(0, 50)));
    }
  }

  private void addAssets(boolean joinsRivers) {
    tables
        .with("waterways", "name,from,to,max_m3s,min_m3s,pump_mw_per_m3s,cost_per_hm3")
        .append(
            "waterways",
            "Pump,A2,%s,%d,%d,2,%d"
                .formatted(
                    joinsRivers ? "C1" : "A1",
                    between(10, 30),
                    between(0, 9),
                    between(-2000, 2000)))
        .with("constraints", "name,per,min,max,penalty")
        .append(
            "constraints",
            "Fish,stage,%d,,%d".formatted(between(60, 140), between(100, 600) * 1000))
        .append(
            "constraints",
            "Curve,stage,%d,,%d".formatted(between(100, 400), between(20, 90) * 1000))
        .append("constraints", "Line,block,,%d,%d".formatted(between(80, 160), between(50, 300)))
        .with(
            "terms",
            "constraint,table,name,variable,coefficient;Fish,hydros,A2,outflow_m3s,1;Fish,waterways,Pump,flow_m3s,0.5;Curve,hydros,A1,volume_hm3,1;Curve,hydros,B1,volume_hm3,1;Line,hydros,A1,generation_mw,1;Line,hydros,C1,generation_mw,1");
  }

  /** B2 loses most of what comes from B1 to a diversion. */
  private void addHistory() {
    tables.with("history", "year,month," + String.join(",", PLANTS));
    double[] anomalies = new double[PLANTS.size()];
    for (int t = 0; t < 12 * (YEARS + 1); t++) {
      double weather = random.nextGaussian();
      Arrays.setAll(
          anomalies, i -> 0.7 * anomalies[i] + 0.25 * weather + 0.25 * random.nextGaussian());
      long[] flows =
          DoubleStream.of(anomalies)
              .mapToLong(anomaly -> Math.round(45 * Math.exp(anomaly)))
              .toArray();
      flows[3] = -Math.min(flows[2] / 2, 30);
      tables.append(
          "history",
          (2024 - YEARS + t / 12)
              + ","
              + (1 + t % 12)
              + ","
              + LongStream.of(flows).mapToObj(Long::toString).collect(Collectors.joining(",")));
    }
  }
}
