package org.forebay.core.stage;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;

/** Adds thermal units to a stage problem. */
public final class ThermalUnits {
  private ThermalUnits() {}

  /**
   * Adds every unit with its commitment, but free of start-up costs and minimum times. Returns the
   * outputs by unit, then block.
   *
   * @deprecated Use {@link Commitment#WITHIN_STAGE}.
   */
  @Deprecated(since = "1.2")
  public static List<List<Terms>> addExact(StageDraft draft) {
    return draft.snapshot().thermals().stream().map(unit -> addExact(draft, unit)).toList();
  }

  /**
   * Adds every unit as in the reference model. Those that link stages become part of the state.
   * Returns the outputs by unit, then block.
   *
   * @deprecated Use {@link Commitment#EXACT}.
   */
  @Deprecated(since = "1.2")
  public static List<List<Terms>> addLinked(StageDraft draft) {
    return draft.snapshot().thermals().stream().map(unit -> addLinked(draft, unit)).toList();
  }

  /**
   * A unit may have narrower limits and higher prices, unless its area has commitment. There an
   * outage can release a unit from its minimum time on, and a method may fit one curve to the whole
   * fleet. See {@link Component#costsNoLess}.
   */
  static boolean costsNoLess(StageChange change) {
    List<ThermalUnit> units = change.base().thermals();
    Set<Integer> committed =
        units.stream()
            .filter(ThermalUnit::commitment)
            .map(ThermalUnit::area)
            .collect(Collectors.toSet());
    return change.allBlocks(
        (before, after) ->
            units.stream()
                .allMatch(
                    unit -> {
                      ThermalLimits old = before.thermals().get(unit.index());
                      ThermalLimits now = after.thermals().get(unit.index());
                      return old.equals(now)
                          || !committed.contains(unit.area()) && isTighter(old, now);
                    }));
  }

  /** Tranches begin at the same outputs in both, so their prices can be compared in order. */
  private static boolean isTighter(ThermalLimits old, ThermalLimits now) {
    return now.minMw() >= old.minMw()
        && now.maxMw() <= old.maxMw()
        && IntStream.range(0, now.tranches().size())
            .allMatch(
                k -> now.tranches().get(k).costPerMwh() >= old.tranches().get(k).costPerMwh());
  }

  static void head(StageDraft draft) {
    draft.variables().head(Thing.THERMALS, "thermal", Columns.GENERATION, Columns.ON);
  }

  /** Adds a unit as in the reference model. */
  static List<Terms> addLinked(StageDraft draft, ThermalUnit unit) {
    if (!unit.linksStages()) {
      return addExact(draft, unit);
    }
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
    UnitState.add(draft, unit, on, usable);
    // Such a unit can be on without output.
    ScaledLp lp = draft.lp();
    publish(draft, unit, outputs, output -> Math.rint(lp.value(on)));
    if (usable) {
      double money =
          unit.switching().startupCost() + moneyPerMw(draft, limits) * limits.get(0).maxMw();
      draft.addChoice(CommitmentChoice.ofState(draft.lp(), on, money));
    }
    return outputs;
  }

  private static void publish(
      StageDraft draft, ThermalUnit unit, List<Terms> outputs, ToDoubleFunction<Terms> on) {
    for (int b = 0; b < outputs.size(); b++) {
      Terms output = outputs.get(b);
      draft.variables().publish(unit.thing(), Columns.GENERATION, b, output);
      draft.variables().report(unit.thing(), Columns.ON, b, () -> on.applyAsDouble(output));
    }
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
    return add(
        draft,
        unit,
        (on, outputs) ->
            draft.addChoice(
                CommitmentChoice.ofOutput(
                    draft.lp(),
                    on,
                    outputs,
                    limits(draft, unit),
                    moneyPerMw(draft, limits(draft, unit)))));
  }

  /**
   * Adds every unit, each of which may be partly on.
   *
   * @deprecated Use {@link Commitment#RELAXED}.
   */
  @Deprecated(since = "1.2")
  public static void addRelaxed(StageDraft draft) {
    Commitment.RELAXED.build(draft);
  }

  /** Adds a unit that may be partly on. Returns its output by block. */
  public static List<Terms> addRelaxed(StageDraft draft, ThermalUnit unit) {
    return add(draft, unit, (on, outputs) -> {});
  }

  /** The consumer gets the column of the unit's switch, if it needs one, and its outputs. */
  private static List<Terms> add(
      StageDraft draft, ThermalUnit unit, BiConsumer<Integer, List<Terms>> switches) {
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
      switches.accept(addSwitch(draft.lp(), limits, outputs), outputs);
    }
    ScaledLp lp = draft.lp();
    publish(draft, unit, outputs, output -> lp.value(output) > 1e-6 ? 1 : 0);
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
