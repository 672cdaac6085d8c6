package org.forebay.ui.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/**
 * What the workbench keeps between starts. The editor restores no case and has no preferences, so
 * that state is of no use to it, while a damaged or outdated one can stop it from opening.
 */
final class SavedState {
  private static final List<String> FILES =
      List.of(
          "org.eclipse.e4.workbench/workbench.xmi",
          "org.eclipse.ui.workbench/workingsets.xml",
          "org.eclipse.ui.workbench/dialog_settings.xml",
          "org.eclipse.core.runtime/.settings/org.eclipse.ui.prefs",
          "org.eclipse.core.runtime/.settings/org.eclipse.ui.workbench.prefs");

  private SavedState() {}

  static void discard() {
    Path folder = Platform.getLogFileLocation().toPath().resolveSibling(".plugins");
    for (String name : FILES) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        ILog.of(SavedState.class).warn("The saved state could not be deleted: " + e.getMessage());
      }
    }
  }
}
