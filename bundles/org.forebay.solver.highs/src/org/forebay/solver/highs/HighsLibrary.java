package org.forebay.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Optional;
import java.util.stream.Stream;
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
      if (file == null) {
        bindBundled();
      } else {
        HighsApi.bind(file);
      }
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      return Optional.of(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static void bindBundled() throws IOException {
    var file = new File(bundledFile());
    try {
      HighsApi.bind(file.getPath());
    } finally {
      // A copy that JNA unpacked from a jar would outlast a kill. Windows deletes no library that
      // is loaded, but JNA's next start deletes those that have a marker beside them.
      if (file.getName().startsWith("jna") && !file.delete()) {
        Files.write(Path.of(file + ".x"), new byte[0]);
      }
    }
  }

  private static String bundledFile() throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(HighsLibrary.class);
    if (bundle == null) {
      return onClassPath();
    }
    Enumeration<URL> found = bundle.findEntries("native", "*highs*", false);
    if (found == null) {
      throw absent();
    }
    return new File(FileLocator.toFileURL(found.nextElement()).getPath()).getAbsolutePath();
  }

  /**
   * Without Equinox, the fragment for this system is a jar on the class path, or a folder beside
   * this bundle's jar.
   */
  private static String onClassPath() throws IOException {
    String name =
        switch (Platform.RESOURCE_PREFIX) {
          case "linux-x86-64" -> "libhighs.so.1";
          case "win32-x86-64" -> "highs.dll";
          case "darwin-aarch64" -> "libhighs.1.dylib";
          default -> throw absent();
        };
    ClassLoader loader = HighsLibrary.class.getClassLoader();
    if (loader.getResource("native/" + name) != null) {
      return Native.extractFromResourcePath("/native/" + name, loader).getAbsolutePath();
    }
    try (Stream<Path> beside =
        Files.list(
            Path.of(HighsLibrary.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .getParent())) {
      return beside
          .filter(folder -> folder.getFileName().toString().startsWith("org.forebay.solver.highs."))
          .map(folder -> folder.resolve("native").resolve(name))
          .filter(Files::exists)
          .findFirst()
          .orElseThrow(HighsLibrary::absent)
          .toString();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw absent();
    }
  }

  private static IOException absent() {
    return new IOException(
        "no HiGHS library is bundled for "
            + System.getProperty("os.name")
            + " on "
            + System.getProperty("os.arch"));
  }
}
