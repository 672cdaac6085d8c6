package org.forebay.ui.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;

/**
 * What edits have left for the user to settle. It is undone and redone with them.
 *
 * @param overruled the edits that changes override, while the offer to scale or drop those stands
 * @param steps how many of the latest undo steps made these edits
 */
record LooseEnds(List<Refusal> refusals, List<Overruled> overruled, int steps) {
  static final LooseEnds NONE = new LooseEnds(List.of(), List.of(), 0);

  LooseEnds without(Spot spot) {
    return new LooseEnds(
        refusals.stream().filter(each -> !each.spot().equals(spot)).toList(), overruled, steps);
  }

  LooseEnds with(Refusal refusal) {
    return refusals.contains(refusal)
        ? this
        : new LooseEnds(
            Stream.concat(without(refusal.spot()).refusals.stream(), Stream.of(refusal)).toList(),
            overruled,
            steps);
  }

  LooseEnds offering(List<Overruled> edits) {
    return new LooseEnds(refusals, edits, 0);
  }

  /**
   * After one more step. A field that is edited again keeps the value that its changes were made
   * for.
   */
  LooseEnds after(ChangeDescription step, Overrides overrides) {
    Map<Changeable, Overruled> all = new LinkedHashMap<>();
    overruled.forEach(edit -> all.put(edit.field(), edit));
    boolean own = step.getObjectChanges().isEmpty() && steps > 0;
    for (var entry : step.getObjectChanges()) {
      for (FeatureChange change : entry.getValue()) {
        Optional<Changeable> field =
            Changeable.of(entry.getKey(), change.getFeature()).filter(overrides::sets);
        if (field.isPresent()) {
          own = true;
          all.putIfAbsent(
              field.get(), new Overruled(field.get(), field.get().orDefault(change.getValue())));
        }
      }
    }
    return new LooseEnds(refusals, List.copyOf(all.values()), own ? steps + 1 : 0);
  }
}
