package org.forebay.tests.newave;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.Market;
import org.forebay.format.newave.deck.PlantRecord;
import org.forebay.format.newave.deck.ThermalPlant;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;
import org.forebay.study.Cases;
import org.forebay.study.SavedChoice;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Figures that were read off the decks by other means. Each pair is for the 2018 deck, then for the
 * 2023 one.
 */
class CheckValuesTest {
  private static final List<String> DECKS = List.of("pmo-2018-01", "test-2023-10");

  private record Checker(int deck) {
    void near(double actual, double tolerance, double... byDeck) {
      assertEquals(byDeck[deck], actual, tolerance);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theHydroFiles(int index) throws IOException {
    var deck = new Deck(Data.deck(DECKS.get(index)));
    var is = new Checker(index);
    Collection<DeckPlant> plants = deck.hydros.values();
    YearMonth start = deck.general.start();
    is.near(plants.size(), 0, 162, 165);
    is.near(plants.stream().filter(DeckPlant::isFictitious).count(), 0, 11, 10);
    is.near(plants.stream().filter(plant -> plant.status.name().equals("EE")).count(), 0, 2, 0);
    is.near(plants.stream().filter(plant -> plant.status.name().equals("NE")).count(), 0, 5, 1);
    byte[] register =
        Files.readAllBytes(Data.deck(DECKS.get(index)).resolve(deck.folder.spelled("hidr.dat")));
    is.near(
        plants.stream()
            .map(plant -> PlantRecord.read("", register, plant.code).orElseThrow())
            .mapToDouble(data -> data.installedMw(data.unitsInService()))
            .sum(),
        0.06,
        108_877.6,
        108_957.2);
    is.near(
        plants.stream()
            .mapToDouble(plant -> plant.data.installedMw(plant.units(start.minusMonths(1))))
            .sum(),
        0.06,
        100_518.2,
        108_167.2);
    is.near(deck.flows.months(), 0, 1056, 1116);
    is.near(
        -plants.stream().mapToDouble(plant -> plant.withdrawalM3s(start)).sum(),
        0.006,
        -727.81,
        -858.76);
    DeckPlant furnas = requireNonNull(deck.hydros.get(6));
    is.near(furnas.productivity(start), 6e-6, 0.74749, 0.78651);
    is.near(
        IntStream.range(0, 12 * (furnas.lastYear - 1930))
            .mapToDouble(t -> deck.flows.naturalM3s(furnas, YearMonth.of(1931, 1).plusMonths(t)))
            .average()
            .orElseThrow(),
        6e-4,
        909.407,
        889.269);
    assertArrayEquals(
        new double[] {671.6328, 1.01738e-3, -1.799719e-7, 2.51328e-11, 0},
        Arrays.copyOf(
            furnas.data.tailraces.get(0).pieces().firstEntry().getValue().getCoefficients(), 5),
        1e-4);
    assertEquals(
        16_387, deck.flows.naturalM3s(requireNonNull(deck.hydros.get(66)), YearMonth.of(1931, 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theMarketAndThermalFiles(int index) throws IOException {
    var deck = new Deck(Data.deck(DECKS.get(index)));
    var is = new Checker(index);
    Function<List<Market.Part>, double[]> first =
        parts ->
            IntStream.rangeClosed(1, 4)
                .mapToDouble(subsystem -> Market.sum(parts, subsystem, deck.general.start()))
                .toArray();
    assertArrayEquals(
        new double[][] {{40_427, 12_366, 11_000, 5600}, {42_170, 11_999, 11_918, 7435}}[index],
        first.apply(deck.market.demand),
        0.51);
    assertArrayEquals(
        new double[][] {{1367, -158, -263, -20}, {4060, 941, 772, 265}}[index],
        first.apply(deck.market.additionalLoad),
        0.51);
    assertArrayEquals(
        new double[][] {{2918, 1723, 3531, 207}, {8405, 3516, 15_777, 883}}[index],
        first.apply(deck.market.nonDispatched),
        0.51);
    is.near(deck.thermals.size(), 0, 132, 126);
    is.near(
        deck.thermals.stream().mapToDouble(ThermalPlant::registeredMw).sum(), 0.5, 23_344, 26_280);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theCase(int index) throws InvalidInputException {
    var is = new Checker(index);
    Study study = Cases.load(Data.deck(DECKS.get(index))).study();
    Snapshot snapshot = Cases.snapshot(study, Settings.defaults());
    assertEquals(List.of("2018-01", "2023-10").get(index), study.getStart());
    is.near(study.getStages(), 0, 60, 51);
    is.near(snapshot.postStudyStages(), 0, 60, 60);
    is.near(study.getDiscountRate(), 0, 0.12, 0.12);
    Risk risk = new SavedChoice(study).settings(List.of()).risk();
    is.near(risk.tail(), 0, 0.5, 0.25);
    is.near(risk.weight(), 0, 0.4, 0.35);
    is.near(study.getHistoryLastYear(), 0, 2016, 2021);
    is.near(snapshot.hydros().size(), 0, 151, 155);
    List<LoadBlock> blocks = snapshot.stages().get(0).blocks();
    assertArrayEquals(
        new double[][] {{0.1048, 0.5229, 0.3723}, {0.2258, 0.2796, 0.4946}}[index],
        blocks.stream().mapToDouble(LoadBlock::share).toArray(),
        1e-9);
    is.near(
        blocks.get(0).thermals().stream().mapToDouble(ThermalLimits::maxMw).sum(),
        0.06,
        16_146.3,
        20_655.7);
    is.near(
        blocks.get(0).thermals().stream().mapToDouble(ThermalLimits::minMw).sum(),
        0.1,
        4496.2,
        3181.7);
    is.near(blocks.get(0).deficit().get(0).get(0).costPerMwh(), 0, 4596.31, 8103.95);
    is.near(
        blocks.stream().mapToDouble(block -> block.share() * block.demandMw()[2]).sum(),
        2,
        11_000 - 263 - 3531,
        11_918 + 772 - 15_777);
    List<String> names = snapshot.hydros().stream().map(HydroPlant::name).toList();
    Hydro furnas = study.getSystem().getHydros().get(names.indexOf("FURNAS"));
    is.near(furnas.getSpecificProductivity(), 1e-7, 0.008633, 0.0089956);
    is.near(index == 0 ? 100 * furnas.getLossShare() : furnas.getLossM(), 1e-9, 1.09, 0.803);
    is.near(furnas.getCapacityMw(), 0, 1312, 1216);
    is.near(furnas.getTurbineMaxM3s(), 0, 1692, 1506);
    is.near(100 * (furnas.getVolumeInitialHm3() - 5733) / (22_950 - 5733), 1e-6, 10.84, 92);
    is.near(AtMeanTailrace.factor(furnas, index == 0 ? 672.9 : 672.2044), 6e-6, 0.74749, 0.78651);
    is.near(
        snapshot
            .hydrology()
            .par()
            .orElseThrow()
            .recentM3s(names.indexOf("FURNAS"), index == 0 ? 12 : 9),
        1e-6,
        794,
        2997);
    for (String link :
        List.of(
            "TRES MARIAS>SOBRADINHO",
            "QUEIMADO>SOBRADINHO",
            "IRAPE>ITAPEBI",
            "LAJEADO>ESTREITO TOC",
            "MAUA>CAPIVARA")) {
      assertEquals(
          link.split(">")[1],
          names.get(snapshot.hydros().get(names.indexOf(link.split(">")[0])).downstream()));
    }
  }

  @Test
  void aRegisterInDoublePrecision() throws IOException {
    PlantRecord furnas =
        PlantRecord.read("", Files.readAllBytes(Data.deck("hidr-f64").resolve("hidr.dat")), 6)
            .orElseThrow();
    assertEquals(5620.52, furnas.minHm3);
    assertEquals(21_569.66, furnas.maxHm3);
    double[] wanted = {736.0029, 3.379717e-3, -1.982376e-7, 7.823079e-12, -1.255627e-16};
    IntStream.range(0, 5).forEach(k -> assertEquals(1, furnas.level[k] / wanted[k], 1e-6));
    assertEquals(1216, furnas.installedMw(furnas.unitsInService()));
  }
}
