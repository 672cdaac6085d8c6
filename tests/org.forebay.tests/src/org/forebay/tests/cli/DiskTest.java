package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Monitor;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  private static final Path TEXTBOOK = Data.named("textbook");

  @Test
  void twoRunsCannotWriteToOneFolder(@TempDir Path temp) throws IOException, InvalidInputException {
    List<Shell> others = new ArrayList<>();
    new Run(Data.snapshot(TEXTBOOK), Settings.defaults(), temp)
        .monitor(
            new Monitor() {
              @Override
              public void training(String method) {
                others.add(Shell.run("run", TEXTBOOK, "--overwrite --out", temp));
              }
            })
        .run("hull");
    others.get(0).expect(2, "another run is writing to this folder");
    assertEquals("hull", new Results(temp).summary().required("method").asText());
    Shell.run("run", TEXTBOOK, "--overwrite --out", temp).expect(0);
    try (Stream<Path> files = Files.list(temp)) {
      assertEquals(
          List.of(), files.filter(file -> file.getFileName().toString().startsWith(".")).toList());
    }
  }

  @Test
  void aRunCannotWriteIntoAComparisonThatIsGoingOn(@TempDir Path temp)
      throws IOException, InvalidInputException {
    List<Shell> others = new ArrayList<>();
    new Run(Data.snapshot(TEXTBOOK), Settings.defaults(), temp)
        .monitor(
            new Monitor() {
              @Override
              public void training(String method) {
                others.add(Shell.run("run", TEXTBOOK, "--overwrite --out", temp.resolve(method)));
              }
            })
        .compare(List.of("hull"));
    others.get(0).expect(2, "another run is writing to this folder");
  }

  @Test
  void aDiskThatFillsUpIsNamedAndLeavesNoHalfFileButTheCheckpoint(@TempDir Path temp)
      throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full), "This system has no device that is always full.");
    Run run =
        new Run(Data.snapshot(TEXTBOOK), Settings.defaults(), temp)
            .monitor(
                new Monitor() {
                  @Override
                  public void training(String method) {
                    Uncheck.get(
                        () -> Files.createSymbolicLink(temp.resolve(".policy.json.partial"), full));
                  }
                });
    assertTrue(
        String.valueOf(assertThrows(FileSystemException.class, () -> run.run("hull")).getMessage())
            .endsWith("policy.json: No space left on device"));
    try (Stream<Path> files = Files.list(temp)) {
      assertEquals(List.of(temp.resolve("checkpoint.bin")), files.toList());
    }
    Shell.run("run", TEXTBOOK, "--method hull --resume --out", temp)
        .expect(0, "goes on from its checkpoint");
  }

  @Test
  void resultsThatCannotFitAreRefusedBeforeTheTraining(@TempDir Path temp) throws IOException {
    assumeTrue(Files.getFileStore(temp).getUsableSpace() < 1e13, "This disk has room for them.");
    Tables tables =
        Tables.oneLake()
            .without("hydros")
            .without("openings")
            .replace("study", "stages,1", "stages,1000");
    IntStream.rangeClosed(2, 1000)
        .forEach(k -> tables.append("demand", k + ",100").append("thermals", "T" + k + ",1,1"));
    assertFalse(
        Shell.run("run", tables.write(temp), "--scenarios 1000000 --out", temp.resolve("out"))
            .expect(1, "the results need at least", "simulate fewer scenarios")
            .err()
            .contains("training"));
  }

  @Test
  void aFolderThatCannotBeWrittenIsRefusedBeforeTheTraining(@TempDir Path temp) throws IOException {
    Path folder = Files.createDirectory(temp.resolve("closed"));
    // An administrator can write to a read-only folder, but not below a file.
    Path out =
        folder.toFile().setWritable(false) && !Files.isWritable(folder)
            ? folder
            : Files.createFile(temp.resolve("file")).resolve("closed");
    assertFalse(
        Shell.run("run", TEXTBOOK, "--out", out)
            .expect(1, "writing failed", "closed")
            .err()
            .contains("training"));
  }
}
