package org.forebay.study;

import java.io.IOException;
import java.util.Optional;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.solver.choice.SolverChoice;

/**
 * What the steps of a run share.
 *
 * @param remote empty unless a cluster does the solving
 */
record RunContext(
    RunRequest request,
    Settings settings,
    Monitor monitor,
    SolverChoice solverChoice,
    Optional<Remote> remote) {
  Snapshot snapshot() {
    return request.snapshot();
  }

  /** The context of one round, whose limits or sample differ from the request's. */
  RunContext with(Settings other) {
    return new RunContext(
        request, other, monitor, solverChoice, remote.map(own -> own.with(other)));
  }

  RunContext with(Monitor other) {
    return new RunContext(request, settings, other, solverChoice, remote);
  }

  /**
   * Gives notice of a solver's exception. Another way of solving has succeeded, but the fault
   * should still be mended.
   */
  void reportSolverFault(Solvers solvers, MethodSink sink) throws IOException {
    Optional<RuntimeException> fault = solvers.firstFault();
    if (fault.isPresent()) {
      String message = "A solver met a fault in its own code, and its solve was repeated.";
      monitor.notice(message + sink.logFault(message, fault.get()));
    }
  }
}
