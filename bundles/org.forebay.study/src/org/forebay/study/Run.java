package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.core.io.FolderLock;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.report.page.ReportPage;
import org.forebay.report.result.Comparison;
import org.forebay.report.words.Figures;
import org.forebay.store.ResultFolder;
import org.forebay.study.xmi.CaseXmi;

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
  /** A cluster's file, and the case as its workers get it. */
  private record Shipment(Path file, byte[] study) {}

  /** How far a run goes with each method. A comparison gives each a folder of its own. */
  private enum Scope {
    TRAINING,
    SIMULATION,
    COMPARISON
  }

  private interface Steps {
    Outcome run(Optional<Remote> remote) throws IOException, InvalidInputException;
  }

  /** So many warnings on the case head a report. */
  private static final int MOST_WARNINGS = 6;

  private final Set<String> caseWarnings = new LinkedHashSet<>();
  private final Snapshot snapshot;
  private final Settings settings;
  private final ResultFolder folder;
  private Monitor monitor = Monitor.NONE;
  private boolean overwrite;
  private boolean resume;
  private Optional<Shipment> cluster = Optional.empty();
  private List<String> importReport = List.of();
  private Optional<Provenance> provenance = Optional.empty();
  private Optional<HeadStart> headStart = Optional.empty();

  public Run(Snapshot snapshot, Settings settings, Path folder) {
    this.snapshot = snapshot;
    this.settings = settings;
    this.folder = new ResultFolder(folder);
  }

  /** Where it writes. */
  public Path folder() {
    return folder.path();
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
   * Has training go on from the checkpoints in the folder, to the result that it would have had
   * without a break. Limits and the stop rule may differ from the first run's.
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
    cluster = Optional.of(new Shipment(file, CaseXmi.bytes(study)));
    return this;
  }

  /** Has the run save a case's {@link LoadedCase#importReport} with its results. */
  public Run importReport(List<String> lines) {
    importReport = List.copyOf(lines);
    return this;
  }

  /**
   * Has the run keep its case, which must be the snapshot's, as {@code case.forebay}, with its
   * options and a record of itself.
   */
  public Run keep(Study study) {
    provenance = Optional.of(Provenance.of(study));
    return warnOf(Cases.doubts(study));
  }

  /**
   * Has the reports repeat some warnings on the case. {@link #keep} adds those that the kept case
   * itself shows.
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

  Run startFrom(HeadStart start) {
    headStart = Optional.of(start);
    return this;
  }

  /** A folder below a parent that does not exist yet, named after a case and the time. */
  public static Path freshFolder(Path parent, String caseName) {
    String stem =
        prefix(caseName)
            + LocalDateTime.now()
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    Path folder = parent.resolve(stem);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = parent.resolve(stem + "-" + copy);
    }
    return folder;
  }

  /** The last folder that {@link #freshFolder} gave for a case, if any is there. */
  public static Optional<Path> latestFolder(Path parent, String caseName) throws IOException {
    if (!Files.isDirectory(parent)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(parent)) {
      return folders
          .filter(
              each ->
                  each.getFileName().toString().matches(prefix(caseName) + "\\d{8}-\\d{6}(-\\d+)?"))
          .max(Comparator.naturalOrder());
    }
  }

  static String prefix(String caseName) {
    String plain =
        Normalizer.normalize(caseName, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return (plain.substring(0, Math.min(40, plain.length())) + "-")
        .replaceAll("-+", "-")
        .replaceFirst("^-", "");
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
    return execute(List.of(method), Scope.TRAINING);
  }

  /** Trains one method, simulates its policy and writes a report. */
  public Outcome run(String method) throws InvalidInputException, IOException {
    return execute(List.of(method), Scope.SIMULATION);
  }

  /** Runs each method in a folder of its own, on the same scenarios, and writes a joint report. */
  public Outcome compare(List<String> methods) throws InvalidInputException, IOException {
    return execute(methods, Scope.COMPARISON);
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
    return execute(suitable, List.of(), Scope.COMPARISON);
  }

  /** Simulates the policy in the folder of an earlier run, and writes a report. */
  public Outcome simulate(Path policyFolder) throws InvalidInputException, IOException {
    var source = new ResultFolder(policyFolder);
    boolean inPlace =
        Files.exists(folder.path())
            && Files.exists(policyFolder)
            && Files.isSameFile(policyFolder, folder.path());
    var destination =
        new Destination(
            folder,
            inPlace
                ? folder::simulationFiles
                : () -> folder.resultFiles(Installation.methods().ids()),
            overwrite);
    List<Problem> problems = new ArrayList<>(check(settings, List.of()));
    problems.addAll(Request.simulationProblems(snapshot, settings));
    problems.addAll(destination.problems());
    TrainedPolicy policy;
    try {
      policy = TrainedPolicy.read(source, snapshot);
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
      throw new InvalidInputException(problems);
    }
    return carryOut(
        problems,
        destination,
        1,
        // A policy that is simulated in its own folder keeps the record of its training.
        inPlace
            ? Optional.empty()
            : Optional.of(
                new Provenance.Job(
                    "simulate", List.of(policy.summary().method()), Optional.of(policyFolder))),
        remote -> {
          var session = new Session(snapshot, settings, monitor, remote, caseWarnings());
          if (!policy.sameCase()) {
            monitor.notice(
                "The policy was trained on other figures than this case's, so its bound does not"
                    + " apply.");
          }
          if (inPlace) {
            folder.writeTraining(policy.summary(), policy.convergence(), policy.production());
          } else {
            policy.copy(source, folder);
          }
          session.attempt(
              policy.summary().method(),
              folder,
              () -> session.simulate(policy, folder, Optional.empty()));
          return session.outcome();
        });
  }

  private Outcome execute(List<String> names, Scope scope)
      throws InvalidInputException, IOException {
    return execute(names, check(settings, names), scope);
  }

  private Outcome execute(List<String> names, List<Problem> known, Scope scope)
      throws InvalidInputException, IOException {
    boolean simulate = scope != Scope.TRAINING;
    boolean compare = scope == Scope.COMPARISON;
    Catalog<Method> catalog = Installation.methods();
    var destination = new Destination(folder, () -> folder.resultFiles(catalog.ids()), overwrite);
    List<Problem> problems = new ArrayList<>(known);
    List<Contribution<Method>> methods =
        names.stream().flatMap(name -> catalog.find(name).stream()).distinct().toList();
    if (problems.isEmpty()) {
      names.forEach(
          name ->
              Request.refusal(name, snapshot, settings)
                  .ifPresent(reason -> problems.add(Problem.error("", reason))));
    }
    if (simulate) {
      problems.addAll(Request.simulationProblems(snapshot, settings));
    }
    if (resume) {
      methods.forEach(
          method ->
              destination.resume(
                  method, compare ? folder.of(method.id()) : folder, snapshot, settings));
    }
    if (resume && simulate && settings.gap().isPresent()) {
      destination.keep(folder.gapRounds());
    }
    problems.addAll(destination.problems());
    if (names.isEmpty()) {
      problems.add(Problem.error("--methods", "no method is named or installed."));
    }
    Request.stopFault(snapshot, settings)
        .ifPresent(fault -> problems.add(Problem.error("--stop", fault)));
    boolean certify = simulate && settings.gap().isPresent();
    if (certify) {
      Certification.fault(snapshot, settings)
          .ifPresent(fault -> problems.add(Problem.error("--gap", fault)));
    }
    List<Certification.Entrant> entrants =
        methods.stream()
            .map(
                method ->
                    new Certification.Entrant(method, compare ? folder.of(method.id()) : folder))
            .toList();
    return carryOut(
        problems,
        destination,
        simulate ? methods.size() : 0,
        Optional.of(
            new Provenance.Job(
                compare ? "compare" : simulate ? "run" : "train",
                methods.stream().map(Contribution::id).toList(),
                headStart.map(HeadStart::folder))),
        remote -> {
          if (compare) {
            Installation.workingMethods(monitor::notice);
          }
          Outcome outcome =
              certify
                  ? new Certification(
                          snapshot,
                          settings,
                          monitor,
                          remote,
                          caseWarnings(),
                          entrants,
                          folder.gapRounds())
                      .run()
                  : inTurn(entrants, simulate, remote);
          if (compare && outcome.comparison().isPresent()) {
            folder.writeComparison(outcome.comparison().get());
            ReportPage.write(outcome.comparison().get(), folder.report());
          }
          return outcome;
        });
  }

  private Outcome inTurn(
      List<Certification.Entrant> entrants, boolean simulate, Optional<Remote> remote)
      throws IOException {
    var session = new Session(snapshot, settings, monitor, remote, caseWarnings());
    for (Certification.Entrant each : entrants) {
      session.attempt(
          each.method().id(),
          each.folder(),
          () -> {
            TrainedPolicy policy = session.train(each.method(), each.folder(), headStart);
            if (simulate) {
              session.simulate(policy, each.folder(), Optional.empty());
            }
          });
    }
    return session.outcome();
  }

  private Outcome carryOut(
      List<Problem> problems,
      Destination destination,
      int simulations,
      Optional<Provenance.Job> job,
      Steps steps)
      throws InvalidInputException, IOException {
    try {
      if (cluster.isPresent()) {
        Clusters.engine().check(cluster.get().file());
      }
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
    }
    if (simulations > 0) {
      problems.addAll(Destination.formatProblems(settings));
    }
    InvalidInputException.check(problems);
    Optional<Remote> remote =
        cluster.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Remote(
                    Clusters.engine().connect(cluster.get().file(), monitor::notice),
                    cluster.get().study(),
                    snapshot,
                    settings));
    try (FolderLock lock =
        destination.claim(
            simulations == 0
                ? 0
                : simulations * Destination.bytesOfSimulation(snapshot, settings))) {
      if (!importReport.isEmpty()) {
        folder.writeImportReport(importReport);
      }
      if (provenance.isPresent() && job.isPresent()) {
        provenance.get().write(folder, job.get(), snapshot, settings, monitor);
      }
      return steps.run(remote);
    } finally {
      remote.ifPresent(own -> own.connection().close());
    }
  }
}
