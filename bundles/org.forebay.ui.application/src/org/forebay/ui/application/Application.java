package org.forebay.ui.application;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.forebay.extension.dropins.Dropins;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.study.Cases;

/** Starts the workbench, on the case that the command line names if it names one. */
public final class Application implements IApplication {
  private static final int FAILED = 1;
  private static final int WRONG_INPUT = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    // Charts use AWT's shapes and fonts, but must never start its own windowing.
    System.setProperty("java.awt.headless", "true");
    List<String> words =
        List.of(
            (String[])
                requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS));
    List<Path> cases =
        words.stream().dropWhile(word -> !word.equals("ui")).skip(1).map(Path::of).toList();
    List<String> faults = Dropins.install();
    try {
      for (Path source : cases) {
        Cases.load(source);
      }
    } catch (InvalidInputException e) {
      e.problems().stream()
          .filter(Problem::isError)
          .forEach(problem -> System.err.println("error: " + problem));
      return WRONG_INPUT;
    }
    SavedState.discard();
    Display display;
    try {
      Display.setAppName("Forebay");
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      System.err.println(
          "error: no window can be opened. The editor needs a display, and GTK 3 on Linux. "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      return FAILED;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(cases, faults));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
