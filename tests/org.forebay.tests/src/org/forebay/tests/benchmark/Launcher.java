package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;

/** The start script of a built product: this version's, or the last release's. */
record Launcher(String script) {
  static Launcher current() {
    return new Launcher(Data.root().resolve("forebay").toString());
  }

  /** A benchmark is skipped without it. */
  static Launcher release() {
    String script = Objects.toString(System.getenv("FOREBAY_RELEASE"), "");
    assumeTrue(!script.isEmpty(), "FOREBAY_RELEASE does not name the last release's script.");
    return new Launcher(script);
  }

  /**
   * Runs a command in a fresh process. One with {@code --resume} goes on from what is in the
   * folder.
   */
  Results run(String command, Path source, String options, Path out)
      throws IOException, InterruptedException {
    ProcessBuilder process = Processes.forebay("-Xmx8g", command, source, options, out);
    process.command().set(0, script);
    Processes.output(process);
    return new Results(out);
  }
}
