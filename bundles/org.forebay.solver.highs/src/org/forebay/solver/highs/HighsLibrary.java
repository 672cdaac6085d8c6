package org.forebay.solver.highs;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Finds and loads the native library, once. */
final class HighsLibrary {
  /** A system property that names a library file to use instead of the bundled one. */
  private static final String OVERRIDE = "forebay.highs.library";

  /** Why the library could not be loaded, if it could not. */
  static final Optional<String> FAILURE = load();

  private HighsLibrary() {}

  private static Optional<String> load() {
    try {
      String file = System.getProperty(OVERRIDE);
      HighsApi.bind(file == null ? bundledFile() : file);
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      return Optional.of(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static String bundledFile() throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(HighsLibrary.class);
    Enumeration<URL> found = bundle == null ? null : bundle.findEntries("native", "*highs*", false);
    if (found == null) {
      throw new IOException(
          "no HiGHS library is bundled for "
              + System.getProperty("os.name")
              + " on "
              + System.getProperty("os.arch"));
    }
    return new File(FileLocator.toFileURL(found.nextElement()).getPath()).getAbsolutePath();
  }
}
