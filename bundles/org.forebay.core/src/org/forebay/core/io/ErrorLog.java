package org.forebay.core.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;

/** Keeps the stack traces that messages leave out, for whoever mends the fault. */
public final class ErrorLog {
  private ErrorLog() {}

  /**
   * Adds a fault to a file. Returns a sentence that names the file, after a space, or nothing if it
   * cannot be written.
   */
  public static String append(Path file, String message, Throwable fault) {
    try {
      Files.writeString(
          file,
          "%s %s%n%s%n".formatted(OffsetDateTime.now(), message, trace(fault)),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      return " The stack trace is in " + file + ".";
    } catch (IOException e) {
      return "";
    }
  }

  /** The same for a fault that belongs to no results folder. It goes to a new temporary file. */
  public static String appendTemporary(String message, Throwable fault) {
    try {
      return append(Files.createTempFile("forebay-error-", ".log"), message, fault);
    } catch (IOException e) {
      return "";
    }
  }

  public static String trace(Throwable fault) {
    var text = new StringWriter();
    fault.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
