package org.forebay.tests.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;

/** Changes the parts of a workbook. */
final class Archives {
  private Archives() {}

  /** Writes a part, given its name and its text so far. */
  interface Rewrite {
    void write(String name, String text, OutputStream out) throws IOException;
  }

  static Path rewrite(Path workbook, Rewrite rewrite) throws IOException {
    Path copy = workbook.resolveSibling("changed.xlsx");
    try (var in = new ZipFile(workbook.toFile());
        var out = new ZipOutputStream(Files.newOutputStream(copy))) {
      out.setLevel(1);
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        rewrite.write(
            entry.getName(),
            new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8),
            out);
      }
    }
    return copy;
  }

  static Path replace(Path workbook, UnaryOperator<String> change) throws IOException {
    return rewrite(
        workbook,
        (name, text, out) -> out.write(change.apply(text).getBytes(StandardCharsets.UTF_8)));
  }

  static Path converted(Tables tables, String target, Path folder) throws IOException {
    Shell.run("convert", tables.write(folder), folder.resolve(target)).expect(0);
    return folder.resolve(target);
  }
}
