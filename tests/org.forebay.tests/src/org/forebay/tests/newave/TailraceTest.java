package org.forebay.tests.newave;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.forebay.core.load.PlantBuilder;
import org.forebay.core.physics.Production;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.Tailrace;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Plants;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.CurveKind;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;

class TailraceTest extends EditedDeck {
  private static final String FAMILY = "HIDRELETRICA-CURVAJUSANTE;0006;";
  private static final String PIECE = "HIDRELETRICA-CURVAJUSANTE-POLINOMIOPORPARTES-SEGMENTO;0006;";

  private static double level(Hydro hydro, double m3s) {
    return Plants.curve(hydro, CurveKind.TAILRACE).orElseThrow().value(m3s);
  }

  private void curves(String... lines) throws IOException {
    Files.writeString(
        deck.resolve("indices.csv"),
        "HIDRELETRICA-CADASTRO-RESERVATORIO-CURVAJUSANTE ; ; polinjus.csv\n");
    Files.write(deck.resolve("polinjus.csv"), List.of(lines));
  }

  @Test
  void theCheckValuesOf2023() throws IOException, InvalidInputException {
    var real = new Deck(Data.deck("test-2023-10"));
    List<Tailrace> all = real.tailraces.values().stream().flatMap(List::stream).toList();
    assertEquals(422, all.size());
    assertEquals(973, all.stream().mapToInt(family -> family.pieces().size()).sum());
    assertEquals(
        List.of(0.0, 1797.517, 4190.058),
        List.copyOf(requireNonNull(real.tailraces.get(6)).get(0).pieces().keySet()));
    Hydro furnas =
        Cases.load(Data.deck("test-2023-10")).study().getSystem().getHydros().stream()
            .filter(hydro -> hydro.getName().equals("FURNAS"))
            .findFirst()
            .orElseThrow();
    assertEquals(669.2448, level(furnas, 0), 1e-4);
    assertEquals(669.24477 + 6.14573 - 3.53727 + 0.76066, level(furnas, 1000), 1e-4);
    // pmo.dat's prices leave out the hours of a month.
    assertEquals(19_869.81, furnas.getWithdrawalCostPerHm3() / 730.5556, 0.2);
    assertEquals(918.55, furnas.getViolationCostPerHm3() / 730.5556, 0.5);
  }

  @Test
  void theRegistersCurveLowersTheHeadAsTheFlowRises() throws InvalidInputException {
    Hydro furnas = furnas(load());
    assertEquals(671.6328 + 1.01738 - 0.1799719 + 0.0251328, level(furnas, 1000), 1e-3);
    Production production = PlantBuilder.build(furnas).production();
    assertTrue(production.factor(20_000, 1500) < 0.99 * production.factor(20_000, 0));
  }

  @Test
  void aFixedHeadIsTakenAtTheFlowOfTheMeanLevel() throws InvalidInputException {
    Hydro furnas = furnas(load());
    assertEquals(672.5, level(furnas, furnas.getTypicalFlowM3s()), 0.01);
    furnas.setHead(Head.FIXED);
    assertEquals(
        AtMeanTailrace.factor(furnas, 672.5), PlantBuilder.build(furnas).meanFactor(), 1e-4);
  }

  @Test
  void constantProductivityKeepsTheMeanLevel() throws IOException, InvalidInputException {
    set(96, "FUNCAO DE PROD. UHE", "1");
    assertEquals(level(furnas(load()), 0), level(furnas(load()), 1000));
  }

  @Test
  void familiesAreInterpolatedAndPiecesFollowTheFlow() throws IOException {
    curves(
        FAMILY + "2;620",
        FAMILY + "1;600",
        PIECE + "1;1;0;100;670;0.01;0;0;0",
        PIECE + "1;2;100;900;671;0;0;0;0",
        PIECE + "2;1;0;900;675;0;0;0;0");
    List<Tailrace> families = requireNonNull(new Deck(deck).tailraces.get(6));
    assertEquals(670.5, Tailrace.between(families, 500).applyAsDouble(50), 1e-9);
    assertEquals(672, Tailrace.between(families, 605).applyAsDouble(2000), 1e-9);
    assertEquals(675, Tailrace.between(families, 700).applyAsDouble(50), 1e-9);
  }

  @Test
  void aCurveThatIsNotThePlantsIsReported() throws IOException, InvalidInputException {
    curves(FAMILY + "1;600", PIECE + "1;1;0;9000;100;0.001;0;0;0");
    LoadedCase loaded = load();
    assertEquals(672.5, level(furnas(loaded), 500), 1e-9);
    assertTells(loaded, "far from the mean tailrace level.*FURNAS");
  }

  @Test
  void aFamilyWithoutItsPiecesIsRefused() throws IOException {
    curves("& a comment", FAMILY + "1;600");
    Shell.run("validate", deck).expect(2, "polinjus.csv, line 2", "0 pieces");
  }

  @Test
  void aMinimumWithAPriceOfItsOwnBecomesAConstraint() throws IOException, InvalidInputException {
    set(43, "C.AVERSAO/PENAL.VMINP", "1");
    set(87, "REST. TURBINAMENTO", "1");
    String row = " %-6s       %8s  %8s    %3s       %8s";
    fill(
        "PENALID.DAT",
        2,
        row.formatted("VAZMIN", "5000.00", "", "", ""),
        row.formatted("TURBMN", "", "", "", "1000.00"),
        row.formatted("VOLMIN", "", "", "", "70.00"));
    fill("MODIF.DAT", 2, " USINA    6", " TURBMINT  1 2020 300", " VMINP     1 2020 9000 'h'");
    LoadedCase loaded = load();
    assertEquals(
        List.of("TURBMINT FURNAS 2630.0", "VMINP FURNAS 70.0"),
        loaded.study().getSystem().getAssets().stream()
            .filter(asset -> asset.getName().endsWith("FURNAS"))
            .map(asset -> asset.getName() + " " + ((Constraint) asset).getPenalty())
            .toList());
    assertEquals(0, Plants.orZero(furnas(loaded).getTurbineMinM3s()));
    assertEquals(List.of(), changes(loaded, "storage_floor_hm3"));
  }
}
