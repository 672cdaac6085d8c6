package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.report.result.Comparison;
import org.forebay.report.words.Figures;
import org.forebay.store.ComparisonFile;
import org.forebay.store.ResultFolder;
import org.forebay.study.xmi.CaseXmi;

/**
 * Builds the request for a run on one case, and carries it out. The results go to a folder, or stay
 * {@linkplain #inMemory in memory}.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withScenarios(200);
 * Snapshot snapshot = Cases.snapshot(Cases.load(source).study(), settings);
 * Outcome outcome = new Run(snapshot, settings, folder).compare(List.of("hull", "energy"));
 * }</pre>
 *
 * Each job first checks the whole request, and throws {@link InvalidInputException} before it has
 * written or deleted anything.
 */
public final class Run {

  /** The most warnings on the case that a report lists. */
  private static final int MOST_WARNINGS = 6;

  private final Set<String> caseWarnings = new LinkedHashSet<>();
  private final Snapshot snapshot;
  private final Settings settings;
  private final Optional<ResultFolder> folder;
  private Monitor monitor = Monitor.NONE;
  private boolean overwrite;
  private boolean resume;
  private Optional<RunRequest.Cluster> cluster = Optional.empty();
  private List<String> importReport = List.of();
  private Optional<Provenance> provenance = Optional.empty();
  private Optional<WarmStart> warmStart = Optional.empty();

  public Run(Snapshot snapshot, Settings settings, Path folder) {
    this(snapshot, settings, Optional.of(new ResultFolder(folder)));
  }

  private Run(Snapshot snapshot, Settings settings, Optional<ResultFolder> folder) {
    this.snapshot = snapshot;
    this.settings = settings;
    this.folder = folder;
  }

  /**
   * A run that writes no file. Its outcome holds each policy and every simulated scenario, so a
   * large case needs much memory. The options that concern the folder have no effect.
   */
  public static Run inMemory(Snapshot snapshot, Settings settings) {
    return new Run(snapshot, settings, Optional.empty());
  }

  /**
   * Where it writes.
   *
   * @throws IllegalStateException if the run stays in memory
   */
  public Path folder() {
    return folder
        .orElseThrow(() -> new IllegalStateException("A run in memory has no folder."))
        .path();
  }

  public Run monitor(Monitor listener) {
    monitor = listener;
    return this;
  }

  /** Lets the run replace earlier results in its folder, which it otherwise refuses to do. */
  public Run overwrite(boolean allowed) {
    overwrite = allowed;
    return this;
  }

  /**
   * Resumes training from the checkpoints in the folder. The result is that of an uninterrupted
   * run. The limits and the stopping rule may differ from the first run's.
   */
  public Run resume(boolean wanted) {
    resume = wanted;
    return this;
  }

  /**
   * Has a cluster's workers do the solving. They get the case as it is now, which must be the
   * snapshot's.
   */
  public Run cluster(Path file, Study study) throws IOException {
    cluster = Optional.of(new RunRequest.Cluster(file, CaseXmi.bytes(study)));
    return this;
  }

  /** Has the run save a case's {@link LoadedCase#importReport} with its results. */
  public Run importReport(List<String> lines) {
    importReport = List.copyOf(lines);
    return this;
  }

  /**
   * Saves the case and its options as {@code case.forebay}, and a record of the run as {@code
   * run.json}. The case must be the one that the snapshot was made from.
   */
  public Run keep(Study study) {
    provenance = Optional.of(Provenance.of(study));
    return warnOf(Cases.doubts(study));
  }

  /**
   * Repeats some warnings on the case in the reports. {@link #keep} adds the warnings of the case
   * that it saves.
   */
  public Run warnOf(List<Problem> doubts) {
    doubts.forEach(doubt -> caseWarnings.add(doubt.toString()));
    return this;
  }

  private List<String> caseWarnings() {
    return Stream.concat(
            caseWarnings.stream().limit(MOST_WARNINGS),
            Stream.of(
                    "The case has "
                        + Figures.count(caseWarnings.size() - MOST_WARNINGS, "more warning")
                        + ", which its validation lists.")
                .filter(rest -> caseWarnings.size() > MOST_WARNINGS))
        .toList();
  }

  Run startFrom(WarmStart start) {
    warmStart = Optional.of(start);
    return this;
  }

  /** A folder below a parent that does not exist yet, named after a case and the time. */
  public static Path freshFolder(Path parent, String caseName) {
    return FolderNames.fresh(parent, caseName);
  }

  /** The last folder that {@link #freshFolder} gave for a case, if any is there. */
  public static Optional<Path> latestFolder(Path parent, String caseName) throws IOException {
    return FolderNames.latest(parent, caseName);
  }

  /** Reads the results that an earlier run, simulation or comparison wrote to a folder. */
  public static Comparison results(Path folder) throws InvalidInputException {
    return new ComparisonFile(new ResultFolder(folder)).read();
  }

  /** What is wrong with the methods, the solver or the options of a request, whatever its case. */
  public static List<Problem> check(Settings settings, List<String> methods) {
    return Request.check(settings, methods);
  }

  /** Trains one method and saves its policy. */
  public Outcome train(String method) throws InvalidInputException, IOException {
    return execute(new RunRequest.Train(method, false));
  }

  /** Trains one method, simulates its policy and writes a report. */
  public Outcome run(String method) throws InvalidInputException, IOException {
    return execute(new RunRequest.Train(method, true));
  }

  /** Runs each method in a folder of its own, on the same scenarios, and writes a joint report. */
  public Outcome compare(List<String> methods) throws InvalidInputException, IOException {
    return execute(new RunRequest.Compare(List.copyOf(methods), false));
  }

  /** Compares those of the methods that accept the case, and gives notice of each other one. */
  public Outcome compareSuitable(List<String> methods) throws InvalidInputException, IOException {
    return execute(new RunRequest.Compare(List.copyOf(methods), true));
  }

  /** Simulates the policy in the folder of an earlier run, and writes a report. */
  public Outcome simulate(Path policyFolder) throws InvalidInputException, IOException {
    return execute(new RunRequest.Simulate(policyFolder));
  }

  private Outcome execute(RunRequest.Goal goal) throws InvalidInputException, IOException {
    var request =
        new RunRequest(
            snapshot,
            settings,
            goal,
            folder.map(
                own ->
                    new RunRequest.Output(
                        own, overwrite, resume, importReport, provenance, warmStart)),
            cluster,
            caseWarnings());
    return new RunExecutor(CheckedRequest.of(request, monitor::notice), monitor).execute();
  }
}
