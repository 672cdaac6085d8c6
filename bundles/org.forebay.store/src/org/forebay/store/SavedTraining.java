package org.forebay.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Iteration;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Summary;
import org.forebay.store.result.Bound;
import org.forebay.store.result.Setup;
import org.forebay.store.result.TrainedPolicy;

/**
 * A training that was read from a results folder for a case.
 *
 * @param sameCase whether the policy was trained on that case
 */
public record SavedTraining(ResultFolder folder, TrainedPolicy training, boolean sameCase) {
  /** Judges the convergence of a training whose files are too old to record a verdict. */
  public interface Judge {
    TrainedPolicy.Judgement judge(List<Iteration> log, TrainedPolicy.Stop stop);
  }

  public static SavedTraining read(ResultFolder folder, Snapshot snapshot, Judge judge)
      throws InvalidInputException {
    if (!Files.isRegularFile(folder.policy())) {
      throw new InvalidInputException(
          folder.path(),
          "there is no policy here. Give the folder that run or train wrote, or one method's folder of a comparison.");
    }
    PolicyFile.Loaded loaded = PolicyFile.read(folder.policy(), snapshot);
    Optional<Summary> ofTraining = new MethodFiles(folder).readTrainingSummary();
    Summary summary =
        ofTraining.isPresent() ? ofTraining.get() : new MethodFiles(folder).readSummary();
    List<Iteration> log = new MethodFiles(folder).readConvergence();
    var stop = new TrainedPolicy.Stop(summary.stopReason(), summary.stopMessage());
    Boolean converged = summary.converged();
    return new SavedTraining(
        folder,
        new TrainedPolicy(
            summary.method(),
            summary.methodName(),
            new Setup(
                summary.caseName(),
                summary.currency(),
                summary.solver(),
                summary.seed(),
                summary.threads()),
            loaded.policy(),
            Bound.of(summary),
            log,
            stop,
            converged == null
                ? judge.judge(log, stop)
                : new TrainedPolicy.Judgement(
                    converged, Objects.toString(summary.convergenceMessage(), "")),
            summary.trainSeconds(),
            summary.work(),
            summary.notes(),
            new MethodFiles(folder).readProduction()),
        loaded.sameCase());
  }

  /**
   * Writes the training to a folder, which may be its own. The policy file is copied unchanged,
   * since it records the case that it was trained on.
   */
  public void copyTo(ResultFolder target) throws IOException {
    if (!Files.isSameFile(folder.path(), target.path())) {
      Path cuts = folder.path().resolve(CutFile.NAME);
      if (Files.exists(cuts)) {
        WholeFile.write(target.path().resolve(CutFile.NAME), out -> Files.copy(cuts, out));
      }
      WholeFile.write(target.policy(), out -> Files.copy(folder.policy(), out));
    }
    new MethodFiles(target).writeTraining(training);
  }
}
