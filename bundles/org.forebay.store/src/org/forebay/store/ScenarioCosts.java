package org.forebay.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Summary;

/**
 * The file of each scenario's discounted total cost, both plain and corrected by the control
 * variate.
 */
public final class ScenarioCosts {
  private ScenarioCosts() {}

  public static void write(Path file, double[] costs, double[] controlled) throws IOException {
    try (var table = new CsvFile(file, "scenario,cost,controlled_cost")) {
      for (int k = 0; k < costs.length; k++) {
        table.whole(k + 1).exact(costs[k]).exact(controlled[k]).endRow();
      }
      table.commit();
    }
  }

  /**
   * By scenario, the figures whose mean is {@link Summary.Simulation#cost}. Empty if the results
   * have no such file.
   */
  public static Optional<double[]> readShown(Path file, Summary.Simulation simulation)
      throws InvalidInputException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String column =
        simulation.cost().value() == simulation.expectedCost() ? "cost" : "controlled_cost";
    double[] costs =
        CsvRows.read(file, row -> Double.valueOf(row.get(column))).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (costs.length != simulation.scenarios()) {
      throw new InvalidInputException(file, "the file is cut off. Simulate the policy again.");
    }
    return Optional.of(costs);
  }
}
