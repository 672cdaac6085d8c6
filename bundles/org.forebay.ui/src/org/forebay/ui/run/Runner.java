package org.forebay.ui.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.Comparison;
import org.forebay.study.Cases;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.SavedChoice;
import org.forebay.ui.session.CaseSession;

/**
 * An editor's runs, one at a time, and the results that it shows. Only the display's thread uses
 * it.
 */
public final class Runner {
  public static final String JOB_FAMILY = "org.forebay.ui.runs";

  private static final int POLL_MILLIS = 200;

  /** Results and the folder that holds them. */
  public record Shown(Path folder, Comparison comparison) {}

  private final CaseSession session;
  private final Supplier<Path> defaultParent;
  private final List<String> importReport;
  private final List<Runnable> stateListeners = new ArrayList<>();
  private final Display display = Display.getCurrent();
  private final List<Runnable> progressListeners = new ArrayList<>();
  private final List<Runnable> resultListeners = new ArrayList<>();
  private Optional<Path> chosenParent = Optional.empty();
  private Optional<StudyJob> job = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private Optional<Path> cluster = Optional.empty();
  private boolean running;

  /** Each run saves the import report with its results, unless it is empty. */
  public Runner(CaseSession session, Supplier<Path> defaultParent, List<String> importReport) {
    this.session = session;
    this.importReport = importReport;
    this.defaultParent = defaultParent;
  }

  /** Each run gets a new folder below this one. */
  public Path resultsParent() {
    return chosenParent.orElseGet(defaultParent);
  }

  public void setResultsParent(Path parent) {
    chosenParent = Optional.of(parent);
  }

  /** The file of the cluster that runs use. Empty for this machine. */
  public Optional<Path> cluster() {
    return cluster;
  }

  public void setCluster(Optional<Path> file) {
    cluster = file;
  }

  public boolean isRunning() {
    return running;
  }

  /** The running job, or else the last. */
  Optional<StudyJob> job() {
    return job;
  }

  public Optional<Shown> shown() {
    return shown;
  }

  void onProgress(Runnable listener) {
    progressListeners.add(listener);
  }

  public void onStartOrEnd(Runnable listener) {
    stateListeners.add(listener);
  }

  public void onResults(Runnable listener) {
    resultListeners.add(listener);
  }

  /** Compares the case's chosen methods with its saved settings. */
  void compare() throws InvalidInputException {
    session.requireAllStored();
    List<String> methods = new SavedChoice(session.study()).methods();
    start(methods, run -> run.compareSuitable(methods));
  }

  void simulate(Path policyFolder) throws InvalidInputException {
    session.requireAllStored();
    start(List.of(), run -> run.simulate(policyFolder));
  }

  private void start(List<String> methods, StudyJob.Task task) throws InvalidInputException {
    Settings settings = new SavedChoice(session.study()).settings(methods);
    Snapshot snapshot = Cases.snapshot(session.study(), settings);
    InvalidInputException.check(Run.check(settings, methods));
    Optional<Path> file = cluster;
    Study copy = file.isPresent() ? EcoreUtil.copy(session.study()) : session.study();
    StudyJob.Task placed =
        run ->
            task.run(
                (file.isPresent() ? run.cluster(file.get(), copy) : run)
                    .importReport(importReport));
    var next =
        new StudyJob(
            snapshot, settings, Run.freshFolder(resultsParent(), snapshot.name()), methods, placed);
    job = Optional.of(next);
    running = true;
    next.schedule();
    stateListeners.forEach(Runnable::run);
    poll(next);
  }

  private void poll(StudyJob polled) {
    if (!running || job.orElseThrow() != polled) {
      return;
    }
    running = polled.getState() != Job.NONE;
    progressListeners.forEach(Runnable::run);
    if (running) {
      display.timerExec(POLL_MILLIS, () -> poll(polled));
    } else {
      stateListeners.forEach(Runnable::run);
      polled
          .outcome
          .filter(outcome -> !outcome.cancelled() && outcome.failures().isEmpty())
          .flatMap(Outcome::comparison)
          .ifPresent(comparison -> show(new Shown(polled.folder, comparison)));
    }
  }

  /** Stops the run within a stage solve. The policy so far is saved. */
  public void cancel() {
    job.ifPresent(Job::cancel);
  }

  /** Cancels, and tells no listener again. */
  public void dispose() {
    cancel();
    running = false;
  }

  /** Shows the results of an earlier run. */
  public void open(Path folder) throws InvalidInputException {
    show(new Shown(folder, Run.results(folder)));
  }

  private void show(Shown next) {
    shown = Optional.of(next);
    List.copyOf(resultListeners).forEach(Runnable::run);
  }
}
