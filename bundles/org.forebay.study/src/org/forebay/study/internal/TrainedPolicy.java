package org.forebay.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Iteration;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.files.PolicyFile;
import org.forebay.report.files.ResultFolder;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.Summary;

/**
 * A policy with the record of its training.
 *
 * @param sameCase whether it was trained on the case that it is about to run on
 */
public record TrainedPolicy(
    Policy policy,
    Summary summary,
    List<Iteration> convergence,
    List<ProductionCurves> production,
    boolean sameCase) {
  public static TrainedPolicy read(ResultFolder folder, Snapshot snapshot)
      throws InvalidInputException {
    if (!Files.isRegularFile(folder.policy())) {
      throw new InvalidInputException(
          folder.path(),
          "there is no policy here. Give the folder that run or train wrote, or one method's folder"
              + " of a comparison.");
    }
    PolicyFile.Loaded loaded = PolicyFile.read(folder.policy(), snapshot);
    return new TrainedPolicy(
        loaded.policy(),
        folder.readSummary(),
        folder.readConvergence(),
        folder.readProduction(),
        loaded.sameCase());
  }

  /** The policy's file is copied as it is, since it records the case that it was trained on. */
  public void copy(ResultFolder from, ResultFolder to) throws IOException {
    WholeFile.write(to.policy(), out -> Files.copy(from.policy(), out));
    to.writeTraining(convergence, production);
  }
}
