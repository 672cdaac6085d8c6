package org.forebay.assets.battery;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Component;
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

  @Override
  public void build(StageDraft draft) {
    draft.snapshot().assets().rows("batteries").forEach(row -> add(draft, row));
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
    // What a smaller battery cannot hold may be more than it can discharge.
    double fullest = draft.copies().variables().get(draft.copies().size() - 1).highest();
    return fullest > energy.lowest()
        ? kept.append(
            draft.addColumn(
                Figure.ZERO, energy.map(mwh -> Math.max(0, fullest - mwh)), Figure.ZERO, fullest),
            1)
        : kept;
  }
}
