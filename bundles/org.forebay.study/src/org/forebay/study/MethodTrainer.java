package org.forebay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.tally.ProductionSampler;
import org.forebay.report.words.Convergence;
import org.forebay.report.words.Verdict;
import org.forebay.store.CheckpointStore;
import org.forebay.store.ResultFolder;
import org.forebay.store.SavedTraining;
import org.forebay.store.result.Bound;
import org.forebay.store.result.Setup;
import org.forebay.store.result.Summaries;
import org.forebay.store.result.TrainedPolicy;

/** Trains a method, judges the training and passes the result on. */
record MethodTrainer(RunContext context, Results results) {
  /**
   * Trains from the sink's checkpoint, or else from the request's warm start, or else from nothing.
   *
   * @throws CancellationException if training was interrupted, after its policy has been saved
   */
  TrainedPolicy train(Contribution<Method> method, MethodSink sink) throws IOException {
    Monitor monitor = context.monitor();
    Method instance = method.create();
    monitor.training(method.id());
    var solvers = new Solvers(context.solverChoice());
    CheckpointStore checkpoints =
        sink.checkpoints(
            Destination.identity(method, context.snapshot(), context.settings()), solvers);
    chooseStart(method.id(), checkpoints);
    Optional<Remote.Job> job = context.remote().map(remote -> remote.training(method, solvers));
    Training training;
    try {
      training =
          instance.train(
              new TrainingContext(
                  context.snapshot(),
                  context.settings(),
                  solvers,
                  Request.options(method, context.settings()),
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
    context.reportSolverFault(solvers, sink);
    TrainedPolicy result = judge(method, training, solvers, checkpoints.seconds());
    sink.trained(result);
    sink.chose(method.id(), training.choices());
    results.add(result, sink);
    monitor.trained(Summaries.of(result));
    if (training.stopReason() == StopReason.INTERRUPTED) {
      throw new CancellationException();
    }
    return result;
  }

  static String resumptionNotice(String method) {
    return method + " goes on from its checkpoint.";
  }

  private void chooseStart(String method, CheckpointStore checkpoints) {
    Optional<WarmStart> start = context.request().output().flatMap(RunRequest.Output::warmStart);
    if (checkpoints.resumes()) {
      context.monitor().notice(resumptionNotice(method));
    } else if (start.isPresent()
        && !checkpoints.offerWarmStart(
            new ResultFolder(start.get().folder()).ofResult(method).checkpoint(),
            start.get().firstValidStage())) {
      context
          .monitor()
          .notice(method + " starts afresh, since the base left no training to start from.");
    }
  }

  private TrainedPolicy judge(
      Contribution<Method> method, Training training, Solvers solvers, double seconds) {
    Snapshot snapshot = context.snapshot();
    Settings settings = context.settings();
    var convergence = Convergence.of(training, snapshot, settings);
    return new TrainedPolicy(
        method.id(),
        method.name(),
        Setup.of(snapshot, settings, solvers.mainBackend()),
        training.policy(),
        Bound.of(training, snapshot, settings.risk()),
        List.copyOf(training.iterations()),
        new TrainedPolicy.Stop(training.stopReason(), Verdict.stop(training, snapshot, settings)),
        new TrainedPolicy.Judgement(convergence.reached(), convergence.message()),
        seconds,
        solvers.work(),
        notes(training),
        ProductionSampler.sample(snapshot, training.approximation()));
  }

  private List<String> notes(Training training) {
    List<String> notes = new ArrayList<>(training.approximation().notes());
    notes.addAll(training.notes());
    training
        .riskGap()
        .ifPresent(
            risk ->
                notes.add(
                    Convergence.describe(
                        risk, training.lowerBound(), context.snapshot().currency())));
    if (training.policy().units().isEmpty() && !UnitFeature.all(context.snapshot()).isEmpty()) {
      String note =
          "The method trains without start-up costs and minimum times. Simulation enforces them.";
      notes.add(note);
      context.monitor().notice(note);
    }
    return List.copyOf(notes);
  }

  /**
   * Reads a saved training, and judges it if its files record no verdict. Such files do not record
   * the number of forward paths either, so the case's is used.
   */
  static SavedTraining read(ResultFolder folder, Snapshot snapshot) throws InvalidInputException {
    return SavedTraining.read(
        folder,
        snapshot,
        (log, stop) -> {
          var convergence =
              Convergence.of(
                  log,
                  snapshot.forwardPaths(),
                  stop.is(StopReason.COMPLETE) ? StopReason.COMPLETE : StopReason.ITERATION_LIMIT);
          return new TrainedPolicy.Judgement(convergence.reached(), convergence.message());
        });
  }
}
