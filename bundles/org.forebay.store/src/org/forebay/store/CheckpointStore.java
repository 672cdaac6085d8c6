package org.forebay.store;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.core.method.Checkpoints;

/** The checkpoints of one training, as the run that owns them sees them. */
public interface CheckpointStore extends Checkpoints {
  /** Whether there is progress from an earlier training to go on from. */
  boolean resumes();

  /** Offers the checkpoint file of a base case as a warm start. Returns whether it can be used. */
  boolean offerWarmStart(Path checkpoint, int firstValidStage);

  /** The time of training so far, with that of the trainings that it resumes. */
  double seconds();

  /** Saves the last point that was reached. */
  void flush() throws IOException;
}
