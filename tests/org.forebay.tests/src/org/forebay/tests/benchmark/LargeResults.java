package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.forebay.model.check.InvalidInputException;

/**
 * The results of a briefly trained policy for the 2023 deck, on many scenarios. Fixed heads spare
 * the searches, and give the same tables.
 */
public final class LargeResults {
  private LargeResults() {}

  /** A folder that holds them already is used as it is. */
  public static Path in(Path folder, int scenarios, String format)
      throws IOException, InterruptedException, InvalidInputException {
    if (!Files.exists(folder.resolve("report.html"))) {
      Launcher.current()
          .run(
              "run",
              Decks.whole(Files.createDirectories(folder.getParent())),
              Decks.HULL
                  + "--variable-head none --forward 4 --iterations 10 --inflows synthetic --scenarios %d --tables %s"
                      .formatted(scenarios, format),
              folder);
    }
    return folder;
  }

  public static long bytes(Path folder) throws IOException {
    return PathUtils.sizeOfDirectory(folder.resolve("simulation"));
  }
}
