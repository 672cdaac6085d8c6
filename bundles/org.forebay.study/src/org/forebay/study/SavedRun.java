package org.forebay.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forebay.core.io.FileFaults;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.store.ComparisonFile;
import org.forebay.store.ResultFolder;
import org.forebay.store.RunRecord;
import org.forebay.study.xmi.CaseXmi;

/** A folder of results, with the record of the case and the run that produced them. */
public final class SavedRun {
  /** How far the run got. */
  public enum State {
    FINISHED,
    UNFINISHED,
    DAMAGED
  }

  /** Whether the run was made on the case as it is now. */
  public enum Standing {
    CURRENT,
    OUTDATED,
    UNKNOWN
  }

  /** Variants and their base have a folder each, below that of their run. */
  private static final int SEARCH_DEPTH = 2;

  private final ResultFolder folder;
  private final Optional<RunRecord> record;
  private final Optional<Comparison> results;
  private final List<Problem> problems;

  private SavedRun(
      ResultFolder folder,
      Optional<RunRecord> record,
      Optional<Comparison> results,
      List<Problem> problems) {
    this.folder = folder;
    this.record = record;
    this.results = results;
    this.problems = problems;
  }

  /** Reads whatever can be read. */
  public static SavedRun read(Path path) {
    var folder = new ResultFolder(path);
    Optional<RunRecord> record = Optional.empty();
    try {
      record = folder.hasRecord() ? Optional.of(folder.readRecord()) : record;
      return new SavedRun(
          folder, record, Optional.of(new ComparisonFile(folder).read()), List.of());
    } catch (InvalidInputException e) {
      return new SavedRun(folder, record, Optional.empty(), e.problems());
    }
  }

  /** The runs below a folder that are of the named case or record no case name, latest first. */
  public static List<SavedRun> below(Path parent, String caseName) throws IOException {
    List<SavedRun> runs = new ArrayList<>();
    collect(parent, SEARCH_DEPTH, runs);
    return latestFirst(
        runs.stream().filter(run -> run.caseName().map(caseName::equals).orElse(true)));
  }

  /**
   * The runs that a folder holds, latest first: its own, or those below it, such as a base and its
   * variants. The page of a comparison is no run.
   */
  public static List<SavedRun> in(Path folder) throws IOException {
    List<SavedRun> runs = new ArrayList<>();
    visit(folder, SEARCH_DEPTH, runs);
    return latestFirst(runs.stream());
  }

  private static List<SavedRun> latestFirst(Stream<SavedRun> runs) {
    return runs.sorted(
            Comparator.comparing(SavedRun::date).thenComparing(SavedRun::path).reversed())
        .toList();
  }

  private static void collect(Path parent, int depth, List<SavedRun> runs) throws IOException {
    for (Path each : subfolders(parent, depth)) {
      visit(each, depth - 1, runs);
    }
  }

  private static void visit(Path path, int depth, List<SavedRun> runs) throws IOException {
    if (!new ResultFolder(path).holdsResults()) {
      collect(path, depth, runs);
      return;
    }
    runs.add(read(path));
    // Variants may have been written beside an earlier run. They have a run.json, which the folders
    // of that run's methods lack.
    subfolders(path, depth).stream()
        .filter(each -> new ResultFolder(each).hasRecord())
        .forEach(each -> runs.add(read(each)));
  }

  private static List<Path> subfolders(Path parent, int depth) throws IOException {
    if (depth == 0 || !Files.isDirectory(parent) || !Files.isReadable(parent)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(parent)) {
      return folders.filter(Files::isDirectory).toList();
    }
  }

  public Path path() {
    return folder.path();
  }

  private Optional<String> caseName() {
    return record
        .map(RunRecord::caseName)
        .or(() -> results.map(own -> own.best().summary().caseName()));
  }

  /** Empty for the base, and where the folder does not say. */
  public String variant() {
    return record.map(RunRecord::variant).orElse("");
  }

  /** The case's name, and its variant's. */
  public String label() {
    return caseName().orElse(String.valueOf(path().getFileName()))
        + (variant().isEmpty() ? "" : ", " + variant());
  }

