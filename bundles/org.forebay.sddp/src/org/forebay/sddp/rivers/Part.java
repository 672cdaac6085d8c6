package org.forebay.sddp.rivers;

import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * One of the two problems that train the parts. Each is an SDDP of its own, on the same graph and
 * the same openings as the whole.
 *
 * @param <H> how it models the hydro plants
 */
public interface Part<H extends Hydraulics> {
  /** The case that it solves. */
  Snapshot snapshot();

  /** A stage of the whole case, as this part sees it. */
  Stage stage(Stage whole);

  Formulation<H> formulation();

  CutGenerator<H> generator();

  /** A view of its own cuts within the whole policy. */
  Policy policy();

  /** A state of the whole policy as one of its own. */
  double[] state(int node, double[] whole);

  /** Adds to a node's part the mean of its generator's tangents at one of its own states. */
  void learn(int node, double[] state, Tangent mean);
}
