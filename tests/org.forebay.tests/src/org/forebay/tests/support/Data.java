package org.forebay.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;

/** Where the tests find their cases. */
public final class Data {
  private static final Path ROOT = Path.of(System.getProperty("forebay.root"));

  private static final Map<String, Snapshot> DECKS = new ConcurrentHashMap<>();

  private Data() {}

  public static Path root() {
    return ROOT;
  }

  /**
   * One of the project's examples, or else a case of other people's data, without which a test is
   * skipped.
   */
  public static Path named(String name) {
    Path example = ROOT.resolve("examples").resolve(name);
    if (Files.isDirectory(example)) {
      return example;
    }
    return external("cases", name);
  }

  /** One of the small cases on which Forebay has gone wrong. */
  public static Path fault(String name) {
    return ROOT.resolve("tests/org.forebay.tests/faults").resolve(name);
  }

  /** A folder of NEWAVE files, without which a test is skipped. */
  public static Path deck(String name) {
    return external("newave", name);
  }

  private static Path external(String kind, String name) {
    Path external =
        Optional.ofNullable(System.getenv("FOREBAY_TEST_DATA"))
            .map(Path::of)
            .orElse(ROOT.resolveSibling("shared"))
            .resolve(kind)
            .resolve(name);
    assumeTrue(
        Files.isDirectory(external),
        () -> "The case " + external + " is absent. See docs/development.md.");
    return external;
  }

  /** A reference value that was computed outside Forebay. */
  public static double expected(String name, String key) {
    return json(named(name).resolve("expected.json")).required(key).asDouble();
  }

  public static JsonNode json(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy of a deck that a test may change, without NEWAVE's large outputs. */
  public static Path copyOfDeck(String name, Path parent) throws IOException {
    Path copy = Files.createTempDirectory(parent, "deck");
    PathUtils.copyDirectory(deck(name), copy);
    Files.deleteIfExists(copy.resolve("pmo.dat"));
    return copy;
  }

  public static Snapshot snapshot(Path source) {
    try {
      LoadedCase loaded = Cases.load(source);
      InvalidInputException.check(loaded.problems());
      return Cases.snapshot(loaded.study(), Settings.defaults());
    } catch (InvalidInputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** Fitting a deck's inflows takes seconds, so the tests share one snapshot of it. */
  public static Snapshot deckSnapshot(String name) {
    return DECKS.computeIfAbsent(name, key -> snapshot(deck(key)));
  }

  /** The rows of a CSV file. None if there is no such file. */
  public static List<CsvRow> csv(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(CsvRow::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
