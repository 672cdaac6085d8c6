package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__OUTFLOW_MIN_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__PRODUCTION_SCALE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__SPILL_COST_PER_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_CEILING_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_FLOOR_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MAX_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MIN_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__WITHDRAWAL_M3S;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.snapshot.Stage;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Study;
import org.forebay.model.system.Evaporation;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemPackage;

/** Works out the hydro plants' limits and penalties, stage by stage. */
final class HydroLimitsBuilder {
  /** Covers what an added hm³ is worth beyond its own energy: it also raises heads. */
  private static final double VIOLATION_MARGIN = 2;

  private final Study study;
  private final Schedule schedule;
  private final Horizon horizon;
  private final List<Hydro> hydros;
  private final List<HydroPlant> plants;

  /** By plant, a price above that of the deficit that one hm³ can avoid on its way down. */
  private final double[] energyWorth;

  private final double violationCost;

  HydroLimitsBuilder(
      Study study, Schedule schedule, List<HydroPlant> plants, double dearestDeficit) {
    this.study = study;
    this.schedule = schedule;
    this.plants = plants;
    horizon = Horizon.of(study).orElseThrow();
    hydros = study.getSystem().getHydros();
    double[] best =
        plants.stream()
            .mapToDouble(
                plant ->
                    DoubleStream.of(
                            PiecewiseLinear.evenly(plant.volumeMinHm3(), plant.volumeMaxHm3(), 9))
                        .map(
                            volume ->
                                Math.max(
                                    plant.factor(volume), plant.production().factor(volume, 0)))
                        .max()
                        .orElseThrow())
            .toArray();
    DoubleUnaryOperator worth =
        factor -> VIOLATION_MARGIN * dearestDeficit * (factor / Stage.HM3_PER_M3S_HOUR);
    energyWorth =
        plants.stream()
            .mapToDouble(
                top ->
                    worth.applyAsDouble(
                        downward(top.index()).mapToDouble(i -> best[i]).reduce(0, Double::sum)))
            .toArray();
    violationCost =
        requireNonNullElse(
            study.getViolationCostPerHm3(),
            DoubleStream.of(energyWorth).reduce(worth.applyAsDouble(1), Math::max));
  }

  /**
   * The case's own, or else what the best cascade makes of one hm³, at a productivity of 1 at
   * least.
   */
  double violationCostPerHm3() {
    return violationCost;
  }

  private IntStream downward(int top) {
    return IntStream.iterate(top, i -> i != HydroPlant.NONE, i -> plants.get(i).downstream());
  }

  /** The limits in a stage, counted from 1. */
  List<HydroLimits> build(int stage) {
    int repeated = horizon.repeated(stage, study.getStages());
    boolean fitted = HydrologyBuilder.isFitted(study);
    double[] softWorth =
        IntStream.range(0, fitted ? hydros.size() : 0)
            .mapToDouble(i -> softWorth(hydros.get(i), repeated))
            .toArray();
    return IntStream.range(0, hydros.size())
        .mapToObj(
            i -> {
              Hydro hydro = hydros.get(i);
              double soft = softLimitCost(hydro);
              // Under a fitted model more water may be added than is missing, so it must never pay
              // to.
              double added =
                  fitted
                      ? Math.max(
                          soft, energyWorth[i] + downward(i).mapToDouble(k -> softWorth[k]).sum())
                      : soft;
              var penalties = new Penalties(soft, withdrawalCost(hydro), added);
              return limits(
                  hydro,
                  stage,
                  repeated,
                  Optional.of(penalties)
                      .filter(
                          own ->
                              !own.equals(
                                  new Penalties(violationCost, violationCost, violationCost))));
            })
        .toList();
  }

  private double softLimitCost(Hydro hydro) {
    return requireNonNullElse(hydro.getViolationCostPerHm3(), violationCost);
  }

  private double withdrawalCost(Hydro hydro) {
    return requireNonNullElse(hydro.getWithdrawalCostPerHm3(), softLimitCost(hydro));
  }

  /** The penalties that one hm³ can avoid at a plant in a stage. */
  private double softWorth(Hydro hydro, int stage) {
    ToDoubleFunction<EAttribute> value = feature -> schedule.value(hydro, feature, stage, null, 0);
    return softLimitCost(hydro)
            * DoubleStream.of(
                    value.applyAsDouble(HYDRO__STORAGE_FLOOR_HM3) - hydro.getVolumeMinHm3(),
                    value.applyAsDouble(HYDRO__TURBINE_MIN_M3S),
                    value.applyAsDouble(HYDRO__OUTFLOW_MIN_M3S))
                .filter(limit -> limit > 0)
                .count()
        + (value.applyAsDouble(HYDRO__WITHDRAWAL_M3S) > 0 ? withdrawalCost(hydro) : 0);
  }

  private HydroLimits limits(Hydro hydro, int stage, int repeated, Optional<Penalties> penalties) {
    ToDoubleFunction<EAttribute> value =
        feature -> schedule.value(hydro, feature, repeated, null, 0);
    double min = hydro.getVolumeMinHm3();
    double max = hydro.getVolumeMaxHm3();
    double metres =
        horizon.portion(
                stage,
                month ->
                    hydro.getEvaporation().stream()
                        .filter(row -> row.getMonth() == month)
                        .mapToDouble(Evaporation::getMm)
                        .sum())
            / 1000;
    double lossEmpty = metres * Plants.areaKm2(hydro, min).orElse(0.0);
    double lossFull = metres * Plants.areaKm2(hydro, max).orElse(0.0);
    return new HydroLimits(
        value.applyAsDouble(HYDRO__STORAGE_FLOOR_HM3),
        Math.min(
            value.applyAsDouble(HYDRO__VOLUME_MAX_HM3),
            schedule.value(hydro, HYDRO__STORAGE_CEILING_HM3, repeated, null, max)),
        value.applyAsDouble(HYDRO__TURBINE_MIN_M3S),
        value.applyAsDouble(HYDRO__TURBINE_MAX_M3S),
        value.applyAsDouble(HYDRO__OUTFLOW_MIN_M3S),
        value.applyAsDouble(HYDRO__SPILL_COST_PER_HM3),
        lossEmpty,
        max > min ? (lossFull - lossEmpty) / (max - min) : 0,
        value.applyAsDouble(HYDRO__WITHDRAWAL_M3S),
        schedule.value(hydro, HYDRO__PRODUCTION_SCALE, repeated, null, 1),
        penalties,
        DoubleStream.of(
                schedule.value(
                    hydro, SystemPackage.Literals.HYDRO__SPILL_MAX_M3S, repeated, null, Double.NaN))
            .filter(Double::isFinite)
            .findFirst());
  }
}
