package org.forebay.report.result;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The content of {@code statistics.json}: a simulation, summed up by stage. Power is the expected
 * mean over a stage's blocks, for all areas together.
 *
 * @param system a sentence on the size of the case
 * @param stages their labels
 * @param storagePercent of the useful volume: of all reservoirs together, then of each
 * @param marginalCostPerMwh for each area with demand
 * @param deficitRisk the probability of any deficit in a stage
 * @param horizonDeficitRisk the probability of any deficit in any stage
 * @param energy null in results that do not record it
 * @param costs likewise
 * @param assets empty without assets
 * @param reservoirs their flows, output and water values; empty in results that do not record them
 * @param penalties those that some scenario pays, the largest first
 * @param recordedYears null unless the scenarios lack a persistence that the record has
 * @param caseWarnings what is doubtful in the case, or has no effect
 * @param inflowCheck null unless the case fits an inflow model
 * @param pricePerMwh the marginal costs between the floor and the cap; empty if the case has
 *     neither
 */
public record Statistics(
    String system,
    List<String> stages,
    List<Band> storagePercent,
    List<Band> marginalCostPerMwh,
    double[] demandMw,
    double[] hydroMw,
    double[] thermalMw,
    double[] deficitMw,
    double[] deficitRisk,
    double horizonDeficitRisk,
    List<MissedLimit> violations,
    List<WaterValues> waterValues,
    @Nullable EnergyBands energy,
    @Nullable CostSpread costs,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<AssetBands> assets,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<AssetBands> reservoirs,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Penalty> penalties,
    @Nullable RecordedYears recordedYears,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> caseWarnings,
    @Nullable InflowCheck inflowCheck,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Band> pricePerMwh) {

  /** Statistics without penalties, recorded years and warnings. */
  public Statistics(
      String system,
      List<String> stages,
      List<Band> storagePercent,
      List<Band> marginalCostPerMwh,
      double[] demandMw,
      double[] hydroMw,
      double[] thermalMw,
      double[] deficitMw,
      double[] deficitRisk,
      double horizonDeficitRisk,
      List<MissedLimit> violations,
      List<WaterValues> waterValues,
      @Nullable EnergyBands energy,
      @Nullable CostSpread costs,
      List<AssetBands> assets,
      List<AssetBands> reservoirs) {
    this(
        system,
        stages,
        storagePercent,
        marginalCostPerMwh,
        demandMw,
        hydroMw,
        thermalMw,
        deficitMw,
        deficitRisk,
        horizonDeficitRisk,
        violations,
        waterValues,
        energy,
        costs,
        assets,
        reservoirs,
        List.of(),
        null,
        List.of(),
        null,
        List.of());
  }

  /** Statistics without each reservoir's own. */
  public Statistics(
      String system,
      List<String> stages,
      List<Band> storagePercent,
      List<Band> marginalCostPerMwh,
      double[] demandMw,
      double[] hydroMw,
      double[] thermalMw,
      double[] deficitMw,
      double[] deficitRisk,
      double horizonDeficitRisk,
      List<MissedLimit> violations,
      List<WaterValues> waterValues,
      @Nullable EnergyBands energy,
      @Nullable CostSpread costs,
      List<AssetBands> assets) {
    this(
        system,
        stages,
        storagePercent,
        marginalCostPerMwh,
        demandMw,
        hydroMw,
        thermalMw,
        deficitMw,
        deficitRisk,
        horizonDeficitRisk,
        violations,
        waterValues,
        energy,
        costs,
        assets,
        List.of());
  }

  /** Statistics of a case without assets. */
  public Statistics(
      String system,
      List<String> stages,
      List<Band> storagePercent,
      List<Band> marginalCostPerMwh,
      double[] demandMw,
      double[] hydroMw,
      double[] thermalMw,
      double[] deficitMw,
      double[] deficitRisk,
      double horizonDeficitRisk,
      List<MissedLimit> violations,
      List<WaterValues> waterValues,
      @Nullable EnergyBands energy,
      @Nullable CostSpread costs) {
    this(
        system,
        stages,
        storagePercent,
        marginalCostPerMwh,
        demandMw,
        hydroMw,
        thermalMw,
        deficitMw,
        deficitRisk,
        horizonDeficitRisk,
        violations,
        waterValues,
        energy,
        costs,
        List.of());
  }

  /** Statistics without the energy and the spread of the cost. */
  public Statistics(
      String system,
      List<String> stages,
      List<Band> storagePercent,
      List<Band> marginalCostPerMwh,
      double[] demandMw,
      double[] hydroMw,
      double[] thermalMw,
      double[] deficitMw,
      double[] deficitRisk,
      double horizonDeficitRisk,
      List<MissedLimit> violations,
      List<WaterValues> waterValues) {
    this(
        system,
        stages,
        storagePercent,
        marginalCostPerMwh,
        demandMw,
        hydroMw,
        thermalMw,
        deficitMw,
        deficitRisk,
        horizonDeficitRisk,
        violations,
        waterValues,
        null,
        null);
  }

  /** The {@link #inflowCheck}, if there is one. */
  public Optional<InflowCheck> checkOfInflows() {
    InflowCheck own = inflowCheck;
    return own == null ? Optional.empty() : Optional.of(own);
  }

  /** One soft limit of one plant in one stage, counted from 1, that some scenario missed. */
  public record MissedLimit(
      String hydro,
      int stage,
      String kind,
      double probability,
      double expectedHm3,
      double worstHm3) {}
}
