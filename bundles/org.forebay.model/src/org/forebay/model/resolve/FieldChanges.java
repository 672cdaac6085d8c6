package org.forebay.model.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;

/**
 * The changes of one field of one element. Finding those that hold takes no longer as they grow in
 * number.
 *
 * <p>The stages are the leaves of a binary tree, in which node n has the children 2n and 2n + 1. A
 * change is filed at the few nodes whose leaves make up its stages, so those of a stage are on the
 * way from its leaf to the root.
 */
final class FieldChanges {
  /** No study has a later stage. */
  private static final int LAST_STAGE = (1 << 15) - 2;

  /** A null block stands for all. */
  private record Slot(int node, @Nullable Block block, String outcome) {}

  /** A change, by its place in the list, and what still counts of those before it in its slot. */
  private record Filed(int place, @Nullable Filed earlier) {}

  private final List<Change> changes;
  private final Map<Slot, Filed> slots = new HashMap<>();
  private final Set<String> outcomes = new LinkedHashSet<>();
  private final int leaves;

  FieldChanges(List<Change> changes) {
    this.changes = changes;
    int lastNamed =
        changes.stream()
            .mapToInt(
                change ->
                    Math.max(change.getFromStage(), requireNonNullElse(change.getToStage(), 0)))
            .reduce(0, Math::max);
    // One leaf more stands for all later stages.
    leaves = 2 * Integer.highestOneBit(Math.min(LAST_STAGE, lastNamed) + 1);
    for (int place = 0; place < changes.size(); place++) {
      Change change = changes.get(place);
      String outcome = Outcomes.keyOf(change);
      outcomes.add(outcome);
      int from = leaf(change.getFromStage());
      int end = leaf(requireNonNullElse(change.getToStage(), leaves)) + 1;
      for (; from < end; from = (from + 1) / 2, end /= 2) {
        if (from % 2 == 1) {
          file(new Slot(from, change.getBlock(), outcome), place);
        }
        if (end % 2 == 1) {
          file(new Slot(end - 1, change.getBlock(), outcome), place);
        }
      }
    }
  }

  private int leaf(int stage) {
    return leaves + Math.max(0, Math.min(leaves - 1, stage));
  }

  /** A value hides all that came before it. */
  private void file(Slot slot, int place) {
    slots.put(slot, new Filed(place, isScale(place) ? slots.get(slot) : null));
  }

  private boolean isScale(int place) {
    return changes.get(place).getValue() == null;
  }

  /** The keys that the changes name, in their order. */
  Set<String> outcomes() {
    return outcomes;
  }

  /** The last change that sets a value, if any, and the scales after it. */
  List<Change> held(int stage, @Nullable Block block, String outcome) {
    List<Integer> places = new ArrayList<>();
    collect(stage, block, Outcomes.ALWAYS, places);
    if (!outcome.equals(Outcomes.ALWAYS) && outcomes.contains(outcome)) {
      collect(stage, block, outcome, places);
    }
    Collections.sort(places);
    int first = Math.max(0, places.size() - 1);
    while (first > 0 && isScale(places.get(first))) {
      first--;
    }
    List<Change> held = new ArrayList<>();
    places.subList(first, places.size()).forEach(place -> held.add(changes.get(place)));
    return held;
  }

  private void collect(int stage, @Nullable Block block, String outcome, List<Integer> places) {
    for (int node = leaf(stage); node > 0; node /= 2) {
      collect(new Slot(node, null, outcome), places);
      if (block != null) {
        collect(new Slot(node, block, outcome), places);
      }
    }
  }

  private void collect(Slot slot, List<Integer> places) {
    for (Filed filed = slots.get(slot); filed != null; filed = filed.earlier()) {
      places.add(filed.place());
    }
  }
}
