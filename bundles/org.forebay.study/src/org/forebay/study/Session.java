package org.forebay.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.forebay.core.io.ErrorLog;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.TableFormat;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.simulation.ControlVariate;
import org.forebay.core.simulation.Courses;
import org.forebay.core.simulation.Persistence;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Simulator;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Contribution;
import org.forebay.report.page.ReportPage;
import org.forebay.report.query.ParquetTables;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.RecordedYears;
import org.forebay.report.result.Summary;
import org.forebay.report.tally.CostSample;
import org.forebay.report.tally.ProductionSampler;
import org.forebay.report.tally.StageTally;
import org.forebay.report.words.Convergence;
import org.forebay.report.words.Verdict;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.store.CheckpointFile;
import org.forebay.store.PolicyFile;
import org.forebay.store.ResultFolder;
import org.forebay.store.ScenarioCosts;
import org.forebay.store.SimulationFiles;

/** Carries out the steps of one checked run, and collects what they give. */
final class Session {
  /** A step that may fail without harm to the others. */
  interface Step {
    void run() throws IOException;
  }

  private static final String REGULARISED =
      "In simulation, decisions are steered towards the policy's usual storage by a regularisation term. Costs, prices and water values are reported without that term, and --set regularisation=no switches it off.";

  private final Snapshot snapshot;
  private final Settings settings;
  private final Monitor monitor;
  private final List<String> caseWarnings;
  private final SolverChoice choice;
  private final Optional<Remote> remote;
  private final List<Summary> trained = new ArrayList<>();
  private final List<MethodResult> results = new ArrayList<>();
  private final List<CostSample> samples = new ArrayList<>();
  private final List<ResultFolder> folders = new ArrayList<>();
  private final Map<String, Solution> solutions = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private boolean cancelled;
  private boolean warnedOfEnd;

  Session(
      Snapshot snapshot,
      Settings settings,
      Monitor monitor,
      Optional<Remote> remote,
      List<String> caseWarnings) {
    this.caseWarnings = caseWarnings;
    this.remote = remote.map(own -> own.with(settings));
    this.snapshot = snapshot;
    this.settings = settings;
    this.monitor = monitor;
    this.choice = SolverChoice.of(settings.solver());
    choice
        .notices()
        .forEach(
            notice ->
                monitor.notice(
                    notice
                        + " Using "
                        + choice.backends().stream()
                            .map(Backend::id)
                            .collect(Collectors.joining(" and "))
                        + "."));
  }

