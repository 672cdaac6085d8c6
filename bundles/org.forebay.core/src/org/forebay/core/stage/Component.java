package org.forebay.core.stage;

/**
 * One kind of thing in a stage problem. That of an asset is contributed to {@code
 * org.forebay.core.assets}.
 *
 * <p>It must leave the stage feasible from every state within its range, so a limit that might not
 * be met needs a priced slack. It adds the same states and results in every stage.
 */
public interface Component {
  /**
   * Adds its things to one stage. Several threads call it at once, each with a draft of its own.
   */
  void build(StageDraft draft);
}
