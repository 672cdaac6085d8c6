package org.forebay.sddp;

import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WaterBalance;

/**
 * A formulation that only says how the non-convex parts are modelled: production and commitment.
 * Everything else in a case is the same for every method, and is added for it.
 */
public interface Convexification extends Formulation<WaterBalance> {
  /** How a plant turns flow into power. */
  ProductionModel production(HydroPlant plant);

  /** How thermal units are on or off. By default they may be partly on. */
  default Commitment commitment() {
    return Commitment.RELAXED;
  }

  @Override
  default WaterBalance build(StageDraft draft) {
    return Assembler.begin(draft, commitment(), own -> WaterBalance.of(own, this::production));
  }

  @Override
  default boolean holdsCommitment() {
    return commitment().linksStages();
  }
}
