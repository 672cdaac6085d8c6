package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.ThermalPlant;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.system.Hydro;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 2023 deck against the report that NEWAVE itself wrote for it. */
class PmoTest {
  private static final String DECK = "test-2023-10";

  private static Snapshot snapshot() {
    return Data.deckSnapshot(DECK);
  }

  /** The report from the first line with a heading on. */
  private static List<String> from(String heading) throws IOException {
    return Files.readAllLines(Data.deck(DECK).resolve("pmo.dat"), StandardCharsets.ISO_8859_1)
        .stream()
        .dropWhile(line -> !line.contains(heading))
        .toList();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void everyEquivalentProductivityToFourDecimals() throws IOException, InvalidInputException {
    var deck = new Deck(Data.deck(DECK));
    List<Hydro> hydros = Cases.load(Data.deck(DECK)).study().getSystem().getHydros();
    List<String> rows =
        from("PRODUTIBILIDADES DAS USINAS").stream()
            .skip(4)
            .takeWhile(line -> line.matches(".* \\d\\.\\d{4}\\s*"))
            .toList();
    assertEquals(165, rows.size());
    for (String row : rows) {
      String name = row.substring(0, 16).strip();
      double wanted = numbers(row.substring(16))[0];
      DeckPlant own =
          deck.hydros.values().stream()
              .filter(plant -> plant.name.equals(name))
              .findFirst()
              .orElseThrow();
      assertEquals(wanted, own.productivity(deck.general.start()), 5.1e-5, name);
      hydros.stream()
          .filter(hydro -> hydro.getName().equals(name))
          .forEach(
              hydro ->
                  assertEquals(
                      wanted,
                      AtMeanTailrace.factor(hydro, own.tailraceM(deck.general.start())),
                      5.1e-5,
                      name));
    }
  }

  @Test
  void storedEnergyByReeAndByArea() throws IOException {
    var deck = new Deck(Data.deck(DECK));
    double[] most =
        Arrays.copyOfRange(numbers(from("ENERGIA ARMAZENAVEL MAXIMA POR REE").get(5)), 1, 13);
    double[] initial = numbers(from("ENERGIA ARMAZENADA INICIAL (MWmes").get(3));
    assertArrayEquals(
        most,
        deck.rees.keySet().stream().mapToDouble(ree -> deck.storedEnergy(ree, false)).toArray(),
        2);
    assertArrayEquals(
        initial,
        deck.rees.keySet().stream().mapToDouble(ree -> deck.storedEnergy(ree, true)).toArray(),
        2);
    Snapshot snapshot = snapshot();
    double[] byArea =
        new AreaEnergy(snapshot)
            .storedMwMonth(
                snapshot.hydros().stream().mapToDouble(HydroPlant::volumeInitialHm3).toArray());
    assertEquals(DoubleStream.of(initial).limit(6).sum(), byArea[0], 0.01 * byArea[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GERACAO TERMICA MAXIMA POR USINA",
        "GERACAO TERMICA MINIMA POR USINA",
        "CUSTO DAS CLASSES TERMICAS ($/MWH)"
      })
  void thermalLimitsAndCostsInEveryMonth(String heading) throws IOException {
    List<Integer> codes =
        new Deck(Data.deck(DECK)).thermals.stream().map(ThermalPlant::code).toList();
    Snapshot snapshot = snapshot();
    Pattern shape =
        Pattern.compile("\\s*(?:(\\d+) .{12,17})?(202\\d)((?: +\\d+\\.\\d\\d){12})\\s*");
    int unit = -1;
    int checked = 0;
    for (Matcher row :
        from(heading).stream()
            .map(shape::matcher)
            .filter(Matcher::matches)
            .limit(126 * 5)
            .toList()) {
      unit = row.group(1) == null ? unit : codes.indexOf(Integer.valueOf(row.group(1)));
      int january = 12 * (Integer.parseInt(row.group(2)) - 2023) - 9;
      for (int month = Math.max(0, -january); month < 12; month++) {
        ThermalLimits limits =
            snapshot.stages().get(january + month).blocks().get(1).thermals().get(unit);
        assertEquals(
            numbers(row.group(3))[month],
            heading.contains("MAXIMA")
                ? limits.maxMw()
                : heading.contains("MINIMA")
                    ? limits.minMw()
                    : limits.tranches().get(0).costPerMwh(),
            0.02,
            snapshot.thermals().get(unit).name() + ", stage " + (january + month + 1));
        checked++;
      }
    }
    assertEquals(126 * 51, checked);
  }
}
