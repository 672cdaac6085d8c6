package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.PolicyFile;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a release saved must open in every later one. The samples are never regenerated. */
class SavedFormatsTest {
  private static final Path SAMPLES = Data.root().resolve("tests/org.forebay.tests/samples");

  @Test
  void aCaseOfFormat1OpensWhole() {
    assertEquals(
        Fingerprint.of(Data.snapshot(Data.named("network"))),
        Fingerprint.of(Data.snapshot(SAMPLES.resolve("network-format-1.forebay"))));
  }

  /**
   * The case has start-ups, past inflows and a withdrawal, and the policy has bends, unit states
   * and lags. The openings that it was trained on had added noise, so it is simulated on the
   * record.
   */
  @Test
  void aCaseAndAPolicyOfFormat2StillCostWhatTheyDid(@TempDir Path temp) {
    Shell.run(
            "simulate",
            SAMPLES.resolve("lake-format-2.forebay"),
            "--inflows history --policy",
            SAMPLES.resolve("lake-policy-format-2"),
            "--out",
            temp)
        .expect(0);
    assertEquals(5_078_621, new Results(temp).cost(), 30);
  }

  /** The case has inflows by basin and a named basin, and the policy has parts by river. */
  @Test
  void aCaseAndAPolicyOfFormat5StillCostWhatTheyDid(@TempDir Path temp) {
    var saved = new Results(SAMPLES.resolve("rivers-policy-format-5"));
    Shell.run(
            "simulate",
            SAMPLES.resolve("rivers-format-5.forebay"),
            "--policy",
            saved.folder(),
            "--out",
            temp)
        .expect(0);
    assertTrue(new Results(temp).boundIsValid());
    assertEquals(saved.cost(), new Results(temp).cost(), 1e-6 * saved.cost());
  }

  /**
   * The case has groups, a forecast, limits on its prices and a hybrid horizon. The policy reads
   * equivalent reservoirs, and has its cuts in a binary file.
   */
  @Test
  void aHybridPolicyOfFormat5StillCostsWhatItDidAndResumes(@TempDir Path temp) throws IOException {
    var saved = new Results(SAMPLES.resolve("hybrid-policy-format-5"));
    Path source = SAMPLES.resolve("hybrid-format-5.forebay");
    Results again = Shell.results("simulate", source, "--policy " + saved.folder(), temp);
    assertEquals(saved.cost(), again.cost(), 1e-6 * saved.cost());
    assertEquals(40, again.first("hydros", "inflow_m3s"));
    assertEquals(saved.text("first_prices.csv"), again.text("first_prices.csv"));
    Path resumed = temp.resolve("resumed");
    PathUtils.copyDirectory(saved.folder(), resumed);
    Shell.run(
            "train",
            source,
            "--method hull --iterations 4 --forward 2 --stop none --resume --out",
            resumed)
        .expect(0, "goes on from its checkpoint");
  }

  /** The case has scales, variants and changes of demand, inflows and initial storage. */
  @Test
  void aCaseOfFormat4KeepsItsVariants(@TempDir Path temp) throws IOException {
    Results all =
        Shell.results("run", SAMPLES.resolve("textbook-format-4.forebay"), "--variants all", temp);
    assertEquals(
        Shell.results("run", Data.named("textbook"), "", temp).cost(), all.of("base").cost(), 1);
    assertEquals(17016.67, all.of("dry").cost(), 1);
    assertTrue(Files.exists(all.folder().resolve("dry/simulation/costs.parquet")));
  }

