package org.forebay.core.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.output.ProxyOutputStream;
import org.eclipse.jdt.annotation.Nullable;

/** A file that appears whole or not at all: it is written beside its place, then moved there. */
public final class WholeFile implements Closeable {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String PARTIAL = ".partial";

  private final Path target;
  private final Path partial;
  private final FileChannel channel;
  private final OutputStream out;

  public WholeFile(Path path) throws IOException {
    // Through a symbolic link, the file that it points to is the one to replace.
    target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    partial = target.resolveSibling("." + target.getFileName() + PARTIAL);
    Files.createDirectories(target.getParent());
    try {
      channel =
          FileChannel.open(
              partial,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw named(e);
    }
    out =
        new BufferedOutputStream(
            new ProxyOutputStream(Channels.newOutputStream(channel)) {
              @Override
              protected void handleIOException(@Nullable IOException e) throws IOException {
                throw named(requireNonNull(e));
              }

              /** Left to the file, which must first force the content onto the disk. */
              @Override
              public void close() {}
            },
            1 << 16);
  }

  /** A full disk is otherwise reported without any file, and other faults with the hidden one. */
  private IOException named(IOException e) {
    return new FileSystemException(target.toString(), null, FileFaults.cause(e));
  }

  /** Whether a file is one that a killed program left half written. */
  public static boolean isPartial(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".") && name.endsWith(PARTIAL);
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
    out.flush();
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      throw named(e);
    }
    Files.move(
        partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Discards what was not committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
