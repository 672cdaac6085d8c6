package org.forebay.study;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forebay.core.method.Method;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.store.SavedTraining;
import org.forebay.store.result.TrainedPolicy;

/**
 * Carries out a checked request: opens its cluster and its sink, and takes each method through its
 * steps.
 */
record RunExecutor(CheckedRequest checked, Monitor monitor) {
  /**
   * Runs to the end, or until the monitor cancels.
   *
   * @throws InvalidInputException if the folder or the cluster has become unusable since the check
   */
  Outcome execute() throws InvalidInputException, IOException {
    Optional<Remote> remote = connect();
    try {
      if (checked.destination().isEmpty()) {
        return execute(new MemoryRunSink(), remote);
      }
      try (var sink = new FolderRunSink(checked)) {
        sink.writeInputs(checked, monitor);
        return execute(sink, remote);
      }
    } finally {
      remote.ifPresent(own -> own.connection().close());
    }
  }

  private Optional<Remote> connect() throws InvalidInputException {
    RunRequest request = checked.request();
    if (request.cluster().isEmpty()) {
      return Optional.empty();
    }
    RunRequest.Cluster cluster = request.cluster().get();
    return Optional.of(
        new Remote(
            Clusters.engine().connect(cluster.file(), monitor::notice),
            cluster.study(),
            request.snapshot(),
            request.settings()));
  }

  private Outcome execute(RunSink sink, Optional<Remote> remote) throws IOException {
    RunRequest request = checked.request();
    if (request.compares()) {
      Installation.workingMethods(monitor::notice);
    }
    var context = new RunContext(request, request.settings(), monitor, chooseSolvers(), remote);
    if (checked.saved().isPresent()) {
      return simulate(checked.saved().get(), context, sink);
    }
    Outcome outcome =
        request.pursuesGap()
            ? new Certification(context, checked.methods(), sink).run()
            : trainInTurn(context, sink);
    if (request.compares() && outcome.comparison().isPresent()) {
      sink.compared(outcome.comparison().get());
    }
    return outcome;
  }

  private SolverChoice chooseSolvers() {
    SolverChoice choice = SolverChoice.of(checked.request().settings().solver());
    String used = choice.backends().stream().map(Backend::id).collect(Collectors.joining(" and "));
    choice.notices().forEach(notice -> monitor.notice(notice + " Using " + used + "."));
    return choice;
  }

  private Outcome trainInTurn(RunContext context, RunSink runSink) throws IOException {
    var attempts = new Attempts(monitor);
    var results = new Results(monitor);
    for (Contribution<Method> method : checked.methods()) {
      MethodSink sink = runSink.of(method.id());
      attempts.attempt(
          method.id(),
          sink,
          () -> {
            TrainedPolicy training = new MethodTrainer(context, results).train(method, sink);
            if (checked.request().simulates()) {
              new PolicySimulator(context, training)
                  .simulate(true, Optional.empty(), sink, results);
            }
          });
    }
    return results.outcome(attempts);
  }

  private Outcome simulate(SavedTraining saved, RunContext context, RunSink runSink)
      throws IOException {
    if (!saved.sameCase()) {
      monitor.notice(
          "The policy was trained on other figures than this case's, so its bound does not apply.");
    }
    var attempts = new Attempts(monitor);
    var results = new Results(monitor);
    String method = saved.training().method();
    MethodSink sink = runSink.of(method);
    sink.adopt(saved);
    attempts.attempt(
        method,
        sink,
        () ->
            new PolicySimulator(context, saved.training())
                .simulate(saved.sameCase(), Optional.empty(), sink, results));
    return results.outcome(attempts);
  }
}
