package org.forebay.core.simulation;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.stage.Violation;

/**
 * How one stage was operated.
 *
 * @param cost undiscounted
 * @param searchGap the relative gap that the stage search left open
 * @param state the reservoirs' volumes at the end
 * @param units the state of the units that link stages, at the end
 * @param luck how much dearer than the mean the policy held this stage's opening to be, with all
 *     that follows. Its expectation is 0
 * @param hydros by plant
 */
public record Dispatch(
    double cost,
    double searchGap,
    double[] state,
    double[] units,
    double luck,
    List<PlantDispatch> hydros,
    List<BlockDispatch> blocks)
    implements Serializable {

  /** One hydro plant. {@code missedHm3} is by the ordinal of {@link Violation}. */
  public record PlantDispatch(
      double inflowM3s,
      double volumeHm3,
      double turbinedM3s,
      double spilledM3s,
      double generationMw,
      double waterValuePerHm3,
      double evaporatedHm3,
      double[] missedHm3)
      implements Serializable {}

  /** One load block, with thermal output by unit and flow by link. */
  public record BlockDispatch(double[] thermalMw, double[] linkMw, List<AreaDispatch> areas)
      implements Serializable {}

  /** One area in one block. */
  public record AreaDispatch(
      double demandMw,
      double hydroMw,
      double thermalMw,
      double deficitMw,
      double netImportMw,
      double surplusMw,
      double marginalCostPerMwh)
      implements Serializable {}

  public double violationHm3() {
    double sum = 0;
    for (PlantDispatch plant : hydros) {
      for (double missed : plant.missedHm3()) {
        sum += missed;
      }
    }
    return sum;
  }
}
