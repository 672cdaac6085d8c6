package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.Market;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.system.Link;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.LoadedCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blank dates, repeated records and further values, written into the small deck. */
class DeckRecordsTest extends EditedDeck {
  private static final YearMonth START = YearMonth.of(2020, 1);

  /** A warning reaches the user of every command, and not only the import report. */
  private static void assertWarns(LoadedCase loaded, String pattern) {
    assertTrue(
        loaded.problems().stream().anyMatch(each -> each.toString().matches(".*" + pattern + ".*")),
        loaded.problems()::toString);
  }

  private static double first(LoadedCase loaded, EAttribute field, int block) {
    return new Schedule(loaded.study())
        .value(furnas(loaded), field, 1, loaded.study().getBlocks().get(block), 0);
  }

  @Test
  void aJointLimitStartsWithTheStudyAndTakesTheLastCoefficient()
      throws IOException, InvalidInputException {
    fill(
        "AGRINT.DAT",
        3,
        "   1   1   3  1.0000",
        "   1   1   3  0.5000",
        " 999",
        "-",
        "-",
        "-",
        "   1           3 2020   4400.   4300.   4000.",
        " 999");
    LoadedCase loaded = load();
    var limit = ImportedLimit.of(loaded.study(), "AGRINT 1");
    assertEquals(List.of("0.5 SUDESTE to NORDESTE"), limit.terms());
    assertArrayEquals(new double[] {4400, 4300, 4000}, limit.blocks("max", "2020-01"));
    assertEquals(Double.NaN, limit.blocks("max", "2020-04")[0]);
    assertWarns(loaded, "AGRINT.DAT.*only the last one counts: line 5");
  }

  @Test
  void aSetOfPlantsDoesLikewise() throws IOException, InvalidInputException {
    fill("RE.DAT", 2, "  1     6   6", "999", "-", "-", "  1          2 2020 0     500.", "999");
    var limit = ImportedLimit.of(load().study(), "RE 1");
    assertEquals(List.of("1.0 FURNAS"), limit.terms());
    assertArrayEquals(new double[] {500, 500, 500}, limit.blocks("max", "2020-01"));
  }

  private static List<String> years(String mw) {
    return IntStream.rangeClosed(2020, 2024)
        .mapToObj(year -> year + "  " + "%8s".formatted(mw).repeat(12))
        .toList();
  }

  /** Adds lines before the terminator of a part of sistema.dat, counted from 0. */
  private void addToSystem(int part, List<List<String>> added) throws IOException {
    edit(
        "SISTEMA.DAT",
        lines ->
            lines.addAll(
                IntStream.range(0, lines.size())
                    .filter(k -> lines.get(k).strip().equals("999"))
                    .toArray()[part],
                added.stream().flatMap(List::stream).toList()));
  }

  @Test
  void aRepeatedInterchangeOrDemandReplacesTheFirst() throws IOException, InvalidInputException {
    int links = load().study().getSystem().getLinks().size();
    addToSystem(
        1, List.of(List.of("   2   1               0"), years("300."), List.of(""), years("200.")));
    addToSystem(2, List.of(List.of("   1"), years("1000.")));
    List<Link> now = load().study().getSystem().getLinks();
    assertEquals(links, now.size());
    assertEquals(
        List.of(200.0),
        now.stream()
            .filter(link -> link.getName().equals("SUDESTE to SUL"))
            .map(Link::getMaxMw)
            .toList());
    assertEquals(1000, Market.sum(new Deck(deck).market.demand, 1, START));
  }

  @Test
  void turbineLimitsByBlockHoldAsTheirMeanAndLimitEachBlocksOutput()
      throws IOException, InvalidInputException {
    set(87, "REST. TURBINAMENTO", "1");
    fill(
        "MODIF.DAT",
        2,
        " USINA    6",
        " TURBMAXT  1 2020 900. 600. 300.",
        " TURBMINT  1 2020 200. 100. 0.");
    LoadedCase loaded = load();
    var read = new Deck(deck);
    double[] share = IntStream.range(0, 3).mapToDouble(b -> read.blocks.share(START, b)).toArray();
    assertEquals(
        900 * share[0] + 600 * share[1] + 300 * share[2],
        first(loaded, SystemPackage.Literals.HYDRO__TURBINE_MAX_M3S, 0),
        0.2);
    assertEquals(
        200 * share[0] + 100 * share[1],
        first(loaded, SystemPackage.Literals.HYDRO__TURBINE_MIN_M3S, 0),
        0.1);
    // With a full reservoir, Furnas gives between 0.8 and 0.86 MW for each m³/s.
    assertEquals(300 * 0.83, first(loaded, SystemPackage.Literals.HYDRO__CAPACITY_MW, 2), 10);
    assertEquals(900 * 0.83, first(loaded, SystemPackage.Literals.HYDRO__CAPACITY_MW, 0), 30);
    assertWarns(loaded, "TURBMINT by load block.*FURNAS");
    assertWarns(loaded, "TURBMAXT by load block.*FURNAS");
  }

