package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.RiskGap;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Summary;
import org.forebay.store.result.Summaries;
import org.forebay.store.result.TrainedPolicy;

/** Reads and writes the summaries, the log and the statistics in one method's folder. */
public record MethodFiles(ResultFolder folder) {
  public void writeSummary(Summary summary) throws IOException {
    Json.write(file(ResultFolder.SUMMARY), summary);
  }

  public Summary readSummary() throws InvalidInputException {
    return readSummary(file(ResultFolder.SUMMARY));
  }

  /** The summary as training left it, which no simulation replaces. Not every folder has one. */
  public Optional<Summary> readTrainingSummary() throws InvalidInputException {
    return Files.exists(file(ResultFolder.TRAINING))
        ? Optional.of(readSummary(file(ResultFolder.TRAINING)))
        : Optional.empty();
  }

  private static Summary readSummary(Path file) throws InvalidInputException {
    Json.requireFormat(file, Summary.FORMAT);
    Summary summary = Json.read(file, Summary.class);
    requireKeys(
        file,
        summary.caseName(),
        summary.currency(),
        summary.method(),
        summary.methodName(),
        summary.stopReason(),
        summary.stopMessage(),
        summary.notes());
    return summary;
  }

  private static void requireKeys(Path file, Object... values) throws InvalidInputException {
    if (Stream.of(values).anyMatch(Objects::isNull)) {
      throw new InvalidInputException(file, "the file is damaged: keys are missing.");
    }
  }

  /** Writes all the files of a training except its policy. */
  public void writeTraining(TrainedPolicy training) throws IOException {
    Json.write(file(ResultFolder.TRAINING), Summaries.of(training));
    Json.write(file(ResultFolder.PRODUCTION), training.production());
    try (var file =
        new CsvFile(
            file(ResultFolder.CONVERGENCE),
            "iteration,lower_bound,forward_mean,forward_standard_error,seconds")) {
      for (Iteration each : training.log()) {
        file.whole(each.number())
            .exact(each.lowerBound())
            .exact(each.forwardMean())
            .exact(each.forwardStandardError())
            .figure(each.seconds())
            .endRow();
      }
      file.commit();
    }
    if (training.log().stream().anyMatch(each -> !each.prices().isEmpty())) {
      writePrices(training.log());
    }
  }

  private void writePrices(List<Iteration> log) throws IOException {
    try (var file =
        new CsvFile(
            file(ResultFolder.FIRST_PRICES), "iteration,area,marginal_cost_per_mwh,least,most")) {
      for (Iteration each : log) {
        for (RiskGap.Price price : each.prices()) {
          file.whole(each.number())
              .text(price.area())
              .figure(price.last())
              .figure(price.least())
              .figure(price.most())
              .endRow();
        }
      }
      file.commit();
    }
  }

  /** By iteration. Only a risk-averse training records any. */
  private Map<Integer, List<RiskGap.Price>> readPrices() throws InvalidInputException {
    record Row(int iteration, RiskGap.Price price) {}
    if (!Files.exists(file(ResultFolder.FIRST_PRICES))) {
      return Map.of();
    }
    return CsvRows.read(
            file(ResultFolder.FIRST_PRICES),
            row ->
                new Row(
                    Integer.parseInt(row.get("iteration")),
                    new RiskGap.Price(
                        Text.unguarded(row.get("area")),
                        CsvRows.number(row, "marginal_cost_per_mwh"),
                        CsvRows.number(row, "least"),
                        CsvRows.number(row, "most"))))
        .stream()
        .collect(
            Collectors.groupingBy(
                Row::iteration, Collectors.mapping(Row::price, Collectors.toList())));
  }

  public List<Iteration> readConvergence() throws InvalidInputException {
    Map<Integer, List<RiskGap.Price>> prices = readPrices();
    return CsvRows.read(
        file(ResultFolder.CONVERGENCE),
        row ->
            new Iteration(
                Integer.parseInt(row.get("iteration")),
                CsvRows.number(row, "lower_bound"),
                CsvRows.number(row, "forward_mean"),
                CsvRows.number(row, "forward_standard_error"),
                CsvRows.number(row, "seconds"),
                prices.getOrDefault(Integer.parseInt(row.get("iteration")), List.of())));
  }

  public List<ProductionCurves> readProduction() throws InvalidInputException {
    ProductionCurves[] plants = Json.read(file(ResultFolder.PRODUCTION), ProductionCurves[].class);
    Predicate<Object> absent = Objects::isNull;
    if (Stream.of(plants)
        .anyMatch(
            plant ->
                absent.test(plant)
                    || absent.test(plant.hydro())
                    || Stream.of(plant.byVolume(), plant.byFlow())
                        .anyMatch(
                            cut ->
                                absent.test(cut)
                                    || Stream.of(
                                            cut.axis(),
                                            cut.physical(),
                                            cut.reference(),
                                            cut.trained())
                                        .anyMatch(absent)))) {
      throw new InvalidInputException(
          file(ResultFolder.PRODUCTION), "the file is damaged: keys are missing.");
    }
    return List.of(plants);
  }

  /** The label of the first stage that was simulated here, if any was. */
  Optional<String> firstStageLabel() throws InvalidInputException {
    record Labels(@JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> stages) {}
    return Files.exists(file(ResultFolder.STATISTICS))
        ? Json.read(file(ResultFolder.STATISTICS), Labels.class).stages().stream().findFirst()
        : Optional.empty();
  }

  public void writeStatistics(Statistics statistics) throws IOException {
    Json.write(file(ResultFolder.STATISTICS), statistics);
  }

  MethodResult readResult() throws InvalidInputException {
    if (!Files.exists(file(ResultFolder.STATISTICS))) {
      throw new InvalidInputException(
          folder.path(),
          !Files.isDirectory(folder.path())
              ? "there is no such folder."
              : "the folder holds no simulated results."
                  + (folder.holdsResults() ? " Its run only trained, or did not finish." : ""));
    }
    Summary summary = readSummary();
    if (summary.simulation() == null) {
      throw new InvalidInputException(file(ResultFolder.SUMMARY), "the file has no simulation.");
    }
    Statistics statistics = Json.read(file(ResultFolder.STATISTICS), Statistics.class);
    requireKeys(
        file(ResultFolder.STATISTICS),
        statistics.stages(),
        statistics.storagePercent(),
        statistics.marginalCostPerMwh(),
        statistics.demandMw(),
        statistics.hydroMw(),
        statistics.thermalMw(),
        statistics.deficitMw(),
        statistics.deficitRisk(),
        statistics.violations(),
        statistics.waterValues());
    return new MethodResult(summary, readConvergence(), statistics, readProduction());
  }

  private Path file(String name) {
    return folder.path().resolve(name);
  }
}
