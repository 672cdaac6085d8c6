package org.forebay.core.stage;

import java.util.Optional;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.search.Choice;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;

/** One hydro plant of a stage, while a {@link ProductionModel} adds its turbines. */
public final class PlantDraft {
  private final StageDraft draft;
  private final HydroPlant plant;
  private final HydroLimits limits;
  private final Terms volume;
  private Optional<Terms> output = Optional.empty();
  private Optional<GridChoice> cell = Optional.empty();

  PlantDraft(StageDraft draft, HydroPlant plant, Terms volume) {
    this.draft = draft;
    this.plant = plant;
    this.limits = draft.stage().hydros().get(plant.index());
    this.volume = volume;
  }

  public HydroPlant plant() {
    return plant;
  }

  public ScaledLp lp() {
    return draft.lp();
  }

  /** The volume at the end of the stage. It has no term where the plant has no storage. */
  public Terms volumeHm3() {
    return volume.times(1);
  }

  /** The most that the turbines pass in this stage. */
  public double turbineMaxM3s() {
    return limits.turbineMaxM3s();
  }

  /** Adds a column for the turbined flow, within its limits. */
  public Terms addFlowM3s() {
    return Terms.of(lp().addColumn(0, turbineMaxM3s(), 0, draft.scales().flowM3s(plant)), 1);
  }

  /**
   * Adds the plant's output, once, and returns its mean over the stage. The capacity, the blocks
   * and the production scale are seen to.
   *
   * @param mostMw a limit on that mean, which may be infinite
   */
  public Terms addPowerMw(double mostMw) {
    if (output.isPresent()) {
      throw new IllegalArgumentException(
          "The production model adds the power of " + plant.name() + " twice.");
    }
    double scale = limits.productionScale();
    boolean needsRow =
        draft.stage().blocks().size() > 1 && mostMw > 0 && mostMw < ScaledLp.INFINITY;
    Terms mean = draft.addHydroOutput(plant, needsRow ? ScaledLp.INFINITY : scale * mostMw);
    if (needsRow) {
      lp().addRow(-ScaledLp.INFINITY, mean, scale * mostMw);
    }
    output = Optional.of(mean);
    return mean.times(1 / scale);
  }

  /** Adds a non-convex element for the stage search to settle. */
  public void addChoice(Choice choice) {
    draft.addChoice(choice);
  }

  void choose(GridChoice choice) {
    cell = Optional.of(choice);
    addChoice(choice);
  }

  Optional<GridChoice> cell() {
    return cell;
  }

  /** The mean output, with one term for each block. */
  Terms outputMw() {
    return output.orElseThrow(
        () ->
            new IllegalArgumentException(
                "The production model adds no power for " + plant.name() + "."));
  }
}