  /** When it began, or else when its folder last changed, to the second. */
  public String date() {
    return record
        .map(RunRecord::date)
        .orElseGet(
            () ->
                Instant.ofEpochMilli(path().toFile().lastModified())
                    .atZone(ZoneId.systemDefault())
                    .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME))
        .replaceFirst("T(\\d\\d:\\d\\d:\\d\\d).*", " $1");
  }

  public Optional<String> version() {
    return record.map(RunRecord::version);
  }

  public List<String> methods() {
    return results
        .map(own -> own.results().stream().map(MethodResult::id).toList())
        .or(() -> record.map(RunRecord::methods))
        .orElse(List.of());
  }

  public State state() {
    if (results.isPresent()) {
      return methods().size() < record.map(own -> own.methods().size()).orElse(0)
          ? State.UNFINISHED
          : State.FINISHED;
    }
    return folder.isSimulated() || folder.hasRecord() && record.isEmpty()
        ? State.DAMAGED
        : State.UNFINISHED;
  }

  /** Whether {@link #results} has any to give. */
  public boolean hasResults() {
    return results.isPresent();
  }

  /** Its results, unless it is damaged or did not get to any. */
  public Comparison results() throws InvalidInputException {
    InvalidInputException.check(problems);
    return results.orElseThrow();
  }

  /** The case as it was run, with its options, unless the folder is of a release that kept none. */
  public Optional<Study> savedCase() throws InvalidInputException {
    if (record.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(folder.savedCase())) {
      return Optional.of(CaseXmi.read(in, folder.savedCase()).study());
    } catch (IOException e) {
      throw new InvalidInputException(folder.savedCase(), FileFaults.cause(e) + ".");
    }
  }

  /** For each run, whether it was made on this case as it is now. The case must be valid. */
  public static List<Standing> standings(List<SavedRun> runs, Study study) throws IOException {
    Map<String, String> digests = new HashMap<>();
    List<Standing> standings = new ArrayList<>();
    for (SavedRun run : runs) {
      if (run.record.isPresent() && !digests.containsKey(run.variant())) {
        digests.put(
            run.variant(),
            Provenance.digest(Variants.apply(study, run.variant(), (own, copy) -> {})));
      }
      standings.add(
          run.record
              .map(
                  own ->
                      own.caseDigest().equals(digests.get(own.variant()))
                          ? Standing.CURRENT
                          : Standing.OUTDATED)
              .orElse(Standing.UNKNOWN));
    }
    return standings;
  }

  /** Whether it has what {@link #resume} needs. */
  public boolean canResume() {
    return record.filter(own -> !own.command().equals("simulate")).isPresent();
  }

  /** Gives a run its monitor, and whatever else it needs. */
  public interface Preparer {
    Run prepare(Run run, Study study, Settings settings) throws IOException;
  }

  /**
   * Goes on from its checkpoints, on the case that it keeps, and simulates.
   *
   * @param change makes the new settings from the saved ones
   */
  public Outcome resume(UnaryOperator<Settings> change, Preparer preparer)
      throws InvalidInputException, IOException {
    if (!canResume()) {
      throw new InvalidInputException(
          path(),
          "the folder does not keep the case that it was trained on, so its training cannot go on from here.");
    }
    Study study = savedCase().orElseThrow();
    List<String> methods = record.orElseThrow().methods();
    Settings settings = change.apply(new SavedChoice(study).settings(methods));
    Run run =
        preparer.prepare(
            new Run(Cases.snapshot(study, settings), settings, path())
                .keep(study)
                .resume(true)
                .overwrite(true),
            study,
            settings);
    return record.orElseThrow().command().equals("compare") || methods.size() != 1
        ? run.compare(methods)
        : run.run(methods.get(0));
  }

  /**
   * Settings that double the iterations of the longest training, and switch off the stopping rule,
   * the time limit and the gap.
   */
  public Settings further(Settings settings) {
    int done =
        results.stream()
            .flatMap(own -> own.results().stream())
            .mapToInt(result -> result.summary().iterations())
            .max()
            .orElse(1);
    return settings
        .withoutGap()
        .withStopRule(StopRule.NONE)
        .withTimeLimitSeconds(Double.POSITIVE_INFINITY)
        .withIterations(2 * done);
  }
}
