package org.forebay.assets.renewable;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;

/** Supplies anything up to what is available, and reports the rest as curtailed. */
public final class Renewables implements Component {
  private static final Variable AVAILABLE =
      Variable.ofBlock("available_mw", "MW", "Available power");
  private static final Variable CURTAILED = Variable.ofBlock("curtailed_mw", "MW", "Curtailment");

  @Override
  public void build(StageDraft draft) {
    Stage stage = draft.stage();
    ScaledLp lp = draft.lp();
    for (AssetRow row : draft.snapshot().assets().rows("renewables")) {
      for (int b = 0; b < stage.blocks().size(); b++) {
        Figure available =
            row.figure("capacity_mw", stage, b)
                .with(row.figure("share", stage, b), (mw, share) -> mw * share);
        int output =
            draft.addSupply(
                row.area(),
                b,
                Figure.ZERO,
                available,
                row.figure("cost_per_mwh", stage, b).orElse(0));
        DoubleSupplier now = draft.loaded(available);
        draft.variables().publish(row.thing(), Columns.GENERATION, b, Terms.of(output, 1));
        draft.variables().report(row.thing(), AVAILABLE, b, now);
        draft
            .variables()
            .report(row.thing(), CURTAILED, b, () -> now.getAsDouble() - lp.value(output));
      }
    }
  }

  @Override
  public boolean costsNoLess(StageChange change) {
    return change.keeps("renewables", Set.of("capacity_mw", "share"), Set.of("cost_per_mwh"));
  }
}
