package org.forebay.store;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.FolderLock;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Iteration;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Summary;
import org.forebay.store.result.Summaries;
import org.forebay.store.result.TrainedPolicy;

/** The folder of one method's results, or of a comparison with one such folder for each method. */
public record ResultFolder(Path path) {
  private static final String SUMMARY = "summary.json";
  private static final String TRAINING = "training.json";
  private static final String SCENARIO_COSTS = "scenario_costs.csv";
  private static final String GAP_ROUNDS = "gap-rounds.json";
  private static final String ERROR_LOG = "error.log";
  private static final String POLICY = "policy.json";
  private static final String CONVERGENCE = "convergence.csv";
  private static final String PRODUCTION = "production.json";
  private static final String STATISTICS = "statistics.json";
  private static final String SIMULATION = "simulation";
  private static final String COMPARISON = "comparison.csv";
  private static final String REPORT = "report.html";
  static final String TABLES = "tables.json";
  private static final String RUN = "run.json";
  private static final String CASE = "case.forebay";
  private static final String CHECKPOINT = "checkpoint.bin";
  private static final String FAILURE = "failed-stage.mps";
  private static final String IMPORT_REPORT = "import-report.txt";

  public Path policy() {
    return path.resolve(POLICY);
  }

  public Path checkpoint() {
    return path.resolve(CHECKPOINT);
  }

  public Path errorLog() {
    return path.resolve(ERROR_LOG);
  }

  /** The file of the {@link GapRound} that the run has reached. */
  public Path gapRounds() {
    return path.resolve(GAP_ROUNDS);
  }

  /** See {@link ScenarioCosts}. */
  public Path scenarioCosts() {
    return path.resolve(SCENARIO_COSTS);
  }

  /** Whether a file is of a whole run rather than of one method. */
  public boolean isShared(Path file) {
    return Stream.of(COMPARISON, REPORT, IMPORT_REPORT, RUN, CASE, GAP_ROUNDS, ERROR_LOG)
        .map(path::resolve)
        .anyMatch(file::equals);
  }

  /** Saves the LP that no solver could solve, and returns its file. */
  public Path writeFailure(String mps) throws IOException {
    WholeFile.write(path.resolve(FAILURE), out -> out.write(mps.getBytes(StandardCharsets.UTF_8)));
    return path.resolve(FAILURE);
  }

