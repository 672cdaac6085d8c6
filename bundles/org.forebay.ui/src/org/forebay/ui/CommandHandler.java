package org.forebay.ui;

import static java.util.Objects.requireNonNull;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.help.About;
import org.forebay.ui.help.ManualDialog;

/** Carries out the commands of the Forebay menu, by the last part of their ids. */
public final class CommandHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    String id = requireNonNull(event).getCommand().getId();
    switch (id.substring(id.lastIndexOf('.') + 1)) {
      case "start" -> Editors.openStartPage(page);
      case "new" -> Editors.openNew(page);
      case "wizard" -> Editors.openWizard(page.getWorkbenchWindow());
      case "manual" -> new ManualDialog(page.getWorkbenchWindow().getShell()).open();
      case "about" -> About.open(page.getWorkbenchWindow().getShell());
      case "run" -> {
        if (page.getActiveEditor() instanceof CaseEditor editor) {
          editor.run();
        }
      }
      case "open" -> Editors.chooseFile(page);
      case "import" -> Editors.chooseFolder(page);
      default -> {
        if (page.getActiveEditor() instanceof CaseEditor editor) {
          editor.export();
        }
      }
    }
    return null;
  }
}
