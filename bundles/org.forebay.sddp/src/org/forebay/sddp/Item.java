package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.stage.WarmStart;

/** A piece of training that any thread can do. Its result depends on it and on the policy alone. */
sealed interface Item extends Serializable {
  /** Follows an opening at each step, from a start for each or from none. */
  record Forward(int family, long number, Tilt.Draw draw, List<WarmStart> starts) implements Item {}

  /**
   * Solves a stage at one state under some openings, for a family's tangent or for {@link #BOUND}.
   *
   * @param leads whether it is the first item of its state
   */
  record Backward(
      int family,
      int stage,
      boolean first,
      boolean leads,
      double[] state,
      WarmStart start,
      int[] openings)
      implements Item {
    static final int BOUND = -1;
  }

  /** What an item gives. */
  sealed interface Result extends Serializable permits ForwardPath, Tangents {}

  /**
   * An item that has all openings gives only their expectation, which spares the network and the
   * coordinator, unless they are kept apart.
   *
   * @param values one for each of the item's openings
   * @param known what the cuts so far say at the state, if the item leads
   */
  record Tangents(List<Tangent> planes, double[] values, double known) implements Result {}
}
