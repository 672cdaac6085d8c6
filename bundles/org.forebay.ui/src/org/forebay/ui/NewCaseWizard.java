package org.forebay.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.ui.host.CaseFile;
import org.forebay.ui.host.CaseHost;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.start.NewCasePage;
import org.forebay.ui.start.RecentFiles;
import org.forebay.ui.widgets.Dialogs;

/** Makes a case from the starter or an example, saves it and opens it. */
@NonNullByDefault({})
public final class NewCaseWizard extends Wizard implements INewWizard {
  private IWorkbench workbench;
  private Optional<CaseHost> beside = Optional.empty();
  private NewCasePage page;

  @Override
  public void init(IWorkbench own, IStructuredSelection selection) {
    workbench = own;
    setWindowTitle("New Case");
    Object selected = selection == null ? null : selection.getFirstElement();
    if (selected != null
        && Platform.getAdapterManager().loadAdapter(selected, CaseHost.class.getName())
            instanceof CaseHost host) {
      beside = Optional.of(host);
    }
  }

  @Override
  public void addPages() {
    page =
        new NewCasePage(
            beside
                .map(CaseHost::file)
                .or(() -> RecentFiles.list().stream().findFirst())
                .map(Path::getParent)
                .orElse(Path.of(System.getProperty("user.home"))));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      Path file = page.file();
      IEditorInput input =
          beside.map(host -> host.inputFor(file)).orElseGet(() -> new CaseInput(file));
      CaseFile.of(input).orElseThrow().write(page.study());
      Editors.show(
          workbench.getActiveWorkbenchWindow() == null
              ? workbench.getWorkbenchWindows()[0].getActivePage()
              : workbench.getActiveWorkbenchWindow().getActivePage(),
          input,
          Editors.CASE_EDITOR);
      return true;
    } catch (InvalidInputException e) {
      Dialogs.problems(getShell(), "The case was not made", e.problems());
    } catch (IOException e) {
      page.setErrorMessage(FileFaults.describe(e));
    }
    return false;
  }
}
