package org.forebay.assets.waterway;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;
import org.forebay.core.stage.WaterComponent;

/** Moves water from one reservoir to another, or out of the system, and draws a pump's power. */
public final class Waterways implements WaterComponent {
  private static final Variable FLOW = Variable.ofBlock("flow_m3s", "m³/s", "Flow");
  private static final Variable PUMP = Variable.ofBlock("pump_mw", "MW", "Pump power");

  @Override
  public void build(StageDraft draft) {
    draft.snapshot().assets().rows("waterways").forEach(row -> add(draft, row));
  }

  @Override
  public boolean movesWater() {
    return true;
  }

  @Override
  public Set<Integer> plantsOf(AssetRow row, Assets assets) {
    return Stream.of("from", "to")
        .flatMap(column -> row.reference(column).stream())
        .map(Thing::index)
        .collect(Collectors.toSet());
  }

  @Override
  public AssetRow priced(AssetRow row, double penaltyShare, double costShare) {
    return row.scaled("cost_per_hm3", costShare);
  }

  @Override
  public void add(StageDraft draft, AssetRow row) {
    Stage stage = draft.stage();
    HydroPlant from = draft.snapshot().hydros().get(row.reference("from").orElseThrow().index());
    int area = row.reference("area").map(Thing::index).orElse(from.area());
    double pump = row.figure("pump_mw_per_m3s", stage).orElse(0).lowest();
    var mean = new Terms();
    for (int b = 0; b < stage.blocks().size(); b++) {
      double share = stage.blocks().get(b).share();
      Figure most = row.figure("max_m3s", stage, b);
      int flow =
          draft.addColumn(
              Figure.ZERO,
              most,
              row.figure("cost_per_hm3", stage, b).orElse(0).times(share * stage.hm3PerM3s()),
              Math.min(most.highest(), draft.scales().flowM3s(from)));
      mean.append(flow, share);
      if (pump > 0) {
        draft.supply(area, b).append(flow, -pump);
      }
      draft.variables().publish(row.thing(), FLOW, b, Terms.of(flow, 1));
      draft.variables().publish(row.thing(), PUMP, b, Terms.of(flow, pump));
    }
    draft.water(from.index()).add(mean, -stage.hm3PerM3s());
    row.reference("to").ifPresent(to -> draft.water(to.index()).add(mean, stage.hm3PerM3s()));
    draft
        .variables()
        .publish(
            row.thing(),
            Columns.VIOLATION,
            addMinimum(draft, mean, row.figure("min_m3s", stage).orElse(0)));
  }

  /** Returns the hm³ that are missed. */
  private static Terms addMinimum(StageDraft draft, Terms mean, Figure least) {
    if (least.highest() == 0) {
      return new Terms();
    }
    double hm3 = draft.stage().hm3PerM3s();
    int missed =
        draft
            .lp()
            .addColumn(
                0,
                ScaledLp.INFINITY,
                hm3 * draft.snapshot().violationCostPerHm3(),
                least.highest());
    draft.addRow(least, mean.times(1).append(missed, 1), Figure.UNLIMITED);
    return Terms.of(missed, hm3);
  }

  @Override
  public boolean costsNoLess(StageChange change) {
    return change.keeps("waterways", Set.of("max_m3s"), Set.of("cost_per_hm3"));
  }
}
