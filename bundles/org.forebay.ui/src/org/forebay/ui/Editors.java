package org.forebay.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.ui.host.CaseFile;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.run.Runner;
import org.forebay.ui.session.Starters;
import org.forebay.ui.start.Example;
import org.forebay.ui.start.RecentFiles;
import org.forebay.ui.start.StartInput;
import org.forebay.ui.widgets.Dialogs;

/** Opens cases in a workbench page. What goes wrong is shown in a dialog. */
public final class Editors {
  public static final String CASE_EDITOR = "org.forebay.ui.caseEditor";
  public static final String START_PAGE = "org.forebay.ui.startPage";

  /** The family of the jobs that run cases. */
  public static final String RUN_JOBS = Runner.JOB_FAMILY;

  private Editors() {}

  /** Opens a {@code .forebay} file, or imports any other format as a case that is not yet saved. */
  public static void open(IWorkbenchPage page, Path source) {
    Shell shell = page.getWorkbenchWindow().getShell();
    try {
      LoadedCase loaded = Cases.load(source);
      if (CaseFile.isNative(source)) {
        show(page, new CaseInput(source), CASE_EDITOR);
      } else if (Dialogs.confirmImport(shell, loaded)) {
        RecentFiles.add(source);
        show(
            page,
            new CaseInput(loaded.study(), Optional.of(source), loaded.importReport()),
            CASE_EDITOR);
      }
    } catch (InvalidInputException e) {
      Dialogs.problems(shell, "The case cannot be opened", e.problems());
    }
  }

  /** Opens a copy of an example. */
  public static void openExample(IWorkbenchPage page, Example example) {
    try {
      show(
          page, new CaseInput(Cases.load(example.folder()).study(), Optional.empty()), CASE_EDITOR);
    } catch (InvalidInputException | IOException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "The example cannot be opened", e.getMessage());
    }
  }

  public static void openNew(IWorkbenchPage page) {
    show(page, new CaseInput(Starters.study(), Optional.empty()), CASE_EDITOR);
  }

  public static void openWizard(IWorkbenchWindow window) {
    var wizard = new NewCaseWizard();
    wizard.init(
        window.getWorkbench(),
        window.getSelectionService().getSelection() instanceof IStructuredSelection own
            ? own
            : StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  public static void openStartPage(IWorkbenchPage page) {
    show(page, new StartInput(), START_PAGE);
  }

  /** Asks for a file of any installed format, and opens it. */
  public static void chooseFile(IWorkbenchPage page) {
    Dialogs.caseToOpen(page.getWorkbenchWindow().getShell())
        .ifPresent(source -> open(page, source));
  }

  /** Asks for a folder of any installed format, and imports it. */
  public static void chooseFolder(IWorkbenchPage page) {
    Dialogs.folder(page.getWorkbenchWindow().getShell(), "Import a case from a folder")
        .ifPresent(source -> open(page, source));
  }

  static void show(IWorkbenchPage page, IEditorInput input, String editor) {
    try {
      page.openEditor(input, editor);
    } catch (PartInitException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "The case cannot be opened", e.getMessage());
    }
  }
}
