package org.forebay.report.page;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.report.diff.Difference;
import org.forebay.store.Json;

/** Writes the page on what differs between two runs. */
public final class DiffPage {
  /** Everything that the template shows. */
  public record Page(Difference difference, String sectionsJson) {}

  private DiffPage() {}

  public static void write(Difference difference, Path file) throws IOException {
    Templates.write("diff.ftlh", new Page(difference, Json.forScript(difference.sections())), file);
  }
}
