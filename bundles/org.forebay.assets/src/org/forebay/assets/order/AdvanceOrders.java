package org.forebay.assets.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StateColumns;
import org.forebay.core.stage.Variable;

/**
 * Settles a thermal unit's output some stages ahead. Each open order is a state: a share of the way
 * from the unit's minimum to its maximum. Any share can be delivered, so no stage needs a slack.
 */
public final class AdvanceOrders implements Component {
  private static final Variable DELIVERED = Variable.ofBlock("delivered_mw", "MW", "Delivered");
  private static final Variable ORDERED = Variable.ofBlock("ordered_mw", "MW", "Ordered");

  @Override
  public void build(StageDraft draft) {
    for (AssetRow row : draft.snapshot().assets().rows(Assets.ADVANCE_ORDERS)) {
      for (int b = 0; b < draft.stage().blocks().size(); b++) {
        add(draft, row, b);
      }
    }
  }

  /**
   * An order is a share of the unit's range, so with other limits the same state delivers other
   * power.
   */
  @Override
  public boolean costsNoLess(StageChange change) {
    for (AssetRow row : change.variant().assets().rows(Assets.ADVANCE_ORDERS)) {
      for (int b = 0; b < change.after().blocks().size(); b++) {
        ThermalLimits before = limits(change.before(), row, b);
        ThermalLimits after = limits(change.after(), row, b);
        if (before.minMw() != after.minMw() || before.maxMw() != after.maxMw()) {
          return false;
        }
      }
    }
    return true;
  }

  private static void add(StageDraft draft, AssetRow row, int block) {
    Thing unit = row.reference("thermal").orElseThrow();
    int lead = (int) row.number("lead_stages");
    ScaledLp lp = draft.lp();
    List<StateColumns> open = new ArrayList<>();
    for (int ahead = 0; ahead < lead; ahead++) {
      open.add(
          draft.addState(
              new StateVariable(
                  row.thing(),
                  "share_ahead_" + (ahead + 1) + "_block_" + (block + 1),
                  "",
                  0,
                  1,
                  initialShare(draft.snapshot(), row, ahead, block))));
    }
    for (int ahead = 1; ahead < lead; ahead++) {
      lp.addRow(
          0, Terms.of(open.get(ahead - 1).outgoing(), 1).append(open.get(ahead).incoming(), -1), 0);
    }
    Terms output = draft.variables().read(unit, Columns.GENERATION.name(), block);
    ThermalLimits now = limits(draft.stage(), row, block);
    if (range(now) > 0) {
      lp.addRow(
          now.minMw(), output.times(1).append(open.get(0).incoming(), -range(now)), now.minMw());
    }
    int order = open.get(lead - 1).outgoing();
    Optional<ThermalLimits> then =
        stageAt(draft.snapshot(), draft.stage().index() + lead).map(due -> limits(due, row, block));
    draft.variables().publish(row.thing(), DELIVERED, block, output);
    draft
        .variables()
        .report(
            row.thing(),
            ORDERED,
            block,
            () -> then.map(due -> due.minMw() + range(due) * lp.value(order)).orElse(Double.NaN));
  }

  private static ThermalLimits limits(Stage stage, AssetRow row, int block) {
    return stage.blocks().get(block).thermals().get(row.reference("thermal").orElseThrow().index());
  }

  private static double range(ThermalLimits limits) {
    return limits.maxMw() - limits.minMw();
  }

  /**
   * The stage so many steps after the first. There is none after the last stage, unless some
   * repeat.
   */
  private static Optional<Stage> stageAt(Snapshot snapshot, int steps) {
    int within = Math.min(steps, snapshot.stages().size() - 1);
    Optional<Stage> stage = Optional.of(snapshot.stages().get(within));
    for (int step = within; step < steps; step++) {
      stage = stage.flatMap(snapshot::next);
    }
    return stage;
  }

  /** An order outside the unit's limits counts as the nearer one. */
  private static double initialShare(Snapshot snapshot, AssetRow row, int index, int block) {
    return stageAt(snapshot, index)
        .filter(stage -> range(limits(stage, row, block)) > 0)
        .map(
            stage -> {
              ThermalLimits limits = limits(stage, row, block);
              double mw = row.figure("initial_mw", stage, block).orElse(0).at(Conditions.USUAL);
              return Math.max(0, Math.min(1, (mw - limits.minMw()) / range(limits)));
            })
        .orElse(0.0);
  }
}