  @Test
  void aPolicyOfFormat1StillCostsWhatItDid(@TempDir Path temp) {
    Shell shell =
        Shell.run(
                "simulate",
                Data.named("cascade"),
                "--policy",
                SAMPLES.resolve("cascade-policy-format-1"),
                "--out",
                temp)
            .expect(0);
    assertFalse(shell.err().contains("notice"), shell.err());
    assertEquals(27_514_397, new Results(temp).cost(), 30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\"|formatVersion=\"9\" novelty=\"1\"|format version 9",
        "stages=\"5\"|stages=\"five\"|stages cannot be \"five\"",
        "stages=\"5\"|stagez=\"5\"|\"stagez\" is not a field",
        "</study:Study>|</stu|not well-formed",
        "volumeInitialHm3=\"501.0\"|volumeInitialHm3=\"5010\"|line 7 (São João): volume_initial_hm3"
            + " is 5010",
        "urn:forebay:study|urn:other|not in a namespace",
        "<study:Study|<!DOCTYPE x []><study:Study|DOCTYPE",
        "@hydros.2|@hydros.9|leads nowhere"
      })
  void aWrongCaseFileIsRefusedWithItsCause(
      String old, String replacement, String message, @TempDir Path temp) throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("x.forebay"),
            Files.readString(SAMPLES.resolve("network-format-1.forebay"))
                .replace(old, replacement));
    Shell.run("validate", file).expect(2, "x.forebay", message);
  }

  @Test
  void twentyThousandCutsOfThirtyStatesSaveLoadAndSaveAlike(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Tables tables = Tables.oneLake();
    IntStream.range(1, 30)
        .forEach(k -> tables.append("hydros", "Lake " + k + ",0,1000,500,100,100,1"));
    Snapshot snapshot = Data.snapshot(tables.write(temp));
    Policy policy = Policy.empty(StateFeature.volumes(snapshot), 1);
    var random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      policy
          .costsToGo()
          .get(0)
          .cuts()
          .add(new Cut(1e9 * random.nextDouble(), random.doubles(30, -1e5, 0).toArray()));
    }
    PolicyFile.write(temp.resolve("first.json"), snapshot, "hull", policy);
    Policy loaded = PolicyFile.read(temp.resolve("first.json"), snapshot).policy();
    PolicyFile.write(temp.resolve("second.json"), snapshot, "hull", loaded);
    assertArrayEquals(
        policy.costsToGo().get(0).cuts().cut(19_999).slopes(),
        loaded.costsToGo().get(0).cuts().cut(19_999).slopes());
    assertEquals(-1, Files.mismatch(temp.resolve("first.json"), temp.resolve("second.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\": 1|\"format\": 7|format 7",
        "\"features\"|\"other\"|damaged",
        "\"checksum\"|\"checksum\": 1, \"was\"|do not match its checksum",
        "Lake|Pond|the policy has the reservoir \"Pond\"",
        "\"stages\": [|\"stages\": [[|damaged at line"
      })
  void aWrongPolicyIsRefusedWithItsCause(
      String old, String replacement, String message, @TempDir Path temp) throws IOException {
    Results trained = Shell.results("train", Data.named("textbook"), "", temp);
    Files.writeString(
        trained.folder().resolve("policy.json"),
        trained.text("policy.json").replace(old, replacement));
    Shell.run(
            "simulate",
            Data.named("textbook"),
            "--policy",
            trained.folder(),
            "--out",
            temp.resolve("out"))
        .expect(2, "policy.json", message);
    assertFalse(Files.exists(temp.resolve("out")));
  }

  /** The build compares their classes with the release's; see {@code releng/api}. */
  @Test
  void everyPackageThatAReleaseExportedIsStillExported() throws IOException {
    var manifests = new StringBuilder();
    try (Stream<Path> bundles = Files.list(Data.root().resolve("bundles"))) {
      for (Path bundle : bundles.filter(each -> Files.exists(each.resolve("META-INF"))).toList()) {
        manifests.append(Files.readString(bundle.resolve("META-INF/MANIFEST.MF")));
      }
    }
    try (var api = new JarFile(Data.root().resolve("releng/api/forebay-1.2.0-api.jar").toFile())) {
      api.stream()
          .filter(entry -> !entry.isDirectory())
          .map(entry -> entry.getName().replaceFirst("/[^/]*$", "").replace('/', '.'))
          .distinct()
          .forEach(
              name ->
                  assertTrue(manifests.toString().contains(" " + name + ";version=\"1."), name));
    }
  }
}
