package org.forebay.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;

/** Reads and writes {@code comparison.csv}, which has a row for each method. */
public record ComparisonFile(ResultFolder folder) {
  public void write(Comparison comparison) throws IOException {
    try (var file =
        new CsvFile(
            path(),
            "method,iterations,lower_bound,bound_is_valid,expected_cost,standard_error,excess_over_best,excess_standard_error,train_seconds,controlled_cost,controlled_standard_error,certified_gap,converged,bound_refuted_by")) {
      for (Comparison.Entry entry : comparison.entries()) {
        Summary summary = entry.result().summary();
        Summary.Simulation simulation = entry.result().simulation();
        file.text(summary.method())
            .whole(summary.iterations())
            .exact(summary.lowerBound())
            .text(Boolean.toString(summary.boundIsValid()))
            .exact(simulation.expectedCost())
            .exact(simulation.standardError())
            .exact(entry.excessOverBest())
            .exact(entry.excessStandardError())
            .figure(summary.trainSeconds())
            .exact(simulation.estimate())
            .exact(simulation.estimateError())
            .exact(comparison.certifiedGap(entry.result()))
            .text(Objects.toString(summary.converged(), ""))
            .text(comparison.refuter(entry.result()).orElse(""))
            .endRow();
      }
      file.commit();
    }
  }

  /** What a finished run, simulation or comparison left here. */
  public Comparison read() throws InvalidInputException {
    if (!Files.exists(path())) {
      return new Comparison(
          List.of(new Comparison.Entry(new MethodFiles(folder).readResult(), 0, 0)));
    }
    record Line(String method, double excess, double error) {}
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Line line :
        CsvRows.read(
            path(),
            row ->
                new Line(
                    row.get("method"),
                    CsvRows.number(row, "excess_over_best"),
                    CsvRows.number(row, "excess_standard_error")))) {
      entries.add(
          new Comparison.Entry(
              new MethodFiles(folder.of(line.method())).readResult(), line.excess(), line.error()));
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(path(), "the file lists no method.");
    }
    return new Comparison(entries);
  }

  /** The ids of the compared methods. There are none if the file is absent or damaged. */
  List<String> methods() {
    try {
      return Files.exists(path())
          ? CsvRows.read(path(), row -> row.get("method")).stream()
              .filter(id -> id.matches("[a-z0-9][a-z0-9._-]*"))
              .toList()
          : List.of();
    } catch (InvalidInputException e) {
      return List.of();
    }
  }

  private Path path() {
    return folder.path().resolve(ResultFolder.COMPARISON);
  }
}
