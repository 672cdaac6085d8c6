package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.report.files.ResultFolder;
import org.forebay.report.page.ReportPage;
import org.forebay.report.result.Comparison;
import org.forebay.study.internal.Request;
import org.forebay.study.internal.Session;
import org.forebay.study.internal.TrainedPolicy;

/**
 * Trains and simulates policies for one case, and writes the results to a folder.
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
  private final Snapshot snapshot;
  private final Settings settings;
  private final ResultFolder folder;
  private Monitor monitor = Monitor.NONE;
  private boolean overwrite;
  private List<String> importReport = List.of();

  public Run(Snapshot snapshot, Settings settings, Path folder) {
    this.snapshot = snapshot;
    this.settings = settings;
    this.folder = new ResultFolder(folder);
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

  /** Has the run save a case's {@link LoadedCase#importReport} with its results. */
  public Run importReport(List<String> lines) {
    importReport = List.copyOf(lines);
    return this;
  }

  /** A folder below a parent that does not exist yet, named after a case and the time. */
  public static Path freshFolder(Path parent, String caseName) {
    String plain =
        Normalizer.normalize(caseName, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String stem =
        (plain.substring(0, Math.min(40, plain.length()))
                + "-"
                + LocalDateTime.now()
                    .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)))
            .replaceAll("-+", "-")
            .replaceFirst("^-", "");
    Path folder = parent.resolve(stem);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = parent.resolve(stem + "-" + copy);
    }
    return folder;
  }

  /** Reads the results that an earlier run, simulation or comparison wrote to a folder. */
  public static Comparison results(Path folder) throws InvalidInputException {
    return new ResultFolder(folder).readComparison();
  }

  /** What is wrong with the methods, the solver or the options of a request, whatever its case. */
  public static List<Problem> check(Settings settings, List<String> methods) {
    return Request.check(settings, methods);
  }

  /** Trains one method and saves its policy. */
  public Outcome train(String method) throws InvalidInputException, IOException {
    return execute(List.of(method), false, false);
  }

  /** Trains one method, simulates its policy and writes a report. */
  public Outcome run(String method) throws InvalidInputException, IOException {
    return execute(List.of(method), true, false);
  }

  /** Runs each method in a folder of its own, on the same scenarios, and writes a joint report. */
  public Outcome compare(List<String> methods) throws InvalidInputException, IOException {
    return execute(methods, true, true);
  }

  /** Compares those of the methods that accept the case, and gives notice of each other one. */
  public Outcome compareSuitable(List<String> methods) throws InvalidInputException, IOException {
    InvalidInputException.check(check(settings, methods));
    List<String> suitable = new ArrayList<>(methods);
    for (String method : methods) {
      Optional<String> refusal = Request.refusal(method, snapshot, settings);
      if (refusal.isPresent() && suitable.size() > 1) {
        suitable.remove(method);
        monitor.notice(refusal.get() + " It is left out.");
      }
    }
    return execute(suitable, List.of(), true, true);
  }

  /** Simulates the policy in the folder of an earlier run, and writes a report. */
  public Outcome simulate(Path policyFolder) throws InvalidInputException, IOException {
    var source = new ResultFolder(policyFolder);
    boolean inPlace =
        Files.exists(folder.path())
            && Files.exists(policyFolder)
            && Files.isSameFile(policyFolder, folder.path());
    List<Path> earlier = inPlace ? folder.simulationFiles() : folder.resultFiles(List.of());
    List<Problem> problems = new ArrayList<>(check(settings, List.of()));
    problems.addAll(problems(true, earlier));
    TrainedPolicy policy;
    try {
      policy = TrainedPolicy.read(source, snapshot);
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
      throw new InvalidInputException(problems);
    }
    Session session = begin(problems, earlier);
    if (!policy.sameCase()) {
      monitor.notice(
          "The policy was trained on other figures than this case's, so its bound does not apply.");
    }
    if (!inPlace) {
      policy.copy(source, folder);
    }
    session.attempt(policy.summary().method(), () -> session.simulate(policy, folder));
    return session.outcome();
  }

  private Outcome execute(List<String> names, boolean simulate, boolean compare)
      throws InvalidInputException, IOException {
    return execute(names, check(settings, names), simulate, compare);
  }

  private Outcome execute(
      List<String> names, List<Problem> known, boolean simulate, boolean compare)
      throws InvalidInputException, IOException {
    Catalog<Method> catalog = Installation.methods();
    List<Path> earlier = folder.resultFiles(catalog.ids());
    List<Problem> problems = new ArrayList<>(known);
    if (problems.isEmpty()) {
      names.forEach(
          name ->
              Request.refusal(name, snapshot, settings)
                  .ifPresent(reason -> problems.add(Problem.error("", reason))));
    }
    problems.addAll(problems(simulate, earlier));
    if (names.isEmpty()) {
      problems.add(Problem.error("--methods", "no method is named or installed."));
    }
    if (settings.stopRule() == StopRule.INTERVAL && settings.forwardPaths(snapshot) < 2) {
      problems.add(
          Problem.error(
              "--stop", "interval needs at least 2 forward paths to measure an interval."));
    }
    if (settings.stopRule() == StopRule.INTERVAL && settings.risk().isAverse()) {
      problems.add(
          Problem.error(
              "--stop",
              "interval compares the bound with a mean cost, which a risk-adjusted bound is not."
                  + " Use auto or stall."));
    }
    Session session = begin(problems, earlier);
    if (compare) {
      Installation.workingMethods(monitor::notice);
    }
    for (Contribution<Method> method :
        names.stream().map(name -> catalog.find(name).orElseThrow()).distinct().toList()) {
      ResultFolder own = compare ? folder.of(method.id()) : folder;
      session.attempt(
          method.id(),
          () -> {
            TrainedPolicy policy = session.train(method, own);
            if (simulate) {
              session.simulate(policy, own);
            }
          });
    }
    Outcome outcome = session.outcome();
    if (compare && outcome.comparison().isPresent()) {
      folder.writeComparison(outcome.comparison().get());
      ReportPage.write(outcome.comparison().get(), folder.report());
    }
    return outcome;
  }

  private List<Problem> problems(boolean simulate, List<Path> earlier) {
    List<Problem> problems = new ArrayList<>();
    if (simulate) {
      Request.inflowFault(snapshot, settings)
          .ifPresent(fault -> problems.add(Problem.error("--inflows", fault)));
    }
    if (simulate
        && settings.inflows() == InflowSource.OPENINGS
        && settings.allScenarios()
        && snapshot.treeSize() > Settings.MOST_SCENARIOS) {
      problems.add(
          Problem.error(
              "--scenarios",
              String.format(
                  Locale.ROOT,
                  "all would be %s, but the limit is %,d. Give a number to sample.",
                  Double.isFinite(snapshot.treeSize())
                      ? String.format(Locale.ROOT, "%.3g scenarios", snapshot.treeSize())
                      : "more scenarios than can be counted",
                  Settings.MOST_SCENARIOS)));
    }
    if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
      problems.add(
          Problem.error(folder.path().toString(), "this is a file, not a folder for results."));
    }
    if (!overwrite && !earlier.isEmpty()) {
      problems.add(
          Problem.error(
              folder.path().toString(),
              "the folder holds earlier results ("
                  + folder.path().relativize(earlier.get(0))
                  + "). Choose another, or add --overwrite."));
    }
    return problems;
  }

  private Session begin(List<Problem> problems, List<Path> earlier)
      throws InvalidInputException, IOException {
    InvalidInputException.check(problems);
    Files.createDirectories(folder.path());
    // Fails now, not after the training, if the folder cannot be written.
    new WholeFile(folder.report()).close();
    folder.delete(earlier);
    if (!importReport.isEmpty()) {
      folder.writeImportReport(importReport);
    }
    return new Session(snapshot, settings, monitor);
  }
}
