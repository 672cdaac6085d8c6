package org.forebay.core.stage;

/** The variables of the plants, the links and the areas. */
public final class Columns {
  public static final Variable INFLOW =
      Variable.ofStage("inflow_m3s", "m³/s", "Incremental inflow");
  public static final Variable VOLUME = Variable.ofStage("volume_hm3", "hm³", "Volume");
  public static final Variable TURBINED = Variable.ofStage("turbined_m3s", "m³/s", "Turbined flow");
  public static final Variable SPILLED = Variable.ofStage("spilled_m3s", "m³/s", "Spill");
  public static final Variable OUTFLOW = Variable.ofStage("outflow_m3s", "m³/s", "Outflow");
  public static final Variable MEAN_GENERATION =
      Variable.ofStage("generation_mw", "MW", "Generation");
  public static final Variable WATER_VALUE =
      Variable.ofStage("water_value_per_hm3", "per hm³", "Water value");
  public static final Variable EVAPORATED =
      Variable.ofStage("evaporated_hm3", "hm³", "Evaporation");
  public static final Variable ADDED = Variable.ofStage("added_hm3", "hm³", "Added water");
  public static final Variable GENERATION = Variable.ofBlock("generation_mw", "MW", "Generation");
  public static final Variable ON = Variable.ofBlock("on", "", "Commitment");
  public static final Variable FROM = Variable.ofStage("from", "", "From");
  public static final Variable TO = Variable.ofStage("to", "", "To");
  public static final Variable FLOW = Variable.ofBlock("flow_mw", "MW", "Flow");
  public static final Variable DEMAND = Variable.ofBlock("demand_mw", "MW", "Demand");
  public static final Variable HYDRO = Variable.ofBlock("hydro_mw", "MW", "Hydro output");
  public static final Variable THERMAL = Variable.ofBlock("thermal_mw", "MW", "Thermal output");
  public static final Variable DEFICIT = Variable.ofBlock("deficit_mw", "MW", "Deficit");
  public static final Variable NET_IMPORT = Variable.ofBlock("net_import_mw", "MW", "Net import");
  public static final Variable MARGINAL_COST =
      Variable.ofBlock("marginal_cost_per_mwh", "per MWh", "Marginal cost");
  public static final Variable PRICE = Variable.ofBlock("price_per_mwh", "per MWh", "Price");
  public static final Variable SURPLUS = Variable.ofBlock("surplus_mw", "MW", "Surplus");
  public static final Variable ASSETS = Variable.ofBlock("assets_mw", "MW", "Net supply of assets");
  public static final Variable KIND = Variable.ofStage("kind", "", "Limit");
  public static final Variable VIOLATION = Variable.ofStage("violation_hm3", "hm³", "Violation");

  /** What an element pays in a stage for missing its limits. It counts among the violations. */
  public static final Variable MISS_COST = Variable.ofStage("miss_cost", "", "Cost of misses");

  /**
   * The result table of missed limits. It has an element for each {@link Violation} of each plant.
   */
  public static final String VIOLATIONS = "violations";

  private Columns() {}

  /** The index in {@link #VIOLATIONS} of one limit of one plant. */
  public static int violation(int plant, Violation kind) {
    return plant * Violation.COUNT + kind.ordinal();
  }
}
