package org.forebay.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.forebay.core.lp.SolveException;
import org.forebay.extension.BrokenContributionException;

/**
 * Runs each method's steps so that one method's failure does not harm the others, and keeps the
 * failures.
 */
final class Attempts {
  /** Some work of one method. */
  interface Step {
    void run() throws IOException;
  }

  private final Monitor monitor;
  private final List<String> failures = new ArrayList<>();
  private boolean cancelled;

  Attempts(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Runs a step, unless the run is cancelled. Only a failure to read or write ends the whole run.
   */
  void attempt(String method, MethodSink sink, Step step) throws IOException {
    if (monitor.isCancelled()) {
      cancelled = true;
      return;
    }
    try {
      step.run();
    } catch (CancellationException e) {
      cancelled = true;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (BrokenContributionException e) {
      fail(e.getMessage(), e, e.getCause() != null, sink);
    } catch (SolveException e) {
      fail(
          "The method "
              + method
              + " failed. "
              + e.getMessage()
              + (e.mps().isEmpty() ? "" : sink.saveFailedLp(e.mps())),
          e,
          e.getCause() != null,
          sink);
    } catch (ClusterException e) {
      failures.add("The method " + method + " stopped. " + e.getMessage());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String cause =
          e instanceof IllegalArgumentException && e.getMessage() != null
              ? e.getMessage()
              : "It threw " + e + ", which is a fault in the program, not in the case.";
      fail("The method " + method + " failed. " + cause, e, true, sink);
    }
  }

  private void fail(String message, Throwable fault, boolean logsTrace, MethodSink sink)
      throws IOException {
    failures.add(logsTrace ? message + sink.logFault(message, fault) : message);
  }

  List<String> failures() {
    return failures.stream().distinct().toList();
  }

  boolean wasCancelled() {
    return cancelled;
  }
}