  @Test
  void aSecondMinimumFlowCostsTheSecondTier() throws IOException, InvalidInputException {
    fill(
        "MODIF.DAT",
        2,
        " USINA    6",
        " VAZMIN    200 120",
        " VAZMINT   3 2020 150 90",
        " VAZMINT   5 2020 100");
    assertWarns(load(), "second flow of VAZMIN or VAZMINT is left out.*FURNAS");
    fill("PENALID.DAT", 2, " %-45s%8s  %8s".formatted("VAZMIN", "1000.00", "3000.00"));
    LoadedCase loaded = load();
    var limit = ImportedLimit.of(loaded.study(), "VAZMINT FURNAS");
    assertEquals(200, furnas(loaded).getOutflowMinM3s());
    assertEquals(1000, furnas(loaded).getViolationCostPerHm3());
    assertEquals(2.63 * (3000 - 1000), limit.constraint().getPenalty(), 1e-6);
    assertEquals(
        List.of(120.0, 90.0, Double.NaN),
        Stream.of("2020-01", "2020-03", "2020-05")
            .map(month -> limit.blocks("min", month)[0])
            .toList());
  }

  @Test
  void aPlantOnAStationOfZerosPassesOnTheFlowFromAbove() throws IOException, InvalidInputException {
    List<Double> before = Inflows.history(load().study()).get(0).getFlowsM3s();
    edit(
        "CONFHD.DAT",
        lines -> {
          lines.set(2, lines.get(2).replace("   34   10", "    7   10"));
          lines.add("    7 M. DE MORAES  300    34   10  50.00   EX      0     1931     2018");
        });
    LoadedCase loaded = load();
    List<HistoryRecord> history = Inflows.history(loaded.study());
    assertEquals(List.of(before.get(0), before.get(1), 0.0), history.get(0).getFlowsM3s());
    assertTrue(history.stream().allMatch(row -> row.getFlowsM3s().get(2) == 0));
    assertWarns(loaded, "station of zeros.*M. DE MORAES");
  }

  /** Each row adds some lines to a file, after a number of its own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CURVA.DAT|19|POS    50.   50.|PRE and POS rows are left out.*POS of REE 1
      CURVA.DAT|14|PRE    50.   50.|PRE and POS rows are left out.*PRE of REE 1
      CURVA.DAT|19|2024   50.   50.|only the last one counts: line 20
      CURVA.DAT|13|'   3;2020   50.'|a year without a row has no minimum: 2021 of REE 3
      MODIF.DAT|2|' VAZMIN    10'|before the first USINA are left out: line 3
      MODIF.DAT|2|' USINA    6; TEIF      2. 3.'|beyond those that TEIF takes are left out: line 4
      MODIF.DAT|2|' USINA    6; VAZMIN    10 20'|second minimum flow above the first
      EXPT.DAT|2|'  97 FCMAX    50.00  6 2021  1 2021'|end before they start are left out: line 3
      EXPT.DAT|2|'  97 FCMAX    50.00'|without any date hold throughout the study: line 3
      PENALID.DAT|3|' DESVIO        9000.00'|only the last one counts: line 4
      SISTEMA.DAT|22|POS       100.|POS rows of interchanges are left out.*line 17
      SISTEMA.DAT|17|PRE       100.|PRE rows are left out.*line 18
      """)
  void whatIsNotUsedIsNamed(String file, int after, String added, String warning)
      throws IOException, InvalidInputException {
    edit(file, lines -> lines.addAll(after, List.of(added.split(";"))));
    assertWarns(load(), file + ".*" + warning);
  }
}
