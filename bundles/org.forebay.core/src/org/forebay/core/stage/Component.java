package org.forebay.core.stage;

/**
 * One kind of element in a stage problem. That of an asset is contributed to {@code
 * org.forebay.core.assets}.
 *
 * <p>It must leave the stage feasible from every state within its range, so a limit that might not
 * be met needs a priced slack. It adds the same states and results in every stage.
 */
public interface Component {
  /**
   * Adds its elements to one stage. Several threads call it at once, each with a draft of its own.
   */
  void build(StageDraft draft);

  /**
   * Whether its elements leave a variant's stage at least as expensive as the base's, from every
   * state. A warm start keeps the base's cuts only where every component of the case says so.
   * Consider all that {@link #build} reads, which may be more than the component's own table.
   */
  default boolean costsNoLess(StageChange change) {
    return false;
  }
}
