package org.forebay.sddp.training;

/** The progress in a checkpoint of any format that can be read. */
public interface SavedTraining extends Serializable {
  /** The same in the present format. */
  Checkpoint current(PolicyGraph graph, StateLayout layout);
}
