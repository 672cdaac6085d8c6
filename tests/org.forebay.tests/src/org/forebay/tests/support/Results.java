package org.forebay.tests.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A result folder, read as a script outside Forebay would read it. */
public record Results(Path folder) {
  public Results of(String method) {
    return new Results(folder.resolve(method));
  }

  public JsonNode summary() {
    return Data.json(folder.resolve("summary.json"));
  }

  public double bound() {
    return summary().required("lower_bound").asDouble();
  }

  public double cost() {
    return summary().requiredAt("/simulation/expected_cost").asDouble();
  }

  public boolean boundIsValid() {
    return summary().required("bound_is_valid").asBoolean();
  }

  public List<String> methods() {
    return rows("comparison").stream().map(row -> row.text("method")).toList();
  }

  public List<CsvRow> rows(String table) {
    return Data.csv(folder.resolve(table + ".csv"));
  }

  /** A figure of the first row of a simulation table. */
  public double first(String table, String column) {
    return rows("simulation/" + table).get(0).number(column);
  }

  public String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }
}
