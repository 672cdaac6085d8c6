package org.forebay.ui.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.io.FileFaults;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.Verdict;
import org.forebay.study.ClusterException;
import org.forebay.study.Monitor;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.TimeLeft;

/**
 * One run as an Eclipse job. It works on a snapshot, and the page reads its progress from time to
 * time.
 */
final class StudyJob extends Job implements Monitor {
  private static final int TICKS = 1000;

  /** The work, which tells the job of each run that it begins. */
  interface Task {
    Outcome run(StudyJob job) throws InvalidInputException, IOException;
  }

  /** How far a run is, from 0 to 1. */
  record Progress(String text, double done) {}

  /** One iteration of one method. */
  record Step(String method, Iteration iteration) {}

  /** That of the run under way, or else of the last. */
  volatile Path folder;

  final List<Step> steps = new CopyOnWriteArrayList<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  volatile Progress progress = new Progress("Starting…", 0);
  volatile Optional<Outcome> outcome = Optional.empty();

  /** The folders of a base and its variants, once all have run. */
  volatile List<Path> family = List.of();

  private final Task task;
  private final List<String> methods;
  private final int runs;
  private volatile IProgressMonitor monitor = new NullProgressMonitor();
  private TimeLeft left = new TimeLeft(Settings.defaults());
  private String lead = "";
  private int finishedRuns = -1;
  private int reported;

  StudyJob(String name, Path folder, List<String> methods, int runs, Task task) {
    super("Forebay: " + name);
    this.folder = folder;
    this.methods = methods;
    this.runs = runs;
    this.task = task;
  }

  /** Follows the next of its runs. The name is empty where there is only one. */
  Run begin(Run run, String name, Settings settings) {
    finishedRuns++;
    folder = run.folder();
    lead = name.isEmpty() ? "" : name + ", ";
    left = new TimeLeft(settings);
    return run.monitor(this);
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor own) {
    monitor = requireNonNull(own);
    own.beginTask(getName(), TICKS);
    try {
      Outcome result = task.run(this);
      messages.addAll(result.failures());
      outcome = Optional.of(result);
    } catch (InvalidInputException | ClusterException e) {
      messages.add(e.getMessage());
    } catch (IOException e) {
      messages.add("Writing failed: " + FileFaults.describe(e));
    }
    return own.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return Runner.JOB_FAMILY.equals(family);
  }

  /** Training has no known end, so it creeps towards half of its method's share. */
  private void report(String method, String text, double share) {
    progress =
        new Progress(
            lead + method + ": " + text,
            (finishedRuns
                    + (Math.max(0, methods.indexOf(method)) + share) / Math.max(1, methods.size()))
                / runs);
    int ticks = (int) (TICKS * progress.done());
    monitor.subTask(progress.text());
    monitor.worked(Math.max(0, ticks - reported));
    reported = Math.max(reported, ticks);
  }

  @Override
  public void training(String method) {
    report(method, "training", 0);
  }

  @Override
  public void iteration(String method, Iteration iteration) {
    steps.add(new Step(lead + method, iteration));
    report(
        method,
        "iteration "
            + iteration.number()
            + ", bound "
            + Figures.amount(iteration.lowerBound())
            + left.after(iteration),
        0.5 * iteration.number() / (iteration.number() + 5));
  }

  @Override
  public void trained(Summary summary) {
    messages.add(lead + Verdict.trained(summary));
  }

  @Override
  public void simulated(String method, int done, int total) {
    report(
        method,
        "simulated " + done + " of " + total + " scenarios" + left.after(done, total),
        0.5 + 0.5 * done / total);
  }

  @Override
  public void notice(String message) {
    messages.add(message);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
