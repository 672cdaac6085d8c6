package org.forebay.ui.session;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;

/** A change that has already been made, as a step that can be undone and redone. */
final class RecordedCommand extends AbstractCommand {
  private final ChangeDescription change;

  RecordedCommand(String label, ChangeDescription change) {
    super(label);
    this.change = change;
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
  }

  @Override
  public void redo() {
    change.applyAndReverse();
  }
}
