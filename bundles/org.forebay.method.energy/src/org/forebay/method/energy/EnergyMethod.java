package org.forebay.method.energy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.StageDraft;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/**
 * Changes the state from volume to stored energy, the integral of the factor. Inflow is valued on
 * arrival, at the factor of the energy then stored, so the product of head and flow disappears and
 * the stage is a small linear programme. Choose it for a good policy at little cost where heads
 * vary much. The change is exact only to first order in the stage length, so its bound is an
 * estimate.
 */
public final class EnergyMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new StoredEnergy(context);
  }

  private static final class StoredEnergy implements Formulation<EnergyBalance>, Approximation {
    private final List<EnergyPlant> plants;
    private final Transfers transfers;

    StoredEnergy(TrainingContext context) {
      plants = context.snapshot().hydros().stream().map(EnergyPlant::of).toList();
      transfers = new Transfers(context.snapshot(), plants, context.solvers());
    }

    @Override
    public EnergyBalance build(StageDraft draft) {
      return Assembler.begin(
          draft, Commitment.RELAXED, own -> new EnergyBalance(own, plants, transfers));
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return false;
    }

    @Override
    public List<StateFeature> state(Snapshot snapshot) {
      return snapshot.reservoirs().stream()
          .map(plant -> new StateFeature(plant.index(), plants.get(plant.index()).energyMwh()))
          .toList();
    }

    @Override
    public Approximation approximation() {
      return this;
    }

    @Override
    public Optional<DoubleBinaryOperator> power(HydroPlant plant) {
      EnergyPlant energy = plants.get(plant.index());
      return Optional.of(
          (volume, flow) ->
              Math.min(
                  plant.capacityMw(), energy.factor().at(energy.energyMwh().at(volume)) * flow));
    }

    @Override
    public List<String> notes() {
      return transfers.note().stream().toList();
    }
  }
}
