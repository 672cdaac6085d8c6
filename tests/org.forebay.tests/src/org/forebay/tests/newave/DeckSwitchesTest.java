package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.system.Head;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeckSwitchesTest extends EditedDeck {
  @ParameterizedTest
  @CsvSource({
    "87, REST. TURBINAMENTO, 0, false, false",
    "87, REST. TURBINAMENTO, 0001, true, true",
    "87, REST. TURBINAMENTO, 2, true, false",
    "89, Rest Turbinamento, 3, false, true",
    "87, TURB. LIMITS, 2, true, false",
    "87, '', '', false, false"
  })
  void turbineLimitsFollowTheirSwitch(
      int line, String label, String value, boolean most, boolean least)
      throws IOException, InvalidInputException {
    fill("MODIF.DAT", 2, " USINA    6", " TURBMAXT  2 2020 700.", " TURBMINT  2 2020 200.");
    set(line, label, value);
    LoadedCase loaded = load();
    assertEquals(most, changes(loaded, "turbine_max_m3s").contains(700.0));
    assertEquals(least, changes(loaded, "turbine_min_m3s").contains(200.0));
  }

  @Test
  void aValueThatAnObeyedSwitchCannotHaveIsRefused() throws IOException {
    set(87, "REST. TURBINAMENTO", "7");
    Shell.run("validate", deck).expect(2, "DGER.DAT, line 87: the switch REST. TURBINAMENTO");
  }

  @Test
  void penalisedFloorsFollowTheirSwitch() throws IOException, InvalidInputException {
    fill("MODIF.DAT", 2, " USINA    6", " VMINP     1 2020  9000. 'h'");
    assertEquals(List.of(9000.0), changes(load(), "storage_floor_hm3"));
    set(43, "C.AVERSAO/PENAL.VMINP", "0");
    LoadedCase loaded = load();
    assertEquals(List.of(), changes(loaded, "storage_floor_hm3"));
    assertTells(loaded, "VMINP is not applied.*line 43.*FURNAS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          78|SAZ. VMINT PER. EST.|VMINT     6 2024 20. '%'
          79|SAZ. VMAXT PER. EST.|VMAXT     6 2024 80. '%'
          80|SAZ. VMINP PER. EST.|VMINP     6 2024 20. '%'
          81|SAZ. CFUGA E CMONT|CFUGA     6 2024 673.
          """)
  void constantLimitsAfterTheStudyAreReported(int line, String label, String record)
      throws IOException, InvalidInputException {
    fill("MODIF.DAT", 2, " USINA    6", " " + record);
    set(line, label, "0");
    LoadedCase constant = load();
    assertTells(constant, "holds them constant.*FURNAS");
    assertTells(constant, "line " + line + " +" + label + ".*off in the deck");
    set(line, label, "1");
    assertFalse(load().importReport().toString().contains("holds them constant"));
  }

  /** Versions 29 and 30 have these at different lines. */
  @ParameterizedTest
  @CsvSource({"91", "93"})
  void laterSwitchesAreFoundByLabel(int first) throws IOException, InvalidInputException {
    List<String> labels =
        List.of(
            "REST.LPP TURB.MAX REE",
            "REST.LPP DEFL.MAX REE",
            "REST.LPP TURB.MAX UHE",
            "REST.LPP DEFL.MAX UHE",
            "REST.ELETRI ESPECIAIS",
            "FCF POS ESTUDO",
            "ESTACOES BOMBEAMENTO",
            "CANAL DE DESVIO",
            "REST.HID. VAZAO(RHQ)",
            "REST.HID. VOLUME(RHV)",
            "CALC. PROD. MEDIA SIN",
            "CHAVE NOVA");
    for (int k = 0; k < labels.size(); k++) {
      set(first + k, labels.get(k), k % 2 == 0 ? "0001" : "1");
    }
    set(60, "SAR", "0001");
    set(110, "TRATA ARQS CORTES", "1");
    set(111, "OUTRA CHAVE", "0000");
    LoadedCase loaded = load();
    String warnings = loaded.problems().toString();
    for (int k = 0; k < labels.size(); k++) {
      assertTrue(warnings.contains("(line " + (first + k) + ")"), labels.get(k));
      assertTrue(loaded.importReport().toString().contains(labels.get(k)), labels.get(k));
    }
    assertTrue(warnings.contains("the risk-aversion surface (line 60)"), warnings);
    assertFalse(warnings.contains("line 110") || warnings.contains("line 111"), warnings);
  }

  @Test
  void secondValuesThatChangeTheInflowsAreReported() throws IOException, InvalidInputException {
    set(34, "TENDENCIA HIDROLOGICA", "   2    0");
    set(83, "AFLUENCIA ANUAL PARP", "   0 0001");
    LoadedCase loaded = load();
    assertTells(loaded, "same recent inflows.*line 34");
    assertTells(loaded, "PAR orders are lowered.*line 83");
  }

  @Test
  void constantProductivityFixesTheHeads() throws IOException, InvalidInputException {
    set(96, "FUNCAO DE PROD. UHE", "0");
    assertEquals(Head.VARIABLE, furnas(load()).getHead());
    set(96, "FUNCAO DE PROD. UHE", "0001");
    assertEquals(Head.FIXED, furnas(load()).getHead());
  }

  @Test
  void aPenaltyPerHm3IsTakenAsItIs() throws IOException, InvalidInputException {
    String row = " %-6s       %8s  %8s    %3s       %8s";
    fill(
        "PENALID.DAT",
        2,
        row.formatted("VAZMIN", "5000.00", "", "", ""),
        row.formatted("VAZMIN", "", "", "10", "671234.5"),
        row.formatted("DESVIO", "5255.00", "6000.00", "", "9000000."),
        row.formatted("TURBMN", "", "", "", "1000.00"));
    LoadedCase loaded = load();
    assertEquals(671_234.5, furnas(loaded).getViolationCostPerHm3());
    assertEquals(9e6, furnas(loaded).getWithdrawalCostPerHm3());
    assertTells(loaded, "second tiers.*DESVIO");
  }

  /** The register gives Furnas six units of 164 MW in one group, and two in another. */
  @ParameterizedTest
  @CsvSource({"'', 328", "NUMMAQ    4 1, 984", "NUMMAQ    4 1;NUMMAQ    2 2, 1312"})
  void anExpandingPlantsUnitsCountOnce(String records, double mw)
      throws IOException, InvalidInputException {
    edit("CONFHD.DAT", lines -> lines.set(2, lines.get(2).replace(" EX ", " EE ")));
    fill("MODIF.DAT", 2, (" USINA    6; " + records.replace(";", "; ")).split(";"));
    String unit = "%-44s %d/2021  164.0   %d  1";
    fill("EXPH.DAT", 3, unit.formatted("   6 FURNAS", 3, 5), unit.formatted("", 9, 6), "9999");
    LoadedCase loaded = load();
    assertEquals(mw, furnas(loaded).getCapacityMw());
    assertEquals(mw < 1312, loaded.problems().toString().contains("never reach"));
  }

  @Test
  void validateLeadsWithASummaryAndNamesPlants() throws IOException {
    set(60, "SAR", "1");
    Shell shell = Shell.run("validate", deck).expect(0);
    List<String> lines = shell.out().lines().toList();
    assertTrue(lines.get(0).contains(" is valid: 60 stages"), lines.get(0));
    List<String> summary =
        lines.stream()
            .dropWhile(line -> !line.startsWith("Main differences"))
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .toList();
    assertTrue(summary.get(0).contains("switched on, but left out: the risk-aversion surface"));
    assertTrue(lines.indexOf(summary.get(summary.size() - 1)) < 12, summary::toString);
    assertEquals(summary.size(), shell.err().lines().count());
    assertEquals(
        "",
        Stream.concat(lines.stream(), shell.err().lines())
            .filter(line -> line.matches(".*\\b\\d+, \\d+, \\d+.*"))
            .collect(Collectors.joining("\n")));
    assertTrue(shell.out().contains("not applied: CAMARGOS, ITUTINGA"), shell.out());
  }
}
