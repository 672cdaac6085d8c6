package org.forebay.sddp.parts;

import java.util.function.UnaryOperator;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;

/**
 * The case that a part is trained on.
 *
 * @param stages gives any stage of the whole case as the part sees it
 */
record PartCase(Snapshot snapshot, UnaryOperator<Stage> stages) {
  /** The change is only made anew for a stage that is a node's own, and not the case's. */
  static PartCase of(Snapshot whole, Snapshot part, UnaryOperator<Stage> change) {
    return new PartCase(
        part,
        stage ->
            stage == whole.stages().get(stage.index())
                ? part.stages().get(stage.index())
                : change.apply(stage));
  }
}
