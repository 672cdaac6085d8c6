package org.forebay.core.stage;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.LineLimits;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Stage;

/** The demand rows, with the deficit, surplus and link flows that can always balance them. */
public final class Network {
  private final ScaledLp lp;
  private final Stage stage;
  private final int[][] demandRows;
  private final int[][] flows;
  private final int[][] surplus;
  private final Terms[][] deficit;

  Network(StageDraft draft) {
    lp = draft.lp();
    stage = draft.stage();
    int areas = draft.snapshot().areas().size();
    int blocks = stage.blocks().size();
    demandRows = new int[areas][blocks];
    surplus = new int[areas][blocks];
    deficit = new Terms[areas][blocks];
    flows = new int[draft.snapshot().links().size()][blocks];
    for (int b = 0; b < blocks; b++) {
      LoadBlock block = stage.blocks().get(b);
      for (Line link : draft.snapshot().links()) {
        LineLimits limits = block.links().get(link.index());
        flows[link.index()][b] =
            draft.addSupply(link.to(), b, 0, limits.maxMw(), limits.costPerMwh());
        draft.supply(link.from(), b).add(flows[link.index()][b], -1);
      }
      for (int a = 0; a < areas; a++) {
        deficit[a][b] = ThermalUnits.addTranches(draft, a, b, 0, block.deficit().get(a));
        surplus[a][b] =
            lp.addColumn(
                0,
                ScaledLp.INFINITY,
                draft.snapshot().surplusCostPerMwh() * block.hours(),
                draft.scales().powerMw());
        demandRows[a][b] =
            lp.addRow(
                block.demandMw()[a],
                draft.supply(a, b).add(surplus[a][b], -1),
                block.demandMw()[a]);
      }
    }
  }

  public double deficitMw(int area, int block) {
    return lp.value(deficit[area][block]);
  }

  public double surplusMw(int area, int block) {
    return lp.value(surplus[area][block]);
  }

  public double flowMw(int link, int block) {
    return lp.value(flows[link][block]);
  }

  public double marginalCostPerMwh(int area, int block) {
    return lp.dual(demandRows[area][block]) / stage.blocks().get(block).hours();
  }
}
