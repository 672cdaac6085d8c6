package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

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

  /** The methods of a comparison, which must be this many, so that none drops out unnoticed. */
  public List<String> methods(int count) {
    List<String> methods = methods();
    assertEquals(count, methods.size(), methods::toString);
    return methods;
  }

  /** The methods that claim a valid bound. They must be those that do on a non-convex case. */
  public List<String> methodsWithValidBounds() {
    List<String> valid = methods().stream().filter(method -> of(method).boundIsValid()).toList();
    assertEquals(
        Set.of("lagrangian-lp", "lagrangian-fixed", "lagrangian-subgradient", "lifted"),
        Set.copyOf(valid));
    return valid;
  }

  /** The rows of a table, which must have some: a loop over none would check nothing. */
  public List<CsvRow> rows(String table) {
    List<CsvRow> rows = rowsIfAny(table);
    assertFalse(rows.isEmpty(), () -> table + ".csv is absent or has no rows.");
    return rows;
  }

  public List<CsvRow> rowsIfAny(String table) {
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
