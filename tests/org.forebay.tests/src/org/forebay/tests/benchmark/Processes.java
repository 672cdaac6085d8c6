package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.tests.support.Data;

/** Runs programs as users do, in a process of their own. */
final class Processes {
  private Processes() {}

  /** Starts the built product. The options are split at spaces. */
  static ProcessBuilder forebay(
      String javaOptions, String command, String name, String options, Path out) {
    return forebay(javaOptions, command, Data.named(name), options, out);
  }

  static ProcessBuilder forebay(
      String javaOptions, String command, Path source, String options, Path out) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Data.root().resolve("forebay").toString(),
                command,
                source.toString(),
                "--overwrite",
                "--out",
                out.toString()));
    Stream.of(options.split(" ")).filter(word -> !word.isEmpty()).forEach(words::add);
    var builder = new ProcessBuilder(words);
    builder.environment().put("FOREBAY_JAVA_OPTS", javaOptions);
    return builder;
  }

  /** The standard output of a program that must succeed. */
  static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), () -> builder.command() + " failed.");
    return text;
  }
}
