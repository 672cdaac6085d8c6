package org.forebay.method.energy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.StageDraft;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Refitting;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Visit;

/**
 * Changes the state from volume to stored energy, the integral of the productivity. Inflow is
 * valued on arrival, at the productivity of the energy then stored, so the product of head and flow
 * disappears and the stage is a small LP. Choose it for a good policy at little cost where heads
 * vary much. The change is exact only to first order in the stage length, so its bound is an
 * estimate.
 */
public final class EnergyMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    Snapshot snapshot = context.snapshot();
    boolean toPaths = context.option("fit").equals("paths");
    List<EnergyPlant> plants =
        snapshot.hydros().stream()
            .map(plant -> EnergyPlant.of(plant, toPaths ? factorBelow(snapshot, plant) : 0))
            .toList();
    var profile = new Transfers(snapshot, plants, context.solvers());
    // A lone plant has no transfers, and fixed heads have exact ones.
    boolean refitted =
        toPaths
            && plants.stream()
                .filter(EnergyPlant::hasVariableHead)
                .map(EnergyPlant::plant)
                .anyMatch(
                    plant ->
                        plant.downstream() != HydroPlant.NONE
                            || snapshot.basin(plant).stream().filter(HydroPlant::hasStorage).count()
                                > 1);
    return new StoredEnergy(
        snapshot, plants, stage -> profile, refitted, profile.note().stream().toList());
  }

  private static double factorBelow(Snapshot snapshot, HydroPlant plant) {
    return IntStream.iterate(
            plant.downstream(),
            i -> i != HydroPlant.NONE,
            i -> snapshot.hydros().get(i).downstream())
        .mapToDouble(i -> snapshot.hydros().get(i).meanFactor())
        .sum();
  }

  /** The function gives each stage's fit. */
  private record StoredEnergy(
      Snapshot study,
      List<EnergyPlant> plants,
      IntFunction<Fit> fits,
      boolean refitted,
      List<String> notes)
      implements Formulation<EnergyBalance>, Approximation {

    @Override
    public EnergyBalance build(StageDraft draft) {
      return Assembler.begin(
          draft,
          Commitment.RELAXED,
          own -> new EnergyBalance(own, fits.apply(draft.stage().index())));
    }

    @Override
    public Optional<Refitting<EnergyBalance>> refits() {
      return refitted ? Optional.of(new PathRefits(this::fittedTo)) : Optional.empty();
    }

    private Formulation<EnergyBalance> fittedTo(List<Visit> visits) {
      return new StoredEnergy(
          study,
          plants,
          stage -> new PathFit(study, plants, visits, stage),
          true,
          List.of(
              "The productivities and transfer relations are fitted, stage by stage, to %d forward paths."
                  .formatted(visits.size())));
    }

    @Override
    public boolean splitsByRiver() {
      return true;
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
  }
}
