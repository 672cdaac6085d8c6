package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeckFilesTest {
  private static final String DECK = "test-2023-10";

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(
        file,
        change.apply(Files.readString(file, StandardCharsets.ISO_8859_1)),
        StandardCharsets.ISO_8859_1);
  }

  @Slow
  @Test
  void aDeckAndItsTablesRunToTheSameBits(@TempDir Path temp) throws IOException {
    Shell.run("convert", Data.deck(DECK), temp.resolve("tables")).expect(0);
    assertEquals(
        Fingerprint.of(Data.deckSnapshot(DECK)),
        Fingerprint.of(Data.snapshot(temp.resolve("tables"))));
    String options = "--stages 4 --iterations 2 --scenarios 2";
    Results deck = Shell.results("run", Data.deck(DECK), options, temp);
    Results tables = Shell.results("run", temp.resolve("tables"), options, temp);
    for (String file : List.of("policy.json", "simulation/hydros.csv", "simulation/areas.csv")) {
      assertEquals(deck.text(file), tables.text(file), file);
    }
    try (Stream<Path> files = Files.list(Data.deck(DECK))) {
      for (Path file : files.toList()) {
        assertTrue(
            deck.text("import-report.txt").contains(file.getFileName().toString()), file::toString);
      }
    }
  }

  @Slow
  @Test
  void letterCaseLineEndsPaddingAndRegisterSizeChangeNothing(@TempDir Path temp)
      throws IOException {
    Path copy = Data.copyOfDeck(DECK, temp);
    try (Stream<Path> files = Files.list(copy)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.equals("hidr.dat")) {
          Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 600 * 792));
        } else if (!name.matches("vazoes.dat|postos.dat")) {
          edit(
              file,
              text ->
                  text.replaceAll(" *\r?\n", name.length() % 2 == 0 ? "\r\n" : "      \n")
                      + "\r\n");
        }
        Files.move(file, file.resolveSibling(name.toUpperCase(Locale.ROOT)));
      }
    }
    assertEquals(Fingerprint.of(Data.deckSnapshot(DECK)), Fingerprint.of(Data.snapshot(copy)));
  }

  @Test
  void aShorterHorizonAndUnknownKeywordsAreTaken(@TempDir Path temp) throws IOException {
    Path copy = Data.copyOfDeck(DECK, temp);
    edit(
        copy.resolve("dger.dat"),
        text ->
            text.replace("DO EST      5", "DO EST      2").replace("ESTUDO   10", "ESTUDO   12"));
    edit(
        copy.resolve("modif.dat"),
        text -> text.replaceFirst(" VAZMIN ", " VOLNOVO   1 2024 900.\n VAZMIN "));
    assertTrue(
        Shell.run("validate", copy)
            .expect(0, "modif.dat: the keyword VOLNOVO is left out: CAMARGOS")
            .out()
            .contains("13 stages from 2023-12"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arquivos",
        "dger",
        "sistema",
        "patamar",
        "ree",
        "confhd",
        "hidr",
        "modif",
        "exph",
        "dsvagua",
        "conft",
        "term",
        "clast",
        "expt",
        "manutt",
        "vazoes",
        "vazpast",
        "c_adic",
        "cvar"
      })
  void aMissingOrCutOffFileIsNamed(String name, @TempDir Path temp) throws IOException {
    Path file = Data.copyOfDeck(DECK, temp).resolve(name + ".dat");
    // In the middle of a line: a file without a terminator that ends after a whole line is whole.
    edit(
        file,
        text ->
            text.substring(
                0,
                name.matches("hidr|vazoes")
                    ? text.length() / 3
                    : text.indexOf(
                            '\n',
                            name.equals("cvar")
                                ? 30
                                : name.equals("exph") ? 260 : text.length() / 3)
                        + 13));
    String error = Shell.run("validate", file.getParent()).expect(2).errors().get(0);
    assertTrue(error.matches("error: " + name + "\\.dat, (line|record) \\d+: .*cut off.*"), error);
    Files.delete(file);
    Shell.run("validate", file.getParent()).expect(2, name + ".dat: the deck needs this file");
  }

  @Test
  void aWrongFieldIsNamed(@TempDir Path temp) throws IOException {
    Path copy = Data.copyOfDeck(DECK, temp);
    edit(copy.resolve("term.dat"), text -> text.replaceFirst(" 640\\.", " 6X0."));
    Shell.run("validate", copy)
        .expect(2, "term.dat, line 3: the power (columns 20-24) is \"6X0.\"");
  }
}
