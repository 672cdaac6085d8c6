package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
  private static final String OPTIONS = "--forward 12 --iterations 14 --scenarios 9 --stop none";

  /** The policies and the simulated rows below a folder, and each summary without its times. */
  private static Map<Path, String> bits(Path folder) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(
            folder.relativize(file),
            file.toString().matches(".*(\\.bin|\\.html|comparison.csv)")
                ? ""
                : Files.readString(file)
                    .replaceAll(
                        file.endsWith("convergence.csv")
                            ? "(?m),[^,]*$"
                            : "(seconds|threads|date)\": [^,\n]*",
                        ""));
      }
    }
    return texts;
  }

  /**
   * An interrupt can come between any two stage solves, and the run then goes on with other
   * threads.
   */
  @ParameterizedTest
  @CsvSource({
    "cascade, lifted",
    "commitment, rl3",
    "network, hull --cvar-weight 0.5",
    "cascade, sdp --set points=9"
  })
  void interruptsAtRandomMomentsAllResumeToTheSameBits(
      String name, String method, @TempDir Path temp) throws IOException {
    Object[] command = {
      "run",
      Data.named(name),
      OPTIONS,
      "--method " + method + " --resume --threads 1 --out",
      temp.resolve("whole")
    };
    var asked = new AtomicInteger();
    Shell.run(false, () -> asked.incrementAndGet() < 0, command).expect(0);
    var random = new Random(1);
    for (int trial = 0; trial < 3; trial++) {
      var left = new AtomicInteger(random.nextInt(asked.get()));
      command[command.length - 1] = temp.resolve("broken" + trial);
      Shell.run(false, () -> left.decrementAndGet() < 0, command).expect(130);
      Shell.run(
              "run",
              Data.named(name),
              OPTIONS,
              "--method " + method + " --resume --threads 2 --out",
              temp.resolve("broken" + trial))
          .expect(0);
      assertEquals(bits(temp.resolve("whole")), bits(temp.resolve("broken" + trial)));
    }
  }

  @Test
  void aComparisonResumesAndAFinishedRunCanGoFurther(@TempDir Path temp) throws IOException {
    String methods = " --methods hull,lifted,energy";
    Path out = temp.resolve("broken");
    Shell.run(
            false,
            () -> Files.exists(out.resolve("lifted/checkpoint.bin")),
            "compare",
            Data.named("cascade"),
            OPTIONS.replace("14", "5") + methods,
            "--out",
            out)
        .expect(130, "--resume");
    Files.writeString(out.resolve("hull/.policy.json.partial"), "{");
    Shell.run("compare", Data.named("cascade"), OPTIONS + " --methods lifted --resume --out", out)
        .expect(2, "that this run does not resume");
    Shell.run("compare", Data.named("cascade"), OPTIONS + methods, "--resume --out", out)
        .expect(0, "hull goes on from its checkpoint");
    assertEquals(
        bits(Shell.results("compare", Data.named("cascade"), OPTIONS + methods, temp).folder()),
        bits(out));
  }

  @Test
  void aCheckpointOfAnotherRequestIsRefusedByNameAndKept(@TempDir Path temp) throws IOException {
    Path out = Shell.results("train", Data.named("cascade"), "--iterations 2", temp).folder();
    Map<Path, String> before = bits(out);
    Shell.run("train", Data.named("cascade"), "--out", out).expect(2, "--overwrite or --resume");
    Shell.run("train", Data.named("cascade"), "--seed 2 --set cuts=lp --resume --out", out)
        .expect(2, "has --seed 1, but this run has 2", "has --set cuts bent");
    Shell.run("train", Data.named("commitment"), "--resume --out", out).expect(2, "another case");
    assertEquals(before, bits(out));
    byte[] bytes = Files.readAllBytes(out.resolve("checkpoint.bin"));
    bytes[bytes.length / 2]++;
    Files.write(out.resolve("checkpoint.bin"), bytes);
    Shell.run("train", Data.named("cascade"), "--resume --out", out)
        .expect(2, "checkpoint.bin: the checkpoint is damaged");
    Files.delete(out.resolve("checkpoint.bin"));
    Shell.run("train", Data.named("cascade"), "--resume --out", out).expect(2, "earlier results");
  }
}
