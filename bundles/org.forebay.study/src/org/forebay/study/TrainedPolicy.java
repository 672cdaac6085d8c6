package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Convergence;
import org.forebay.store.PolicyFile;
import org.forebay.store.ResultFolder;

/**
 * A policy with the record of its training.
 *
 * @param sameCase whether it was trained on the case that it is about to run on
 */
record TrainedPolicy(
    Policy policy,
    Summary summary,
    List<Iteration> convergence,
    List<ProductionCurves> production,
    boolean sameCase) {
  static TrainedPolicy read(ResultFolder folder, Snapshot snapshot) throws InvalidInputException {
    if (!Files.isRegularFile(folder.policy())) {
      throw new InvalidInputException(
          folder.path(),
          "there is no policy here. Give the folder that run or train wrote, or one method's folder"
              + " of a comparison.");
    }
    PolicyFile.Loaded loaded = PolicyFile.read(folder.policy(), snapshot);
    Optional<Summary> saved = folder.readTrainingSummary();
    Summary summary = saved.isPresent() ? saved.get() : withoutSimulation(folder.readSummary());
    List<Iteration> iterations = folder.readConvergence();
    if (summary.converged() == null) {
      // Such a summary does not record its paths either, so the case's own number stands in.
      var convergence =
          Convergence.of(
              iterations,
              snapshot.forwardPaths(),
              summary.stopReason().equals("complete")
                  ? StopReason.COMPLETE
                  : StopReason.ITERATION_LIMIT);
      summary = summary.judged(convergence.reached(), convergence.message());
    }
    return new TrainedPolicy(
        loaded.policy(), summary, iterations, folder.readProduction(), loaded.sameCase());
  }

  /** The policy's file is copied as it is, since it records the case that it was trained on. */
  void copy(ResultFolder from, ResultFolder to) throws IOException {
    WholeFile.write(to.policy(), out -> Files.copy(from.policy(), out));
    to.writeTraining(summary, convergence, production);
  }

  /**
   * Takes a simulation's caveat out of the summary of a folder that has no other. Only CVaR and
   * post-study stages give a training one.
   */
  private static Summary withoutSimulation(Summary own) {
    String caveat = own.boundCaveat();
    return caveat == null || !caveat.startsWith("The bound is for the training openings")
        ? own
        : new Summary(
            own.format(),
            own.caseName(),
            own.currency(),
            own.method(),
            own.methodName(),
            own.solver(),
            own.seed(),
            own.threads(),
            own.stopReason(),
            own.stopMessage(),
            own.iterations(),
            own.lowerBound(),
            false,
            null,
            own.trainSeconds(),
            null,
            own.work(),
            own.notes(),
            own.cvar(),
            null,
            own.converged(),
            own.convergenceMessage(),
            null,
            null);
  }
}
