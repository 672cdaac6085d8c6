package org.forebay.sddp.parts;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * One of the problems that train the parts. Each is an SDDP of its own, on the same graph and the
 * same openings as the whole.
 *
 * @param <H> how it models the hydro plants
 */
public interface Part<H extends Hydraulics> {
  /** What it is a problem of. */
  enum Role {
    /** All rivers, without regard to power. */
    RIVERS,
    /** The system by plant, with a share of the rivers' penalties. */
    SYSTEM,
    /** The same in equivalent reservoirs. */
    AGGREGATED
  }

  /**
   * A cut for one of its {@link #pools}.
   *
   * @param state the trial state, as the pool's cuts read it
   */
  record PoolCut(int pool, double[] state, Cut cut) implements Serializable {
    public double value() {
      return cut.at(state);
    }
  }

  Role role();

  /** The case that it solves. */
  Snapshot snapshot();

  /** A stage of the whole case, as this part sees it. */
  Stage stage(Stage whole);

  Formulation<H> formulation();

  default CutGenerator<H> generator() {
    return CutGenerator.benders();
  }

  /** A view of its own cuts within the whole policy. */
  Policy policy();

  /** A state that a node of the whole policy leaves, as one of its own. */
  double[] state(int node, double[] whole);

  /** The lists of cuts that it adds to after a node. */
  default List<Cuts> pools(int node) {
    return List.of(policy().costsToGo().get(node).cuts());
  }

  /** The cuts that the mean of its generator's tangents gives at one of its own states. */
  default List<PoolCut> cuts(double[] state, Tangent mean) {
    return List.of(new PoolCut(0, state, Cut.through(state, mean.value(), mean.slopes())));
  }
}
