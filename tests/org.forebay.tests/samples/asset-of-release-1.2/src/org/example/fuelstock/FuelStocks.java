package org.example.fuelstock;

import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StateColumns;
import org.forebay.core.stage.Variable;

/** Stores of fuel, each counted in the output of the thermal unit that burns it. */
public final class FuelStocks implements Component {
  private static final Variable STOCK = Variable.ofStage("stock_mwh", "MWh", "Stock");
  private static final Variable REFILL = Variable.ofStage("refill_mwh", "MWh", "Refill");

  @Override
  public void build(StageDraft draft) {
    for (AssetRow row : draft.snapshot().assets().rows("fuel_stocks")) {
      double full = row.number("initial_mwh");
      Thing unit = row.reference("thermal").orElseThrow();
      StateColumns stock = draft.addState(row.thing(), STOCK, 0, full, full);
      Figure price = row.figure("refill_cost_per_mwh", draft.stage());
      int refill = draft.addColumn(Figure.ZERO, Figure.UNLIMITED, price, full);
      draft.variables().publish(row.thing(), REFILL, Terms.of(refill, 1));

      // stock = previous stock - what is burnt + refill
      Terms meanMw = draft.variables().read(unit, "generation_mw", Variable.STAGE);
      Terms balance = meanMw.times(draft.stage().hours());
      balance.add(stock.outgoing(), 1).add(stock.incoming(), -1).add(refill, -1);
      draft.lp().addRow(0, balance, 0);
    }
  }
}
