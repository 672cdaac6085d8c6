package org.forebay.core.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.snapshot.Switching;
import org.forebay.core.snapshot.ThermalUnit;

/**
 * A part of a thermal unit's state, which is 1 or 0.
 *
 * @param stages how many further stages the unit is bound for, at least; 0 for {@link Kind#ON}
 */
public record UnitFeature(int unit, Kind kind, int stages) implements Serializable {
  /** What is 1. */
  public enum Kind {
    ON,
    MUST_STAY_ON,
    MUST_STAY_OFF
  }

  /** The whole state of the units whose commitment links stages, unit by unit. */
  public static List<UnitFeature> all(Snapshot snapshot) {
    return snapshot.thermals().stream()
        .filter(ThermalUnit::linksStages)
        .flatMap(unit -> of(unit).stream())
        .toList();
  }

  /** Whether it is on, then each stage that it must stay on, then each that it must stay off. */
  public static List<UnitFeature> of(ThermalUnit unit) {
    List<UnitFeature> features =
        new ArrayList<>(List.of(new UnitFeature(unit.index(), Kind.ON, 0)));
    for (int k = 1; k < unit.switching().minUpStages(); k++) {
      features.add(new UnitFeature(unit.index(), Kind.MUST_STAY_ON, k));
    }
    for (int k = 1; k < unit.switching().minDownStages(); k++) {
      features.add(new UnitFeature(unit.index(), Kind.MUST_STAY_OFF, k));
    }
    return features;
  }

  /** Its value before the first stage. */
  public double initial(Snapshot snapshot) {
    Switching rules = snapshot.thermals().get(unit).switching();
    boolean holds =
        switch (kind) {
          case ON -> rules.initiallyOn();
          case MUST_STAY_ON ->
              rules.initiallyOn() && rules.minUpStages() - rules.initialStages() >= stages;
          case MUST_STAY_OFF ->
              !rules.initiallyOn() && rules.minDownStages() - rules.initialStages() >= stages;
        };
    return holds ? 1 : 0;
  }

  /** It as an entry of a state. */
  public StateVariable variable(Snapshot snapshot) {
    return new StateVariable(
        snapshot.thermals().get(unit).thing(),
        kind.name().toLowerCase(Locale.ROOT) + (kind == Kind.ON ? "" : "_" + stages),
        "",
        0,
        1,
        initial(snapshot));
  }
}
