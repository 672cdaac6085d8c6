package org.forebay.sddp.compat;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.sddp.Visit;

/** Holds a record of checkpoints of format 3, under the name that it was saved with. */
@SuppressWarnings("deprecation")
final class Passes {
  private Passes() {}

  record Memory(
      List<ForwardPath> lastPaths,
      List<ForwardPath> kept,
      List<Visit> visits,
      int paths,
      double[] gains,
      double[][] chances,
      List<OpeningCuts.Update> byOpening)
      implements Serializable {}
}
