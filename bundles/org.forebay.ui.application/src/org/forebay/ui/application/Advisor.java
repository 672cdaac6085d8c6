package org.forebay.ui.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.forebay.ui.Editors;

/** One window that holds only editors. The start page returns when the last of them closes. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private static final Point SIZE = new Point(1440, 900);

  private final List<Path> cases;
  private final List<String> faults;

  Advisor(List<Path> cases, List<String> faults) {
    this.cases = cases;
    this.faults = faults;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.forebay.ui.application.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(SIZE.x, screen.width), Math.min(SIZE.y, screen.height)));
        window.setShowCoolBar(true);
        window.setShowStatusLine(false);
        window.setTitle("Forebay");
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    Runnable fill =
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()
              && window.getActivePage() != null
              && page.getEditorReferences().length == 0) {
            Editors.openStartPage(page);
          }
        };
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference reference) {
            window.getShell().setText(reference.getPartName() + " - Forebay");
          }

          @Override
          public void partInputChanged(IWorkbenchPartReference reference) {
            Display.getCurrent()
                .asyncExec(
                    () -> {
                      if (reference == page.getActivePartReference()) {
                        partActivated(reference);
                      }
                    });
          }

          @Override
          public void partClosed(IWorkbenchPartReference reference) {
            Display.getCurrent().asyncExec(fill);
          }
        });
    cases.forEach(source -> Editors.open(page, source));
    fill.run();
    if (!faults.isEmpty()) {
      Display.getCurrent()
          .asyncExec(
              () ->
                  MessageDialog.openWarning(
                      window.getShell(), "A plug-in is not used", String.join("\n", faults)));
    }
  }

  /** A cancelled run needs a moment to save its policy. */
  @Override
  public void postShutdown() {
    try {
      Job.getJobManager().cancel(Editors.RUN_JOBS);
      Job.getJobManager().join(Editors.RUN_JOBS, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
