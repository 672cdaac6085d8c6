package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.StateVariable;

/** Collects an {@link Assets.Survey}, stage by stage. */
final class AssetSurvey {
  private final List<StateVariable> states = new ArrayList<>();
  private final List<Double> leastCosts = new ArrayList<>();
  private final Set<Assets.Read> reads = new HashSet<>();

  /** Takes in a stage whose assets have the columns from one on. */
  void add(StageDraft draft, int firstColumn) {
    widen(draft.copies().variables());
    reads.addAll(draft.variables().reads());
    double least = 0;
    for (int condition = 0; condition < draft.stage().conditions().count(); condition++) {
      for (IntConsumer adjuster : draft.adjusters()) {
        adjuster.accept(condition);
      }
      var cost = new Terms();
      for (int column = firstColumn; column < draft.lp().columnCount(); column++) {
        cost.append(column, draft.lp().cost(column));
      }
      least = Math.min(least, draft.lp().lowest(cost));
    }
    if (!Double.isFinite(least)) {
      throw new AssetException(
          "",
          "In stage "
              + (draft.stage().index() + 1)
              + " an asset has an empty price or limit, or earns without a limit.");
    }
    leastCosts.add(least);
  }

  private void widen(List<StateVariable> own) {
    if (leastCosts.isEmpty()) {
      states.addAll(own);
    }
    for (int k = 0; k < Math.max(states.size(), own.size()); k++) {
      if (k >= states.size() || k >= own.size() || !states.get(k).isSameAs(own.get(k))) {
        throw new AssetException(
            (k < own.size() ? own : states).get(k).thing().table(),
            "Its component must add the same states in every stage.");
      }
      StateVariable known = states.get(k);
      states.set(
          k,
          new StateVariable(
              known.thing(),
              known.variable(),
              known.unit(),
              Math.min(known.initial(), Math.min(known.lowest(), own.get(k).lowest())),
              Math.max(known.initial(), Math.max(known.highest(), own.get(k).highest())),
              known.initial()));
    }
  }

  Assets.Survey result() {
    return new Assets.Survey(List.copyOf(states), List.copyOf(leastCosts), Set.copyOf(reads));
  }
}
