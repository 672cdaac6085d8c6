package org.forebay.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps other runs out of a folder. The operating system holds it, so it ends with a killed
 * process.
 */
public final class FolderLock implements Closeable {
  private static final String NAME = ".forebay.lock";

  /** On POSIX, closing a second channel of a file drops the whole process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks a folder that exists. Empty if another run has it. */
  public static Optional<FolderLock> acquire(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Optional<FolderLock> lock = Optional.empty();
    try {
      lock = take(file);
      return lock;
    } finally {
      if (lock.isEmpty()) {
        HELD.remove(file);
      }
    }
  }

  private static Optional<FolderLock> take(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryLock(channel)) {
      channel.close();
      return Optional.empty();
    }
    if (channel.size() > 0) {
      // Its last holder deleted this file after it was opened here.
      channel.close();
      return take(file);
    }
    return Optional.of(new FolderLock(file, channel));
  }

  /** Some network file systems have no locks. A run goes ahead there. */
  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return true;
    }
  }

  /** Whether a run has a folder now. The folder need not exist. */
  public static boolean isHeld(Path folder) {
    try {
      if (!Files.exists(folder.resolve(NAME))) {
        return false;
      }
      Optional<FolderLock> lock = acquire(folder);
      if (lock.isPresent()) {
        lock.get().close();
      }
      return lock.isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1));
    } finally {
      HELD.remove(file);
    }
  }
}
