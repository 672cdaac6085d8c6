package org.forebay.ui.editor;

import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Widgets;

/** Ties the workbench's Undo and Redo to a case, whenever its editor is the active one. */
final class UndoActions {
  private final Action undo;
  private final Action redo;
  private final CommandStack stack;

  UndoActions(IActionBars bars, Control owner, CaseSession session, IWorkbenchPart part) {
    stack = session.domain().getCommandStack();
    undo = action(session::undo);
    redo = action(session::redo);
    // Editors of one kind share their action bars, so each puts its own actions in when it
    // activates.
    Runnable install =
        () -> {
          bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
          bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
          bars.updateActionBars();
        };
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partActivated(@Nullable IWorkbenchPartReference reference) {
            if (reference != null && reference.getPart(false) == part) {
              install.run();
            }
          }
        };
    IWorkbenchPage page = part.getSite().getPage();
    page.addPartListener(listener);
    owner.addDisposeListener(event -> page.removePartListener(listener));
    session.onChange(owner, this::update);
    install.run();
    update();
  }

  private static Action action(Runnable work) {
    return new Action() {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  private void update() {
    undo.setEnabled(stack.canUndo());
    undo.setText(
        stack.canUndo() ? "&Undo " + Widgets.literal(stack.getUndoCommand().getLabel()) : "&Undo");
    redo.setEnabled(stack.canRedo());
    redo.setText(
        stack.canRedo() ? "&Redo " + Widgets.literal(stack.getRedoCommand().getLabel()) : "&Redo");
  }
}
