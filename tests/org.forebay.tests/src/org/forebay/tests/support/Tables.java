package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small case, written as CSV tables. In a table's text, ';' ends a row. */
public final class Tables {
  private final Map<String, String> tables = new TreeMap<>();

  /**
   * One hour, 100 MW, a reservoir of 100 MWh at half, and a unit that runs at 60 to 200 MW or not
   * at all.
   */
  public static Tables toy() {
    return new Tables()
        .with("study", "key,value;stages,1;stage_hours,1;deficit_cost,1000")
        .with("demand", "stage,mw;1,100")
        .with(
            "hydros",
            "name,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s;Lake,0,0.36,0.18,100,100,1")
        .with("thermals", "name,min_mw,max_mw,cost_per_mwh,commitment;Coal,60,200,10,yes")
        .with("openings", "stage,opening,Lake;1,1,0");
  }

  /** One month of 730 h, 100 MW, a reservoir with 500 of 1000 hm³, and gas at 50. */
  public static Tables oneLake() {
    return new Tables()
        .with("study", "key,value;stages,1;stage_hours,730;deficit_cost,1000")
        .with("demand", "stage,mw;1,100")
        .with(
            "hydros",
            "name,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s;Lake,0,1000,500,100,100,1")
        .with("thermals", "name,max_mw,cost_per_mwh;Gas,200,50")
        .with("openings", "stage,opening,Lake;1,1,0");
  }

  public static Tables copyOf(String name) throws IOException {
    return copyOf(Data.named(name));
  }

  public static Tables copyOf(Path folder) throws IOException {
    var copy = new Tables();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).toList()) {
        copy.tables.put(file.getFileName().toString().replace(".csv", ""), Files.readString(file));
      }
    }
    return copy;
  }

  /**
   * A weekly case whose openings are labelled by year, with those years as its history instead. Its
   * first week has only the present year, so the other years repeat their second week there.
   */
  public static Tables withOpeningsAsHistory(String name) throws IOException {
    Tables copy = copyOf(name);
    List<String> lines = copy.tables.remove("openings").lines().toList();
    return copy.with(
        "history",
        Stream.concat(
                Stream.of(lines.get(0).replace("stage,opening", "year,month,day")),
                lines.stream()
                    .skip(2)
                    .flatMap(
                        line ->
                            line.startsWith("2,")
                                ? Stream.of("1" + line.substring(1), line)
                                : Stream.of(line))
                    .map(line -> line.split(",", 3))
                    .map(
                        cells -> {
                          LocalDate day =
                              LocalDate.of(Integer.parseInt(cells[1]), 1, 1)
                                  .plusWeeks(Integer.parseInt(cells[0]) - 1L);
                          return day.getYear()
                              + ","
                              + day.getMonthValue()
                              + ","
                              + day.getDayOfMonth()
                              + ","
                              + cells[2];
                        }))
            .collect(Collectors.joining(";")));
  }

  public Tables with(String table, String rows) {
    tables.put(table, rows.replace(';', '\n') + "\n");
    return this;
  }

  public Tables append(String table, String rows) {
    tables.merge(table, rows.replace(';', '\n') + "\n", String::concat);
    return this;
  }

  public Tables replace(String table, String old, String replacement) {
    assertTrue(tables.get(table).contains(old), () -> table + " has no " + old);
    tables.put(table, tables.get(table).replace(old, replacement));
    return this;
  }

  public Tables without(String table) {
    tables.remove(table);
    return this;
  }

  /** The text of each table, by its name. */
  public Map<String, String> texts() {
    return tables;
  }

  /** Writes a new folder below a parent. */
  public Path write(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "case");
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
    }
    return folder;
  }
}
