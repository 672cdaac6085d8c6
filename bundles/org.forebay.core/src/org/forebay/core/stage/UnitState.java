package org.forebay.core.stage;

import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.ThermalUnit;

/**
 * The state of a unit whose commitment links stages, in the order of {@link UnitFeature#of}. The
 * rows are Rajan and Takriti's, with the recent starts and stops summed up.
 */
final class UnitState {
  private UnitState() {}

  /** A unit that is not usable in this stage is off, whatever its minimum time on. */
  static void add(StageDraft draft, ThermalUnit unit, int on, boolean usable) {
    ScaledLp lp = draft.lp();
    List<UnitFeature> features = UnitFeature.of(unit);
    int[] incoming = features.stream().mapToInt(feature -> lp.addColumn(0, 0, 0, 1)).toArray();
    int[] outgoing = new int[incoming.length];
    outgoing[0] = on;
    int start = lp.addColumn(0, usable ? 1 : 0, unit.switching().startupCost(), 1);
    int stop = lp.addColumn(0, 1, 0, 1);
    lp.addRow(0, Terms.of(on, 1).add(incoming[0], -1).add(start, -1).add(stop, 1), 0);
    Terms boundOn = Terms.of(start, 1).add(on, -1);
    Terms boundOff = Terms.of(stop, 1).add(on, 1);
    for (int k = 1; k < incoming.length; k++) {
      boolean up = features.get(k).kind() == UnitFeature.Kind.MUST_STAY_ON;
      outgoing[k] = lp.addColumn(0, up && !usable ? 0 : 1, 0, 1);
      if (up && !usable) {
        continue;
      }
      if (features.get(k).stages() == 1) {
        (up ? boundOn : boundOff).add(incoming[k], 1);
      }
      Terms next = Terms.of(outgoing[k], -1).add(up ? start : stop, 1);
      if (k + 1 < incoming.length && features.get(k + 1).stages() > 1) {
        next.add(incoming[k + 1], 1);
      }
      lp.addRow(0, next, 0);
    }
    lp.addRow(-ScaledLp.INFINITY, boundOn, 0);
    lp.addRow(-ScaledLp.INFINITY, boundOff, 1);
    for (int k = 0; k < incoming.length; k++) {
      int entry = k;
      draft
          .copies()
          .add(
              features.get(k).variable(draft.snapshot()),
              new StateColumns(incoming[k], outgoing[k]),
              (state, place) -> capped(features.get(entry), state, place, place - entry));
    }
  }

  /**
   * Rounding must not leave a unit bound to be both on and off, so each value is capped by those
   * before it.
   */
  private static double capped(UnitFeature feature, double[] state, int place, int onPlace) {
    double most =
        switch (feature.kind()) {
          case ON -> 1;
          case MUST_STAY_ON -> state[onPlace];
          case MUST_STAY_OFF -> 1 - state[onPlace];
        };
    for (int back = 0; back < Math.max(1, feature.stages()); back++) {
      most = Math.min(most, state[place - back]);
    }
    return most;
  }
}
