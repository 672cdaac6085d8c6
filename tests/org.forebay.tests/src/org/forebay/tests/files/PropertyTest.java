package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.format.newave.deck.Deck;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded, so that a failure repeats. */
class PropertyTest {
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "<b>x</b>",
          "@SUM(A1)",
          "-2",
          "+",
          "'=x",
          "007",
          "1,234",
          "a;b",
          "Ñandú \"alto\"",
          "水",
          "TRUE",
          "2024-01",
          "x\ty",
          "1.500",
          "&amp;",
          "=\"q\"");
  private static final List<String> NOISE =
      List.of(
          "",
          "NaN",
          "-1",
          "0",
          "1e308",
          "-1e308",
          "1e-320",
          "99999999999",
          "2147483647",
          "\"",
          ",",
          ";",
          "\n",
          "\u0000",
          "null",
          "[]",
          "{}",
          "é",
          "x",
          " ",
          "-",
          "9999",
          "<a>");
  private static final Pattern WORD = Pattern.compile("[-+]?[\\w.]+");

  static IntStream seeds() {
    return Seeds.upTo(10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomCaseSurvivesEveryOrderOfFormats(int seed, @TempDir Path temp)
      throws IOException, InvalidInputException {
    var random = new Random(seed);
    for (int round = 0; round < 3; round++) {
      Study study =
          Cases.load(
                  List.of(
                          RandomSystems.of(seed, 3, false),
                          RandomSystems.withStartUps(seed, 3),
                          RandomSystems.withPar(seed, 3, false))
                      .get(round)
                      .write(temp))
              .study();
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      Iterator<String> next = names.iterator();
      study.setName(next.next());
      study.getSystem().getHydros().forEach(plant -> plant.setName(next.next()));
      study.getSystem().getThermals().forEach(unit -> unit.setName(next.next()));
      study.getSystem().getAreas().forEach(area -> area.setName(next.next()));
      study.getBlocks().forEach(block -> block.setName(next.next()));
      study
          .getDemand()
          .forEach(
              row ->
                  row.setMw(
                      random.nextBoolean()
                          ? (1000 + random.nextInt(9000)) / 1000.0
                          : Math.scalb(random.nextDouble(), random.nextInt(60) - 30)));
      List<String> targets = new ArrayList<>(List.of("x.forebay", "x.xlsx", "tables"));
      Collections.shuffle(targets, random);
      Study copy = study;
      for (String target : targets) {
        Cases.save(copy, temp.resolve(round + target));
        LoadedCase loaded = Cases.load(temp.resolve(round + target));
        InvalidInputException.check(loaded.problems());
        copy = loaded.study();
        copy.setFormatVersion(study.getFormatVersion());
        assertTrue(EcoreUtil.equals(study, copy), target + " with " + names);
      }
    }
  }

  /** Cuts the text off, drops or doubles a stretch, or replaces a word or a byte. */
  private static String mutated(String text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(40));
    Matcher word = WORD.matcher(text);
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(end);
      case 2 -> text.substring(0, end) + text.substring(at);
      case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      default ->
          word.find(at)
              ? text.substring(0, word.start())
                  + NOISE.get(random.nextInt(NOISE.size()))
                  + text.substring(word.end())
              : text + text;
    };
  }

  /**
   * Mutates one of some files at a time. The command must give a result, or an error that is no
   * exception's text.
   */
  private static void fuzz(Stream<Path> listed, int seed, int rounds, Object... command)
      throws IOException {
    List<Path> files;
    try (listed) {
      files =
          listed
              .filter(Files::isRegularFile)
              .filter(file -> file.toFile().length() > 0)
              .sorted()
              .toList();
    }
    var random = new Random(new SplittableRandom(seed).nextLong());
    for (int round = 0; round < rounds * Integer.getInteger("forebay.fuzz", 1); round++) {
      Path file = files.get(random.nextInt(files.size()));
      String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
      String text = mutated(whole, random);
      Files.writeString(file, text, StandardCharsets.ISO_8859_1);
      int at = Math.max(0, Arrays.mismatch(whole.toCharArray(), text.toCharArray()) - 40);
      String change =
          file.getFileName()
              + " with ..."
              + text.substring(Math.min(at, text.length()), Math.min(at + 80, text.length()));
      Shell shell =
          assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Shell.run(command), change);
      assertFalse(
          shell.err().matches("(?s).*(Exception|java\\.|a fault in Forebay|out of memory).*")
              || shell.status() != 0 && shell.errors().isEmpty(),
          () -> change + "\n" + shell.errors());
      Files.writeString(file, whole, StandardCharsets.ISO_8859_1);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mutatedTables(int seed, @TempDir Path temp) throws IOException {
    Path source =
        (seed % 3 == 0
                ? Tables.copyOf("network")
                : seed % 3 == 1
                    ? RandomSystems.withStartUps(seed, 2)
                    : RandomSystems.withPar(seed, 2, false))
            .write(temp);
    fuzz(
        Files.list(source),
        seed,
        40,
        "run",
        source,
        "--iterations 1 --forward 1 --scenarios 1 --threads 1 --overwrite --method "
            + List.of("lifted", "hull", "energy", "rl3").get(seed % 4),
        "--out",
        temp.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.forebay", "x.xlsx"})
  void mutatedCaseFiles(String name, @TempDir Path temp) throws IOException {
    Path file = Archives.converted(Tables.copyOf("network"), name, temp);
    fuzz(Stream.of(file), 1, 150, "validate", file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lifted", "sdp", "energy"})
  void mutatedPoliciesAndCheckpoints(String method, @TempDir Path temp) throws IOException {
    Path source =
        method.equals("lifted")
            ? Data.root().resolve("tests/org.forebay.tests/samples/lake-format-2.forebay")
            : Data.named("cascade");
    String options =
        "--iterations 9 --forward 12 --method "
            + method
            + (method.equals("sdp") ? " --set points=3" : "");
    Path policy = Shell.results("train", source, options, temp).folder();
    // Without its checksum, as earlier releases wrote it, more damage gets as far as the solver.
    Files.writeString(
        policy.resolve("policy.json"),
        Files.readString(policy.resolve("policy.json")).replace("\"checksum\"", "\"other\""));
    fuzz(
        Files.list(policy).filter(file -> !file.endsWith("checkpoint.bin")),
        2,
        60,
        "simulate",
        source,
        "--scenarios 1 --threads 1 --overwrite --policy",
        policy,
        "--out",
        temp.resolve("out"));
    fuzz(
        Stream.of(policy.resolve("checkpoint.bin")),
        3,
        10,
        "train",
        source,
        options,
        "--resume --out",
        policy);
  }

  @Slow
  @Test
  void mutatedDecks(@TempDir Path temp) throws IOException {
    Path deck = Data.copyOfDeck("test-2023-10", temp);
    List<String> read = new Deck(deck).folder.names(true);
    fuzz(
        read.stream().map(deck::resolve),
        4,
        60,
        "convert",
        deck,
        temp.resolve("tables"),
        "--overwrite");
  }
}
