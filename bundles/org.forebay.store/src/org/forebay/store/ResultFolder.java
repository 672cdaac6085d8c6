package org.forebay.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.FolderLock;
import org.forebay.core.io.WholeFile;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;

/** The folder of one method's results, or of a comparison with one such folder for each method. */
public record ResultFolder(Path path) {
  static final String SUMMARY = "summary.json";
  static final String TRAINING = "training.json";
  private static final String SCENARIO_COSTS = "scenario_costs.csv";
  private static final String GAP_ROUNDS = "gap-rounds.json";
  private static final String ERROR_LOG = "error.log";
  private static final String POLICY = "policy.json";
  static final String CONVERGENCE = "convergence.csv";
  static final String FIRST_PRICES = "first_prices.csv";
  static final String PRODUCTION = "production.json";
  static final String STATISTICS = "statistics.json";
  private static final String SIMULATION = "simulation";
  static final String COMPARISON = "comparison.csv";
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
                CutFile.NAME,
                CONVERGENCE,
                FIRST_PRICES,
                PRODUCTION,
                COMPARISON,
                IMPORT_REPORT,
                FAILURE,
                CHECKPOINT));
    found.addAll(simulationFiles());
    if (hasRecord()) {
      found.addAll(existing(CASE, RUN));
    }
    Stream.concat(methods.stream(), new ComparisonFile(this).methods().stream())
        .distinct()
        .map(this::of)
        .filter(folder -> Files.isDirectory(folder.path))
        .forEach(folder -> found.addAll(folder.resultFiles(List.of())));
    return found;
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

  /** The folder of one of the methods that {@link ComparisonFile#read} gives. */
  public ResultFolder ofResult(String method) {
    return Files.exists(path.resolve(COMPARISON)) ? of(method) : this;
  }
}
