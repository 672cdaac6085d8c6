package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.stage.WarmStart;

/** A piece of training that any thread can do. Its result depends on it and on the policy alone. */
sealed interface Item extends Serializable {
  /** Follows one sampled path, from a start for each stage or from none. */
  record Forward(int family, int iteration, int path, List<WarmStart> starts) implements Item {}

  /**
   * Solves a stage at one state under some openings, for a family's tangent or for {@link #BOUND}.
   */
  record Backward(
      int family, int stage, boolean first, double[] state, WarmStart start, int[] openings)
      implements Item {
    static final int BOUND = -1;
  }

  /**
   * What an item gives: a path, or tangents. One that has all openings gives only their
   * expectation, which spares the network and the coordinator, unless they are kept apart.
   */
  record Result(List<ForwardPath> paths, List<Tangent> tangents) implements Serializable {}
}