  /**
   * Runs one method's steps, unless the run is cancelled. Only a fault of the disk ends the run.
   */
  void attempt(String method, ResultFolder folder, Step step) throws IOException {
    try {
      requireNotCancelled();
      step.run();
    } catch (CancellationException e) {
      cancelled = true;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (BrokenContributionException e) {
      failures.add(e.getCause() == null ? e.getMessage() : logged(e.getMessage(), e, folder));
    } catch (SolveException e) {
      String message =
          "The method "
              + method
              + " failed. "
              + e.getMessage()
              + (e.mps().isEmpty()
                  ? ""
                  : " The problem is in " + folder.writeFailure(e.mps()) + ".");
      failures.add(e.getCause() == null ? message : logged(message, e, folder));
    } catch (ClusterException e) {
      failures.add("The method " + method + " stopped. " + e.getMessage());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String cause =
          e instanceof IllegalArgumentException && e.getMessage() != null
              ? e.getMessage()
              : "It threw " + e + ", which is a fault in the program, not in the case.";
      failures.add(logged("The method " + method + " failed. " + cause, e, folder));
    }
  }

  private static String logged(String message, Throwable fault, ResultFolder folder)
      throws IOException {
    Files.createDirectories(folder.path());
    return message + ErrorLog.append(folder.errorLog(), message, fault);
  }

  /**
   * A solver's exception costs no result while another way of solving succeeds, but it is still a
   * fault to mend.
   */
  private void tellOfFault(Solvers solvers, ResultFolder folder) throws IOException {
    Optional<RuntimeException> fault = solvers.firstFault();
    if (fault.isPresent()) {
      monitor.notice(
          logged(
              "A solver met a fault in its own code, and its solve was repeated.",
              fault.get(),
              folder));
    }
  }

  static String resumption(String method) {
    return method + " goes on from its checkpoint.";
  }

  private void requireNotCancelled() {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  TrainedPolicy train(Contribution<Method> method, ResultFolder folder) throws IOException {
    return train(method, folder, Optional.empty());
  }

  TrainedPolicy train(Contribution<Method> method, ResultFolder folder, Optional<HeadStart> start)
      throws IOException {
    Method instance = method.create();
    monitor.training(method.id());
    var solvers = new Solvers(choice);
    Map<String, String> options = Request.options(method, settings);
    var checkpoints =
        new CheckpointFile(
            folder.checkpoint(),
            CheckpointFile.request(
                method.id(), Request.options(method, settings), snapshot, settings),
            solvers);
    chooseStart(method, checkpoints, start);
    Optional<Remote.Job> job = remote.map(own -> own.training(method, solvers));
    Training training;
    try {
      training =
          instance.train(
              new TrainingContext(
                  snapshot,
                  settings,
                  solvers,
                  options,
                  iteration -> monitor.iteration(method.id(), iteration),
                  monitor::isCancelled,
                  checkpoints,
                  job.isPresent() ? job.get() : null));
    } finally {
      checkpoints.flush();
    }
    if (job.filter(own -> !own.wasOpened()).isPresent()) {
      monitor.notice(method.id() + " cannot train on a cluster, so it trained on this machine.");
    }
    String caveat = Verdict.boundCaveat(snapshot, settings.risk());
    tellOfFault(solvers, folder);
    var convergence = Convergence.of(training, snapshot, settings);
    var summary =
        new Summary(
            Summary.FORMAT,
            snapshot.name(),
            snapshot.currency(),
            method.id(),
            method.name(),
            solvers.mainBackend(),
            settings.seed(),
            settings.threads(),
            training.stopReason().name().toLowerCase(Locale.ROOT),
            Verdict.stop(training, snapshot, settings),
            training.iterations().size(),
            training.lowerBound(),
            training.boundIsValid() && caveat == null,
            null,
            checkpoints.seconds(),
            null,
            solvers.work(),
            notes(training),
            settings.risk().isAverse() ? settings.risk() : null,
            caveat,
            convergence.reached(),
            convergence.message(),
            null,
            null);
    PolicyFile.write(folder.policy(), snapshot, method.id(), training.policy());
    List<ProductionCurves> production =
        ProductionSampler.sample(snapshot, training.approximation());
    folder.writeTraining(summary, training.iterations(), production);
    folder.writeSummary(summary);
    var policy =
        new TrainedPolicy(training.policy(), summary, training.iterations(), production, true);
    adopt(policy, folder);
    monitor.trained(summary);
    if (training.stopReason() == StopReason.INTERRUPTED) {
      throw new CancellationException();
    }
    return policy;
  }

  /** Its own checkpoint comes before a head start. */
  private void chooseStart(
      Contribution<Method> method, CheckpointFile checkpoints, Optional<HeadStart> start)
      throws IOException {
    if (checkpoints.resumes()) {
      monitor.notice(resumption(method.id()));
    } else if (start.isPresent()
        && !checkpoints.offer(
            new ResultFolder(start.get().folder()).ofResult(method.id()).checkpoint(),
            start.get().firstValidStage())) {
      monitor.notice(
          method.id() + " starts afresh, since the base left no training to start from.");
    }
  }

  /** Takes a policy that is in its folder as one of this session's. */
  void adopt(TrainedPolicy policy, ResultFolder folder) {
    trained.add(policy.summary());
    solutions.put(
        policy.summary().method(), new Solution(snapshot, policy.summary().method(), folder));
  }

  /** The control variate costs solves, which pay only where a bound can apply to the cost. */
  private void operate(
      TrainedPolicy policy,
      Courses courses,
      Scenarios scenarios,
      Solvers solvers,
      Consumer<Trajectory> sink) {
    boolean controlled =
        !scenarios.exact()
            && scenarios.source() == InflowSource.OPENINGS
            && policy.summary().boundCaveat() == null;
    new Simulator(
            scenarios,
            settings,
            controlled ? ControlVariate.Use.MEASURED : ControlVariate.Use.LEFT_OUT,
            monitor::isCancelled)
        .run(
            policy.policy(),
            courses,
            solvers,
            remote.map(own -> own.simulation(solvers)),
            sink.andThen(
                trajectory ->
                    monitor.simulated(
                        policy.summary().method(), trajectory.scenario() + 1, scenarios.count())));
  }

  private Courses courses(TrainedPolicy policy, Solvers solvers) {
    return Simulator.courses(snapshot, settings, policy.policy(), solvers, monitor::isCancelled);
  }

  /**
   * What a policy does on the record, if that has a persistence which the simulated openings lack.
   * The years are few, so this machine does it.
   */
  private Optional<RecordedYears> onRecord(
      TrainedPolicy policy, Courses courses, ResultLayout layout) {
    OptionalDouble persistence =
        settings.inflows() == InflowSource.OPENINGS
            ? Persistence.ignoredBy(snapshot)
            : OptionalDouble.empty();
    if (persistence.isEmpty()) {
      return Optional.empty();
    }
    Scenarios years = Scenarios.of(snapshot, settings.withInflows(InflowSource.HISTORY));
    var sample = new CostSample(years);
    var tally = new StageTally(snapshot, layout);
    Consumer<Trajectory> sink = sample::add;
    new Simulator(years, settings, ControlVariate.Use.LEFT_OUT, monitor::isCancelled)
        .run(
            policy.policy(),
            courses,
            new Solvers(choice),
            Optional.empty(),
            sink.andThen(tally::add));
    return Optional.of(
        new RecordedYears(
            years.count(),
            persistence.getAsDouble(),
            tally.horizonRisk(),
            sample.summary(0, Optional.empty()).expectedCost()));
  }

  /** Simulates for the cost alone, and writes nothing. */
  Summary.Simulation estimate(TrainedPolicy policy) {
    Scenarios scenarios = Scenarios.of(snapshot, settings);
    var sample = new CostSample(scenarios);
    var solvers = new Solvers(choice);
    operate(policy, courses(policy, solvers), scenarios, solvers, sample::add);
    return sample.summary(0, Optional.empty());
  }

  void simulate(TrainedPolicy policy, ResultFolder folder, Optional<Certificate> certificate)
      throws IOException {
    Scenarios scenarios = Scenarios.of(snapshot, settings);
    var solvers = new Solvers(choice);
    var sample = new CostSample(scenarios);
    var layout = new ResultLayout(snapshot);
    var tally = new StageTally(snapshot, layout);
    long start = System.nanoTime();
    Courses courses = courses(policy, solvers);
    Optional<RecordedYears> record = onRecord(policy, courses, layout);
    try (SimulationFiles files =
        folder.openSimulation(
            scenarios,
            layout,
            settings.tables() == TableFormat.PARQUET
                ? Optional.of(new ParquetTables())
                : Optional.empty())) {
      operate(
          policy,
          courses,
          scenarios,
          solvers,
          trajectory -> {
            sample.add(trajectory);
            tally.add(trajectory);
            Uncheck.accept(files::add, trajectory);
          });
      files.commit();
    }
    Summary summary =
        policy
            .summary()
            .simulated(
                snapshot,
                settings,
                solvers.mainBackend(),
                sample.summary(secondsSince(start), certificate),
                policy.sameCase());
    tellOfFault(solvers, folder);
    if (!courses.isEmpty()) {
      summary = summary.noted(REGULARISED);
      monitor.notice(summary.method() + ": " + REGULARISED);
    }
    ScenarioCosts.write(folder.scenarioCosts(), sample.costs(), sample.controlledCosts());
    var result =
        new MethodResult(
            summary,
            policy.convergence(),
            tally.statistics(policy.policy(), record, caseWarnings),
            policy.production());
    Optional<String> emptyEnd = Verdict.emptyEnd(snapshot, result.statistics());
    if (emptyEnd.isPresent() && !warnedOfEnd) {
      warnedOfEnd = true;
      monitor.warning(emptyEnd.get());
    }
    result = result.with(summary.ending(emptyEnd));
    folder.writeStatistics(result.statistics());
    results.add(result);
    samples.add(sample);
    folders.add(folder);
    solutions.put(result.id(), new Solution(snapshot, result.id(), folder));
    publish(results.size() - 1, result);
    markRefuted();
  }

  /** Writes a method's summary and its own report. */
  private void publish(int place, MethodResult result) throws IOException {
    results.set(place, result);
    folders.get(place).writeSummary(result.summary());
    ReportPage.write(
        CostSample.compare(List.of(result), List.of(samples.get(place))),
        folders.get(place).report());
  }

  /** Marks each bound that a policy has refuted, in the files of that bound's own method too. */
  private void markRefuted() throws IOException {
    Comparison all = CostSample.compare(results, samples);
    for (int place = 0; place < results.size(); place++) {
      MethodResult result = results.get(place);
      Optional<String> refuter = all.refuter(result);
      if (refuter.isPresent() && result.summary().boundRefutedBy() == null) {
        publish(place, result.with(result.summary().refutedBy(refuter.get())));
      }
    }
  }

  private List<String> notes(Training training) {
    List<String> notes = new ArrayList<>(training.approximation().notes());
    notes.addAll(training.notes());
    if (training.policy().units().isEmpty() && !UnitFeature.all(snapshot).isEmpty()) {
      String note =
          "The method trains without start-up costs and minimum times. Simulation enforces them.";
      notes.add(note);
      monitor.notice(note);
    }
    return List.copyOf(notes);
  }

  private static double secondsSince(long startNanos) {
    return Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3;
  }

  Outcome outcome() {
    return new Outcome(
        List.copyOf(trained),
        results.isEmpty() ? Optional.empty() : Optional.of(CostSample.compare(results, samples)),
        List.copyOf(failures),
        cancelled,
        List.copyOf(solutions.values()));
  }
}
