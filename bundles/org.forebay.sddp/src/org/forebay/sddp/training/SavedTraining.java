package org.forebay.sddp.training;

import java.io.Serializable;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.policy.StateLayout;

/** The progress in a checkpoint of any format that can be read. */
public interface SavedTraining extends Serializable {
  /** The same in the present format. */
  Checkpoint current(PolicyGraph graph, StateLayout layout);
}
