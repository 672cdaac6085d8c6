package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.forebay.cli.Cli;
import org.forebay.cli.Terminal;

/** What a command line did. */
public record Shell(int status, String out, String err) {
  /** Strings are split at spaces; paths are single words. */
  public static Shell run(Object... words) {
    return run(false, () -> false, words);
  }

  public static Shell run(boolean live, BooleanSupplier interrupted, Object... words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        new Cli(
                new Terminal(
                    new PrintStream(out, true, StandardCharsets.UTF_8),
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    live,
                    interrupted))
            .execute(
                Stream.of(words)
                    .flatMap(
                        word ->
                            word instanceof String text
                                ? Stream.of(text.split(" "))
                                : Stream.of(word.toString()))
                    .filter(word -> !word.isEmpty())
                    .toArray(String[]::new));
    return new Shell(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command that must succeed on a case, and returns its results. */
  public static Results results(String command, Path source, String options, Path parent)
      throws IOException {
    Path out = Files.createTempDirectory(parent, "out");
    run(command, source, options, "--out", out).expect(0);
    return new Results(out);
  }

  /** Asserts the status, that standard error has these parts, and that it has no stack trace. */
  public Shell expect(int wanted, String... parts) {
    assertEquals(wanted, status, err);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "No '" + part + "' in: " + err);
    }
    assertFalse(err.contains("\tat ") || wanted != 1 && err.contains("Exception"), err);
    return this;
  }

  public List<String> errors() {
    return err.lines().filter(line -> line.startsWith("error: ")).toList();
  }
}
