package org.forebay.ui.start;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.WholeFile;
import org.osgi.framework.FrameworkUtil;

/**
 * The cases that were last opened or saved. The list is a convenience, so a fault in its file is
 * passed over.
 */
public final class RecentFiles {
  private static final int MOST = 8;

  private RecentFiles() {}

  private static Path store() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(RecentFiles.class))
        .toPath()
        .resolve("recent.txt");
  }

  /** Those that are still there, latest first. */
  public static List<Path> list() {
    try {
      return Files.readAllLines(store()).stream()
          .filter(line -> !line.isBlank())
          .map(Path::of)
          .filter(Files::exists)
          .limit(MOST)
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  public static void add(Path source) {
    String lines =
        Stream.concat(Stream.of(source.toAbsolutePath().normalize()), list().stream())
            .distinct()
            .limit(MOST)
            .map(Path::toString)
            .collect(Collectors.joining("\n"));
    try {
      WholeFile.write(store(), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      ILog.of(RecentFiles.class)
          .warn("The list of recent cases was not saved: " + FileFaults.describe(e));
    }
  }
}
