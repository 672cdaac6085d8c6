package org.forebay.core.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Tranche;

/** Adds thermal units to a stage problem. */
public final class ThermalUnits {
  private ThermalUnits() {}

  /** Adds every unit as in the reference model. Returns the outputs by unit, then block. */
  public static List<List<Terms>> addExact(StageDraft draft) {
    return draft.snapshot().thermals().stream().map(unit -> addExact(draft, unit)).toList();
  }

  /** Adds a unit whose commitment the stage search settles. Returns its output by block. */
  public static List<Terms> addExact(StageDraft draft, ThermalUnit unit) {
    return add(draft, unit, true);
  }

  /** Adds every unit, each of which may be partly on. */
  public static void addRelaxed(StageDraft draft) {
    draft.snapshot().thermals().forEach(unit -> addRelaxed(draft, unit));
  }

  /** Adds a unit that may be partly on. Returns its output by block. */
  public static List<Terms> addRelaxed(StageDraft draft, ThermalUnit unit) {
    return add(draft, unit, false);
  }

  private static List<Terms> add(StageDraft draft, ThermalUnit unit, boolean exact) {
    List<ThermalLimits> limits =
        draft.stage().blocks().stream().map(block -> block.thermals().get(unit.index())).toList();
    boolean switched = unit.commitment() && limits.stream().anyMatch(block -> block.minMw() > 0);
    boolean unusable = switched && limits.stream().anyMatch(block -> block.minMw() > block.maxMw());
    List<Terms> outputs =
        IntStream.range(0, limits.size())
            .mapToObj(
                b ->
                    unusable
                        ? new Terms()
                        : addTranches(
                            draft,
                            unit.area(),
                            b,
                            switched ? 0 : limits.get(b).minMw(),
                            limits.get(b).tranches()))
            .toList();
    if (switched && !unusable) {
      ScaledLp lp = draft.lp();
      int on = lp.addColumn(0, 1, 0, 1);
      for (int b = 0; b < limits.size(); b++) {
        lp.addRow(
            0, Terms.of(on, -limits.get(b).minMw()).add(outputs.get(b), 1), ScaledLp.INFINITY);
        lp.addRow(
            0, Terms.of(on, limits.get(b).maxMw()).add(outputs.get(b), -1), ScaledLp.INFINITY);
      }
      double price = Math.max(1, Math.abs(limits.get(0).tranches().get(0).costPerMwh()));
      if (exact) {
        draft.addChoice(
            new CommitmentChoice(lp, on, outputs, limits, price * draft.stage().hours()));
      }
    }
    return outputs;
  }

  /**
   * Adds a convex cost curve to an area's supply, its first {@code minMw} forced, and returns the
   * output.
   */
  public static Terms addTranches(
      StageDraft draft, int area, int block, double minMw, List<Tranche> tranches) {
    var output = new Terms();
    double forced = minMw;
    for (Tranche tranche : tranches) {
      double least = Math.min(forced, tranche.mw());
      forced -= least;
      if (tranche.mw() > 0) {
        output.add(draft.addSupply(area, block, least, tranche.mw(), tranche.costPerMwh()), 1);
      }
    }
    return output;
  }
}
