package org.forebay.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Says in words what a file operation's exception means. */
public final class FileFaults {
  private FileFaults() {}

  /** The cause alone, without the file. */
  public static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "a file is in the way of a folder";
    }
    return String.valueOf(
        e instanceof FileSystemException fault && fault.getReason() != null
            ? fault.getReason()
            : e.getMessage());
  }

  public static String describe(IOException e) {
    return (e instanceof FileSystemException fault ? fault.getFile() + ": " : "") + cause(e) + ".";
  }
}
