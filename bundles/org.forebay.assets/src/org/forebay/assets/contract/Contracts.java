package org.forebay.assets.contract;

import java.util.Set;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;

/** A purchase supplies its area at a price. A sale is load on it, and earns its price. */
public final class Contracts implements Component {
  private static final Variable POWER = Variable.ofBlock("mw", "MW", "Power");
  private static final Variable PRICE = Variable.ofBlock("price_per_mwh", "per MWh", "Price");

  @Override
  public void build(StageDraft draft) {
    Stage stage = draft.stage();
    for (AssetRow row : draft.snapshot().assets().rows("contracts")) {
      int sign = row.text("direction").equals("sell") ? -1 : 1;
      for (int b = 0; b < stage.blocks().size(); b++) {
        Figure least = row.figure("min_mw", stage, b).orElse(0);
        Figure price = row.figure("price_per_mwh", stage, b);
        int power = draft.addPower(b, least, row.figure("max_mw", stage, b), price.times(sign));
        draft.supply(row.area(), b).append(power, sign);
        if (sign < 0) {
          draft.addFirmLoad(row.area(), b, least);
        }
        draft.variables().publish(row.thing(), POWER, b, Terms.of(power, 1));
        draft.variables().report(row.thing(), PRICE, b, draft.loaded(price));
      }
    }
  }

  @Override
  public boolean costsNoLess(StageChange change) {
    return change.keeps("contracts", Set.of("max_mw"), Set.of());
  }
}
