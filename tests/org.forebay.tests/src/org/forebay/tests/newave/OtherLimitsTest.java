package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.format.newave.deck.Deck;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Study;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Waterway;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits that no deck at hand has, written into the small one. */
class OtherLimitsTest extends EditedDeck {
  private void index(String key, String... lines) throws IOException {
    Files.writeString(deck.resolve("indices.csv"), key + " ; ; Extra.csv\n");
    Files.write(deck.resolve("extra.csv"), List.of(lines));
  }

  private Waterway waterway() throws InvalidInputException {
    return load().study().getSystem().getAssets().stream()
        .filter(Waterway.class::isInstance)
        .map(Waterway.class::cast)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aFormulaHoldsInsideItsRowsAndItsHorizon() throws IOException, InvalidInputException {
    set(95, "REST.ELETRI ESPECIAIS", "1");
    fill("PENALID.DAT", 2, " ELETRI        7000.00");
    index(
        "RESTRICAO-ELETRICA-ESPECIAL",
        " & a comment",
        "RE ;  7;  ger_usih(6)+ 0.25ger_usih(34) - 2*ener_interc(1, 2) + ger_usit(1) + ger_usih(275)",
        "RE-HORIZ-PER ;  7;2020/02;2020/04",
        "RE-LIM-FORM-PER-PAT ;  7; 2020/01; 2020/03;  2;  -1.1e30;  900.00",
        "RE-LIM-FORM-PER-PAT ;  7; 2020/04; 2020/09;  0;  100;  1.1e30");
    LoadedCase loaded = load();
    var limit = ImportedLimit.of(loaded.study(), "RE ESPECIAL 7");
    assertEquals(
        List.of("1.0 FURNAS", "0.25 I. SOLTEIRA", "-2.0 SUDESTE to SUL", "1.0 ANGRA 1"),
        limit.terms());
    assertEquals(7000, limit.constraint().getPenalty());
    double none = Double.NaN;
    assertArrayEquals(new double[] {none, none, none}, limit.blocks("max", "2020-01"));
    assertArrayEquals(new double[] {none, 900, none}, limit.blocks("max", "2020-03"));
    assertArrayEquals(new double[] {100, 100, 100}, limit.blocks("min", "2020-04"));
    assertArrayEquals(new double[] {none, none, none}, limit.blocks("min", "2020-05"));
    assertTells(loaded, "not in the study are left out: RE ESPECIAL 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RE;8;ger_usih(6) ger_usih(34)|the formula cannot be read from "ger_usih(34)"
          RE;8;vaz_usih(6)|the formula cannot be read
          RE-HORIZ-PER;7;2020-02;2020/04|the first month (field 3) is "2020-02"
          RE-LIM-FORM-PER-PAT;9;2020/01;2020/03;1;0;5|the constraint is 9, which is not declared
          RE-LIM-FORM-PER-PAT;7;2020/01;2020/03;4;0;5|the block (field 5) is 4
          RE-LIM-FORM-PER-PAT;7;2020/01;2020/03;1;9;5|the least (field 6) is above the most
          """)
  void aWrongRecordIsNamed(String record, String cause) throws IOException {
    set(95, "REST.ELETRI ESPECIAIS", "1");
    index("RESTRICAO-ELETRICA-ESPECIAL", "RE;7;ger_usih(6)", record);
    Shell.run("validate", deck).expect(2, "extra.csv, line 2: " + cause);
  }

  @Test
  void aMinimumInterchangeLeavesTheLimitsAlone() throws IOException, InvalidInputException {
    int links = load().study().getSystem().getLinks().size();
    edit(
        "SISTEMA.DAT",
        lines -> {
          List<String> pair = new ArrayList<>(List.of("   1   2               1"));
          for (String mw : List.of("300.", "0.")) {
            IntStream.rangeClosed(2020, 2024)
                .forEach(year -> pair.add(year + "  " + "%8s".formatted(mw).repeat(12)));
            pair.add("");
          }
          int end =
              IntStream.range(0, lines.size())
                  .filter(k -> lines.get(k).strip().equals("999"))
                  .toArray()[1];
          lines.addAll(end, pair.subList(0, pair.size() - 1));
        });
    fill("PENALID.DAT", 2, " INTMIN        1234.00                1");
    Study study = load().study();
    var limit = ImportedLimit.of(study, "INTMIN SUDESTE to SUL");
    assertEquals(links, study.getSystem().getLinks().size());
    assertEquals(List.of("1.0 SUDESTE to SUL"), limit.terms());
    assertEquals(1234, limit.constraint().getPenalty());
    var read = new Deck(deck);
    assertEquals(
        300 * read.blocks.linkFactor(1, 2, YearMonth.of(2021, 5), 1),
        limit.blocks("min", "2021-05")[1],
        1e-6);
  }

  @Test
  void maximumOutflowsFollowTheirSwitch() throws IOException, InvalidInputException {
    fill("MODIF.DAT", 2, " USINA    6", " VAZMAXT   3 2020 900.");
    assertTells(load(), "VAZMAXT is not applied.*FURNAS");
    set(88, "REST. DEFL. MAXIMA", "1");
    LoadedCase loaded = load();
    var limit = ImportedLimit.of(loaded.study(), "VAZMAXT FURNAS");
    assertEquals(Double.NaN, limit.blocks("max", "2020-02")[0]);
    assertEquals(900, limit.blocks("max", "2024-12")[0]);
    assertEquals(
        2.63 * furnas(loaded).getViolationCostPerHm3(), limit.constraint().getPenalty(), 0.01);
  }

  @Test
  void aChannelFollowsItsSwitch() throws IOException, InvalidInputException {
    fill("MODIF.DAT", 2, " USINA    6", " CDESVIO   34 120.");
    assertTrue(
        load().study().getSystem().getAssets().stream().noneMatch(Waterway.class::isInstance));
    set(99, "CANAL DE DESVIO", "1");
    Waterway channel = waterway();
    assertEquals("FURNAS", channel.getFrom().getName());
    assertEquals("I. SOLTEIRA", channel.getTo().getName());
    assertEquals(120, channel.getMaxM3s());
  }

  @Test
  void aPumpHasItsPowerItsAreaAndItsLimits() throws IOException, InvalidInputException {
    set(98, "ESTACOES BOMBEAMENTO", "1");
    index(
        "ESTACAO-BOMBEAMENTO",
        "ESTACAO-BOMBEAMENTO; 1; Lift; 34; 6; 1.5; 160",
        "ESTACAO-BOMBEAMENTO-SUBMERCADO; 1; 2",
        "ESTACAO-BOMBEAMENTO-LIMITES-PERIODO-PATAMAR; 1; 2020/06; ; 0; 10; 90");
    Waterway pump = waterway();
    assertEquals(
        List.of("Lift", "I. SOLTEIRA", "FURNAS", "SUL"),
        List.of(
            pump.getName(),
            pump.getFrom().getName(),
            pump.getTo().getName(),
            pump.getArea().getName()));
    assertEquals(1.5, pump.getPumpMwPerM3s());
    var schedule = new Schedule((Study) EcoreUtil.getRootContainer(pump));
    assertEquals(160, schedule.value(pump, SystemPackage.Literals.WATERWAY__MAX_M3S, 5, null, 0));
    assertEquals(90, schedule.value(pump, SystemPackage.Literals.WATERWAY__MAX_M3S, 60, null, 0));
    assertEquals(
        10, schedule.value(pump, SystemPackage.Literals.WATERWAY__MIN_M3S, 6, null, 0), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AGRINT", "RE", "GHMIN", "ADTERM", "CURVA"})
  void aCutOffFileIsRefusedAndAMissingOneIsTold(String name) throws IOException {
    edit(name + ".DAT", lines -> lines.subList(lines.size() / 2, lines.size()).clear());
    String error = Shell.run("validate", deck).expect(2).errors().get(0);
    assertTrue(error.matches("error: " + name + "\\.DAT, line \\d+: .*cut off.*"), error);
    Files.delete(deck.resolve(name + ".DAT"));
    Shell.run("validate", deck).expect(0, "switched on, but the deck has no data for them");
  }
}
