package org.forebay.assets.battery;

import java.util.List;
import java.util.Set;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StateColumns;
import org.forebay.core.stage.Variable;

/**
 * Charges in some blocks and discharges in others. With an initial charge, its energy is a state.
 */
public final class Batteries implements Component {
  private static final Variable CHARGE = Variable.ofBlock("charge_mw", "MW", "Charge");
  private static final Variable DISCHARGE = Variable.ofBlock("discharge_mw", "MW", "Discharge");
  private static final Variable ENERGY = Variable.ofStage("energy_mwh", "MWh", "Stored energy");
  private static final double DEFAULT_EFFICIENCY = 0.9;

  /** How many times the highest price of power it costs to drop energy that no stage can leave. */
  private static final double EXCESS_MARGIN = 10;

  @Override
  public void build(StageDraft draft) {
    draft.snapshot().assets().rows("batteries").forEach(row -> add(draft, row));
  }

  /** A stage's losses depend on the energy of the stage before, so no stage's may differ. */
  @Override
  public boolean costsNoLess(StageChange change) {
    return change.keeps("batteries", Set.of("power_mw", "cycles_per_day"), Set.of())
        && change.keepsInEveryStage("batteries", "energy_mwh");
  }

  private static void add(StageDraft draft, AssetRow row) {
    Stage stage = draft.stage();
    var charged = new Terms();
    var discharged = new Terms();
    for (int b = 0; b < stage.blocks().size(); b++) {
      Figure power = row.figure("power_mw", stage, b);
      int charge = draft.addPower(b, Figure.ZERO, power, Figure.ZERO);
      int discharge = draft.addSupply(row.area(), b, Figure.ZERO, power, Figure.ZERO);
      draft.supply(row.area(), b).append(charge, -1);
      // A block may hold hours of charging and hours of discharging, but no hour holds both.
      draft.addRow(Figure.UNLIMITED.times(-1), Terms.of(charge, 1).append(discharge, 1), power);
      charged.append(charge, stage.blocks().get(b).hours());
      discharged.append(discharge, stage.blocks().get(b).hours());
      draft.variables().publish(row.thing(), CHARGE, b, Terms.of(charge, 1));
      draft.variables().publish(row.thing(), DISCHARGE, b, Terms.of(discharge, 1));
    }
    Figure energy = row.figure("energy_mwh", stage);
    draft.addRow(
        Figure.UNLIMITED.times(-1),
        discharged,
        energy.with(
            row.figure("cycles_per_day", stage).orElse(1),
            (mwh, cycles) -> mwh * cycles * stage.hours() / 24));

    Figure efficiency = row.figure("efficiency", stage).orElse(DEFAULT_EFFICIENCY);
    ScaledLp lp = draft.lp();
    int balance =
        lp.addRow(
            0,
            charged
                .times(efficiency.at(Conditions.USUAL))
                .add(discharged, -1)
                .add(addStore(draft, row, energy), -1),
            0);
    if (efficiency.varies()) {
      draft.onCondition(
          condition -> {
            for (int k = 0; k < charged.size(); k++) {
              lp.setCoefficient(
                  balance, charged.column(k), efficiency.at(condition) * charged.factor(k));
            }
          });
    }
  }

  /** Returns the MWh that stay in the battery, or are lost with its capacity. */
  private static Terms addStore(StageDraft draft, AssetRow row, Figure energy) {
    double initial = row.number("initial_mwh");
    if (Double.isNaN(initial)) {
      draft.variables().report(row.thing(), ENERGY, Variable.STAGE, () -> Double.NaN);
      return new Terms();
    }
    StateColumns store = draft.addState(row.thing(), ENERGY, 0, energy.highest(), initial);
    ScaledLp lp = draft.lp();
    if (energy.varies()) {
      draft.onCondition(condition -> lp.setColumnBounds(store.outgoing(), 0, energy.at(condition)));
    }
    Terms kept = Terms.of(store.outgoing(), 1).append(store.incoming(), -1);
    double before = mostBefore(draft, row);
    if (before > energy.lowest()) {
      kept.append(
          addLoss(draft, store, energy.map(mwh -> Math.max(0, 1 - mwh / before)), before), 1);
    }
    double fullest = draft.copies().variables().get(draft.copies().size() - 1).highest();
    if (fullest > Math.max(before, energy.lowest())) {
      // A method may try any state in the range, even one that the stage before cannot leave.
      double price =
          EXCESS_MARGIN
              * Math.max(
                  draft.snapshot().surplusCostPerMwh(),
                  draft.snapshot().violationCostPerHm3() * Stage.HM3_PER_M3S_HOUR);
      kept.append(lp.addColumn(0, fullest - before, price, fullest), 1);
    }
    return kept;
  }

  /** The most MWh that the battery can bring into the stage. */
  private static double mostBefore(StageDraft draft, AssetRow row) {
    List<Stage> stages = draft.snapshot().stages();
    int index = draft.stage().index();
    double most =
        index == 0
            ? row.number("initial_mwh")
            : row.figure("energy_mwh", stages.get(index - 1)).highest();
    return index == stages.size() - draft.snapshot().periodicStages()
        ? Math.max(most, row.figure("energy_mwh", stages.get(stages.size() - 1)).highest())
        : most;
  }

  /**
   * Cells that leave service may take their share of the incoming energy along. Returns the column
   * of those MWh.
   */
  private static int addLoss(StageDraft draft, StateColumns store, Figure share, double mostMwh) {
    ScaledLp lp = draft.lp();
    int lost = lp.addColumn(0, mostMwh, 0, mostMwh);
    int limit =
        lp.addRow(
            0, Terms.of(store.incoming(), share.highest()).append(lost, -1), ScaledLp.INFINITY);
    if (share.varies()) {
      draft.onCondition(
          condition -> lp.setCoefficient(limit, store.incoming(), share.at(condition)));
    }
    return lost;
  }
}
