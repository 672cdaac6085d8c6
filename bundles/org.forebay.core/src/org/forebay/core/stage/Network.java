package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.PriceLimits;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;

/** The balances of power, closed with the deficit and surplus that can always meet them. */
public final class Network {
  private final ScaledLp lp;
  private final Stage stage;
  private final int[][] demandRows;
  private final Links links;
  private final int[][] surplus;
  private final Terms[][] deficit;

  Network(StageDraft draft, Links links) {
    this.links = links;
    lp = draft.lp();
    stage = draft.stage();
    int areas = draft.snapshot().areas().size();
    int blocks = stage.blocks().size();
    demandRows = new int[areas][blocks];
    surplus = new int[areas][blocks];
    deficit = new Terms[areas][blocks];
    draft
        .variables()
        .head(
            Thing.AREAS,
            "area",
            Columns.DEMAND,
            Columns.HYDRO,
            Columns.THERMAL,
            Columns.DEFICIT,
            Columns.NET_IMPORT,
            Columns.MARGINAL_COST,
            Columns.SURPLUS,
            Columns.ASSETS);
    for (int b = 0; b < blocks; b++) {
      for (int a = 0; a < areas; a++) {
        close(draft, a, b);
      }
    }
  }

  /**
   * Less demand can cost more, through a surplus, so demand must be as it was. See {@link
   * Component#costsNoLess}.
   */
  static boolean costsNoLess(StageChange change) {
    return change.allBlocks(
        (before, after) ->
            Arrays.equals(before.demandMw(), after.demandMw())
                && before.deficit().equals(after.deficit()));
  }

  private void close(StageDraft draft, int a, int b) {
    Figure demand = draft.wholeStage().figure(each -> each.blocks().get(b).demandMw()[a]);
    Terms own = draft.supply(a, b).times(1);
    Terms supply = draft.supply(a, b).add(links.netImport(a, b), 1);
    deficit[a][b] = addDeficit(draft, a, b, demand);
    surplus[a][b] =
        lp.addColumn(
            0,
            ScaledLp.INFINITY,
            draft.snapshot().surplusCostPerMwh() * stage.blocks().get(b).hours(),
            draft.scales().powerMw());
    demandRows[a][b] = draft.addRow(demand, supply.add(surplus[a][b], -1), demand);
    if (draft.variables().areReported()) {
      report(draft, a, b, demand, own);
    }
  }

  /** Assets can take power, but only demand and their firm load can be shed. */
  private static Terms addDeficit(StageDraft draft, int a, int b, Figure demand) {
    Figure left =
        draft.snapshot().assets().isEmpty()
            ? Figure.UNLIMITED
            : demand.with(draft.firmLoad(a, b), (own, firm) -> Math.max(0, own) + firm);
    List<Tranche> tiers = draft.stage().blocks().get(b).deficit().get(a);
    var shed = new Terms();
    for (int k = 0; k < tiers.size(); k++) {
      int tier = k;
      Figure mw =
          draft
              .wholeStage()
              .figure(each -> each.blocks().get(b).deficit().get(a).get(tier).mw())
              .with(left, Math::min);
      if (mw.highest() > 0) {
        shed.add(draft.addSupply(a, b, Figure.ZERO, mw, Figure.of(tiers.get(k).costPerMwh())), 1);
      }
      left = left.with(mw, (most, taken) -> most - taken);
    }
    return shed;
  }

  /** The supply is that of the area's own plants and assets. */
  private void report(StageDraft draft, int a, int b, Figure demand, Terms supply) {
    Variables variables = draft.variables();
    Thing area = draft.snapshot().area(a);
    var hydro = new Terms();
    var thermal = new Terms();
    draft.snapshot().hydros().stream()
        .filter(plant -> plant.area() == a)
        .forEach(
            plant -> hydro.add(variables.read(plant.thing(), Columns.GENERATION.name(), b), 1));
    draft.snapshot().thermals().stream()
        .filter(unit -> unit.area() == a)
        .forEach(
            unit -> thermal.add(variables.read(unit.thing(), Columns.GENERATION.name(), b), 1));
    variables.report(area, Columns.DEMAND, b, draft.loaded(demand));
    variables.publish(area, Columns.HYDRO, b, hydro);
    variables.publish(area, Columns.THERMAL, b, thermal);
    variables.publish(area, Columns.DEFICIT, b, deficit[a][b]);
    variables.publish(area, Columns.NET_IMPORT, b, links.netImport(a, b));
    variables.publish(area, Columns.ASSETS, b, supply.add(hydro, -1).add(thermal, -1));
    variables.report(area, Columns.MARGINAL_COST, b, () -> marginalCostPerMwh(a, b));
    variables.report(area, Columns.SURPLUS, b, () -> surplusMw(a, b));
    PriceLimits limits = draft.snapshot().priceLimits();
    if (!limits.equals(PriceLimits.NONE)) {
      variables.report(area, Columns.PRICE, b, () -> limits.price(marginalCostPerMwh(a, b)));
    }
  }

  public double deficitMw(int area, int block) {
    return lp.value(deficit[area][block]);
  }

  public double surplusMw(int area, int block) {
    return lp.value(surplus[area][block]);
  }

  public double flowMw(int link, int block) {
    return lp.value(links.flow(link, block));
  }

  public double marginalCostPerMwh(int area, int block) {
    return lp.dual(demandRows[area][block]) / stage.blocks().get(block).hours();
  }
}
