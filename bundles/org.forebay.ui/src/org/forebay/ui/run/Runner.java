package org.forebay.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Comparison;
import org.forebay.study.Outcome;
import org.forebay.study.SavedRun;
import org.forebay.ui.session.CaseSession;

/**
 * An editor's runs, one at a time, and the results that it shows. Only the display's thread uses
 * it.
 */
public final class Runner {
  public static final String JOB_FAMILY = "org.forebay.ui.runs";

  private static final int POLL_MILLIS = 200;

  /** Results, the folder that holds them, and what it says of their source. */
  public record Shown(SavedRun run, Comparison comparison, boolean outdated) {
    public Path folder() {
      return run.path();
    }

    /** The case, the variant and the date. */
    public String source() {
      return run.label()
          + ", run on "
          + run.date()
          + (outdated ? ". The case has changed since." : "");
    }
  }

  private final CaseSession session;
  private final Plan plan;
  private final List<Consumer<List<Path>>> familyListeners = new ArrayList<>();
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
  private final List<Path> elsewhere = new ArrayList<>();
  private boolean running;

  /** Each run saves the import report with its results, unless it is empty. */
  public Runner(CaseSession session, Supplier<Path> defaultParent, List<String> importReport) {
    this.session = session;
    this.plan = new Plan(session.study());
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

  /** Hears of a base and its variants, by their folders, once they have run. */
  public void onFamily(Consumer<List<Path>> listener) {
    familyListeners.add(listener);
  }

  public Plan plan() {
    return plan;
  }

  private Jobs jobs() {
    return new Jobs(session.study(), plan, resultsParent(), new Placement(cluster, importReport));
  }

  /** Carries out the plan, unless a run is under way. */
  public void compare() throws InvalidInputException {
    session.requireAllStored();
    if (!running) {
      start(jobs().compare());
    }
  }

  void simulate(Path policyFolder) throws InvalidInputException {
    session.requireAllStored();
    start(jobs().simulate(policyFolder));
  }

  /** Finishes an earlier run, or trains it as long again. */
  void resume(Path folder, boolean further) {
    start(jobs().resume(SavedRun.read(folder), further));
  }

  private void start(StudyJob next) {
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
          .ifPresent(
              comparison -> {
                if (polled.family.size() > 1) {
                  familyListeners.forEach(listener -> listener.accept(polled.family));
                }
                show(new Shown(SavedRun.read(polled.folder), comparison, false));
              });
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

  /** The runs that the Runs page lists. */
  RunList runs() {
    return RunList.of(session, resultsParent(), elsewhere);
  }

  /** Lists the runs of a folder from now on, wherever it is, and returns them. */
  public List<SavedRun> add(Path folder) throws InvalidInputException {
    List<SavedRun> runs;
    try {
      runs = SavedRun.in(folder);
    } catch (IOException e) {
      throw new InvalidInputException(folder, FileFaults.cause(e) + ".");
    }
    if (runs.isEmpty()) {
      throw new InvalidInputException(folder, "there is no run in this folder or right below it.");
    }
    if (!elsewhere.contains(folder)) {
      elsewhere.add(folder);
    }
    return runs;
  }

  /** Shows the results of an earlier run. Of a base and its variants, it shows the base's. */
  public void open(Path folder) throws InvalidInputException {
    List<SavedRun> runs = add(folder);
    SavedRun run =
        runs.stream()
            .filter(own -> own.path().equals(folder))
            .findFirst()
            .or(() -> RunList.foremost(runs))
            .orElse(runs.get(0));
    open(new RunList.Row(run, SavedRun.Standing.UNKNOWN));
  }

  void open(RunList.Row row) throws InvalidInputException {
    show(new Shown(row.run(), row.run().results(), row.standing() == SavedRun.Standing.OUTDATED));
  }

  private void show(Shown next) {
    shown = Optional.of(next);
    List.copyOf(resultListeners).forEach(Runnable::run);
  }
}
