package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Change;
import org.forebay.model.system.Hydro;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Changes to the deck of two plants, whose dger.dat ends at line 77. */
abstract class EditedDeck {
  Path deck = Path.of("");

  @BeforeEach
  void copy(@TempDir Path temp) throws IOException {
    deck = Data.copyOfDeck("mini-2020-01", temp);
  }

  void edit(String name, Consumer<List<String>> change) throws IOException {
    Path file = deck.resolve(name);
    List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    change.accept(lines);
    Files.delete(file);
    Files.write(file, lines, StandardCharsets.ISO_8859_1);
  }

  void set(int line, String label, String value) throws IOException {
    edit(
        "DGER.DAT",
        lines -> {
          while (lines.size() < line) {
            lines.add("");
          }
          lines.set(line - 1, "%-21s%4s   (a comment)".formatted(label, value));
        });
  }

  /** Keeps a file's header and replaces the rest. */
  void fill(String name, int headers, String... rows) throws IOException {
    edit(
        name,
        lines -> {
          lines.subList(headers, lines.size()).clear();
          lines.addAll(List.of(rows));
        });
  }

  LoadedCase load() throws InvalidInputException {
    LoadedCase loaded = Cases.load(deck);
    InvalidInputException.check(loaded.problems());
    return loaded;
  }

  static Hydro furnas(LoadedCase loaded) {
    return loaded.study().getSystem().getHydros().get(0);
  }

  static List<Double> changes(LoadedCase loaded, String field) {
    return loaded.study().getChanges().stream()
        .filter(change -> change.getTarget() == furnas(loaded) && change.getField().equals(field))
        .map(Change::getValue)
        .toList();
  }

  static void assertTells(LoadedCase loaded, String pattern) {
    assertTrue(
        loaded.importReport().stream().anyMatch(line -> line.matches(".*" + pattern + ".*")),
        () -> String.join("\n", loaded.importReport()));
  }
}
