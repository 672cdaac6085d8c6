package org.forebay.ui.session;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;

/** A change that has already been made, as a step that can be undone and redone. */
final class RecordedCommand extends AbstractCommand {
  private final ChangeDescription change;
  private final Runnable undone;
  private final Runnable redone;

  /** The two actions restore what belongs to the step but lies outside the case. */
  RecordedCommand(String label, ChangeDescription change, Runnable undone, Runnable redone) {
    super(label);
    this.change = change;
    this.undone = undone;
    this.redone = redone;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // It was made while it was recorded.
  }

  @Override
  public void undo() {
    change.applyAndReverse();
    undone.run();
  }

  @Override
  public void redo() {
    change.applyAndReverse();
    redone.run();
  }
}
