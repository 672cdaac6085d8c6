package org.forebay.core.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that appears whole or not at all: it is written beside its place, then moved there. */
public final class WholeFile implements Closeable {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final Path partial;
  private final OutputStream out;

  public WholeFile(Path path) throws IOException {
    // Through a symbolic link, the file that it points to is the one to replace.
    target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    partial = target.resolveSibling("." + target.getFileName() + ".partial");
    Files.createDirectories(target.getParent());
    out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16);
  }

  public static void write(Path target, Content content) throws IOException {
    try (var file = new WholeFile(target)) {
      content.writeTo(file.stream());
      file.commit();
    }
  }

  public OutputStream stream() {
    return out;
  }

  public void commit() throws IOException {
    out.close();
    Files.move(
        partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Discards what was not committed. */
  @Override
  public void close() throws IOException {
    try (out) {
      Files.deleteIfExists(partial);
    }
  }
}