  /** Deletes what a killed run left half written, here and in the methods' folders. */
  public void deletePartials() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.toList()) {
        if (WholeFile.isPartial(file)) {
          Files.deleteIfExists(file);
        } else if (Files.exists(file.resolve(CHECKPOINT))
            && !FolderLock.isHeld(file)
            && !Files.isSymbolicLink(file)) {
          new ResultFolder(file).deletePartials();
        }
      }
    }
  }

  public Path report() {
    return path.resolve(REPORT);
  }

  public ResultFolder of(String method) {
    return new ResultFolder(path.resolve(method));
  }

  /** What an earlier simulation left here. */
  public List<Path> simulationFiles() {
    return existing(STATISTICS, TABLES, SIMULATION, SCENARIO_COSTS, REPORT);
  }

  /** What any earlier run left here: its own files, and those of the methods that it compared. */
  public List<Path> resultFiles(List<String> methods) {
    List<Path> found =
        new ArrayList<>(
            existing(
                SUMMARY,
                TRAINING,
                GAP_ROUNDS,
                ERROR_LOG,
                POLICY,
                CONVERGENCE,
                PRODUCTION,
                COMPARISON,
                IMPORT_REPORT,
                FAILURE,
                CHECKPOINT));
    found.addAll(simulationFiles());
    if (hasRecord()) {
      found.addAll(existing(CASE, RUN));
    }
    Stream.concat(methods.stream(), comparedMethods().stream())
        .distinct()
        .map(this::of)
        .filter(folder -> Files.isDirectory(folder.path))
        .forEach(folder -> found.addAll(folder.resultFiles(List.of())));
    return found;
  }

  private List<String> comparedMethods() {
    try {
      return Files.exists(path.resolve(COMPARISON))
          ? rows(COMPARISON, row -> row.get("method")).stream()
              .filter(id -> id.matches("[a-z0-9][a-z0-9._-]*"))
              .toList()
          : List.of();
    } catch (InvalidInputException e) {
      return List.of();
    }
  }

  private List<Path> existing(String... names) {
    return Stream.of(names).map(path::resolve).filter(Files::exists).toList();
  }

  /** Deletes results, and the methods' folders that are then empty. Other files stay. */
  public void delete(List<Path> results) throws IOException {
    for (Path result : results) {
      PathUtils.delete(result, new LinkOption[] {LinkOption.NOFOLLOW_LINKS});
      if (!path.equals(requireNonNullElse(result.getParent(), path))
          && PathUtils.isEmptyDirectory(result.getParent())) {
        Files.delete(result.getParent());
      }
    }
  }

  public void writeImportReport(List<String> lines) throws IOException {
    WholeFile.write(
        path.resolve(IMPORT_REPORT),
        out -> out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  public void writeSummary(Summary summary) throws IOException {
    Json.write(path.resolve(SUMMARY), summary);
  }

  public Summary readSummary() throws InvalidInputException {
    return readSummary(path.resolve(SUMMARY));
  }

  /** The summary as training left it, which no simulation replaces. Not every folder has one. */
  public Optional<Summary> readTrainingSummary() throws InvalidInputException {
    return Files.exists(path.resolve(TRAINING))
        ? Optional.of(readSummary(path.resolve(TRAINING)))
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
    Json.write(path.resolve(TRAINING), Summaries.of(training));
    Json.write(path.resolve(PRODUCTION), training.production());
    try (var file =
        new CsvFile(
            path.resolve(CONVERGENCE),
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
  }

  public List<Iteration> readConvergence() throws InvalidInputException {
    return rows(
        CONVERGENCE,
        row ->
            new Iteration(
                Integer.parseInt(row.get("iteration")),
                number(row, "lower_bound"),
                number(row, "forward_mean"),
                number(row, "forward_standard_error"),
                number(row, "seconds")));
  }

  public List<ProductionCurves> readProduction() throws InvalidInputException {
    ProductionCurves[] plants = Json.read(path.resolve(PRODUCTION), ProductionCurves[].class);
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
          path.resolve(PRODUCTION), "the file is damaged: keys are missing.");
    }
    return List.of(plants);
  }

  /** Starts the simulation's tables. They are left as CSV files unless a converter is given. */
  public SimulationFiles openSimulation(
      Scenarios scenarios, ResultLayout layout, Optional<TableConverter> converter)
      throws IOException {
    return new SimulationFiles(scenarios, layout, tables(), converter);
  }

  /** Hands the header and the cells of each row of a simulation's CSV table to a consumer. */
  public void readCsvTable(String table, BiConsumer<List<String>, List<String>> sink)
      throws InvalidInputException {
    Path file = tableFile(table);
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<String> header = parser.getHeaderNames();
      parser.forEach(row -> sink.accept(header, row.stream().map(Text::unguarded).toList()));
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
  }

  /** The folder of the simulation's tables. */
  public Path tables() {
    return path.resolve(SIMULATION);
  }

  public Path tableFile(String table) {
    Path parquet = tables().resolve(table + ".parquet");
    return Files.exists(parquet) ? parquet : tables().resolve(table + ".csv");
  }

  /** Empty in a folder of release 1.1. */
  public Optional<TableIndex> readIndex() throws InvalidInputException {
    return Files.exists(path.resolve(TABLES))
        ? Optional.of(Json.read(path.resolve(TABLES), TableIndex.class))
        : Optional.empty();
  }

  /** The case as it was run. Without a record beside it, such a file is the user's own. */
  public Path savedCase() {
    return path.resolve(CASE);
  }

  boolean hasSummary() {
    return Files.exists(path.resolve(SUMMARY));
  }

  public boolean hasRecord() {
    return Files.exists(path.resolve(RUN));
  }

  public void writeRecord(RunRecord record) throws IOException {
    Json.write(path.resolve(RUN), record);
  }

  public RunRecord readRecord() throws InvalidInputException {
    Json.requireFormat(path.resolve(RUN), RunRecord.FORMAT);
    return Json.read(path.resolve(RUN), RunRecord.class);
  }

  /** Whether a run of any release has written here. */
  public boolean holdsResults() {
    return !existing(RUN, SUMMARY, COMPARISON, CHECKPOINT).isEmpty();
  }

  /** Whether a simulation or a comparison got as far as its end. */
  public boolean isSimulated() {
    return !existing(STATISTICS, COMPARISON).isEmpty();
  }

  /** The folder of one of the methods that {@link #readComparison} gives. */
  public ResultFolder ofResult(String method) {
    return Files.exists(path.resolve(COMPARISON)) ? of(method) : this;
  }

  /** The label of the first stage that was simulated here, if any was. */
  Optional<String> firstStageLabel() throws InvalidInputException {
    record Labels(@JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> stages) {}
    return Files.exists(path.resolve(STATISTICS))
        ? Json.read(path.resolve(STATISTICS), Labels.class).stages().stream().findFirst()
        : Optional.empty();
  }

  public void writeStatistics(Statistics statistics) throws IOException {
    Json.write(path.resolve(STATISTICS), statistics);
  }

  public void writeComparison(Comparison comparison) throws IOException {
    try (var file =
        new CsvFile(
            path.resolve(COMPARISON),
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
  public Comparison readComparison() throws InvalidInputException {
    if (!Files.exists(path.resolve(COMPARISON))) {
      return new Comparison(List.of(new Comparison.Entry(readResult(), 0, 0)));
    }
    record Line(String method, double excess, double error) {}
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Line line :
        rows(
            COMPARISON,
            row ->
                new Line(
                    row.get("method"),
                    number(row, "excess_over_best"),
                    number(row, "excess_standard_error")))) {
      entries.add(
          new Comparison.Entry(of(line.method()).readResult(), line.excess(), line.error()));
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(path.resolve(COMPARISON), "the file lists no method.");
    }
    return new Comparison(entries);
  }

  private MethodResult readResult() throws InvalidInputException {
    if (!Files.exists(path.resolve(STATISTICS))) {
      throw new InvalidInputException(
          path,
          !Files.isDirectory(path)
              ? "there is no such folder."
              : "the folder holds no simulated results."
                  + (holdsResults() ? " Its run only trained, or did not finish." : ""));
    }
    Summary summary = readSummary();
    if (summary.simulation() == null) {
      throw new InvalidInputException(path.resolve(SUMMARY), "the file has no simulation.");
    }
    Statistics statistics = Json.read(path.resolve(STATISTICS), Statistics.class);
    requireKeys(
        path.resolve(STATISTICS),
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

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private <T> List<T> rows(String name, Function<CSVRecord, T> convert)
      throws InvalidInputException {
    return rows(path.resolve(name), convert);
  }

  static <T> List<T> rows(Path file, Function<CSVRecord, T> convert) throws InvalidInputException {
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(convert).toList();
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    } catch (UncheckedIOException | IllegalArgumentException e) {
      throw new InvalidInputException(file, "the file is damaged.");
    }
  }
}
