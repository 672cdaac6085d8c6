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

  /**
   * Adds every unit with its commitment, but free of start-up costs and minimum times. Returns the
   * outputs by unit, then block.
   */
  public static List<List<Terms>> addExact(StageDraft draft) {
    return draft.snapshot().thermals().stream().map(unit -> addExact(draft, unit)).toList();
  }

  /**
   * Adds every unit as in the reference model. Those that link stages become part of the state.
   * Returns the outputs by unit, then block.
   */
  public static List<List<Terms>> addLinked(StageDraft draft) {
    return draft.snapshot().thermals().stream()
        .map(unit -> unit.linksStages() ? addLinked(draft, unit) : addExact(draft, unit))
        .toList();
  }

  private static List<Terms> addLinked(StageDraft draft, ThermalUnit unit) {
    List<ThermalLimits> limits = limits(draft, unit);
    boolean usable =
        limits.stream().allMatch(block -> block.minMw() <= block.maxMw())
            && limits.stream().anyMatch(block -> block.maxMw() > 0);
    List<Terms> outputs =
        IntStream.range(0, limits.size())
            .mapToObj(
                b ->
                    usable
                        ? addTranches(draft, unit.area(), b, 0, limits.get(b).tranches())
                        : new Terms())
            .toList();
    int on = usable ? addSwitch(draft.lp(), limits, outputs) : draft.lp().addColumn(0, 0, 0, 1);
    draft.addUnitState(new UnitState(draft.lp(), unit, on, usable));
    if (usable) {
      double money =
          unit.switching().startupCost() + moneyPerMw(draft, limits) * limits.get(0).maxMw();
      draft.addChoice(CommitmentChoice.ofState(draft.lp(), on, money));
    }
    return outputs;
  }

  private static List<ThermalLimits> limits(StageDraft draft, ThermalUnit unit) {
    return draft.stage().blocks().stream()
        .map(block -> block.thermals().get(unit.index()))
        .toList();
  }

  private static int addSwitch(ScaledLp lp, List<ThermalLimits> limits, List<Terms> outputs) {
    int on = lp.addColumn(0, 1, 0, 1);
    for (int b = 0; b < limits.size(); b++) {
      lp.addRow(0, Terms.of(on, -limits.get(b).minMw()).add(outputs.get(b), 1), ScaledLp.INFINITY);
      lp.addRow(0, Terms.of(on, limits.get(b).maxMw()).add(outputs.get(b), -1), ScaledLp.INFINITY);
    }
    return on;
  }

  private static double moneyPerMw(StageDraft draft, List<ThermalLimits> limits) {
    return draft.stage().hours()
        * Math.max(1, Math.abs(limits.get(0).tranches().get(0).costPerMwh()));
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
    List<ThermalLimits> limits = limits(draft, unit);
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
      int on = addSwitch(draft.lp(), limits, outputs);
      if (exact) {
        draft.addChoice(
            CommitmentChoice.ofOutput(draft.lp(), on, outputs, limits, moneyPerMw(draft, limits)));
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
