package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Skips without a workbench, and fails a test during which the workbench logged an error. */
abstract class InWorkbench {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private boolean started;

  @BeforeEach
  void start() {
    Driver.requireWorkbench();
    started = true;
    Platform.addLogListener(listener);
  }

  @AfterEach
  void finish() {
    if (!started) {
      return;
    }
    Driver.closeAll();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), errors);
  }
}
