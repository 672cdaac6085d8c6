package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Catalog;
import org.forebay.inflow.ParProcess;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.OtherResults;
import org.forebay.sddp.Aggregation;
import org.forebay.study.Cases;
import org.forebay.study.Installation;
import org.forebay.study.SavedChoice;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hybrid deck of January 2023, against NEWAVE's own results for it. */
class HybridDeckTest {
  private static final String DECK = "hybrid-2023-01";
  private static final double MWH_A_MONTH = 2.63 / 0.0036;

  /**
   * REEs that lie on one river. NEWAVE shares its energy out among them in another way, through
   * fictitious plants, so only their sums can agree.
   */
  private static final List<List<String>> SHARING =
      List.of(
          List.of("SUDESTE", "NORDESTE", "NORTE"),
          List.of("PARANA", "PRNPANEMA", "ITAIPU", "IGUACU"));

  private static List<String[]> below(String heading) throws IOException {
    return Files.readAllLines(
            Data.deck(DECK).resolve("results/pmo.dat"), StandardCharsets.ISO_8859_1)
        .stream()
        .dropWhile(line -> !line.contains(heading))
        .filter(line -> !line.isBlank() && !line.contains("X--"))
        .limit(16)
        .map(line -> line.strip().split("\\s+"))
        .toList();
  }

  /** By REE, what Forebay's equivalent reservoirs store at some volumes, in MW-month. */
  private static Map<String, Double> stored(ToDoubleFunction<HydroPlant> volumeHm3) {
    Snapshot snapshot = Data.deckSnapshot(DECK);
    List<HydroPlant> reservoirs = snapshot.reservoirs();
    Map<String, Double> energies = new HashMap<>();
    for (double[] weights :
        Catalog.read("org.forebay.sddp.aggregations", Aggregation.class)
            .entries()
            .get(0)
            .create()
            .storedMwhPerHm3(snapshot)) {
      for (int k = 0; k < weights.length; k++) {
        HydroPlant plant = reservoirs.get(k);
        double hm3 = volumeHm3.applyAsDouble(plant) - plant.volumeMinHm3();
        double uncounted =
            plant.name().equals("SERRA MESA") && weights[k] > 0
                ? Math.max(0, hm3 - 0.55 * plant.usefulHm3()) * inTheNorth(snapshot, plant)
                : 0;
        energies.merge(plant.group(), (weights[k] * hm3 - uncounted) / MWH_A_MONTH, Double::sum);
      }
    }
    return energies;
  }

  /**
   * The MWh that a plant's hm³ gives in NORTE. The deck credits NORTE with only 55 % of Serra da
   * Mesa.
   */
  private static double inTheNorth(Snapshot snapshot, HydroPlant top) {
    return IntStream.iterate(
            top.index(), i -> i != HydroPlant.NONE, i -> snapshot.hydros().get(i).downstream())
        .mapToObj(snapshot.hydros()::get)
        .filter(plant -> plant.group().equals("NORTE"))
        .mapToDouble(plant -> plant.meanFactor() / 0.0036)
        .sum();
  }

  private static void assertAgree(
      Map<String, Double> printed, Map<String, Double> own, double tolerance) {
    assertEquals(12, printed.size());
    for (String ree : printed.keySet()) {
      List<String> together =
          SHARING.stream().filter(rees -> rees.contains(ree)).findFirst().orElse(List.of(ree));
      ToDoubleFunction<Map<String, Double>> sum =
          figures -> together.stream().mapToDouble(name -> figures.getOrDefault(name, 0.0)).sum();
      assertEquals(
          sum.applyAsDouble(printed),
          sum.applyAsDouble(own),
          5 + tolerance * sum.applyAsDouble(printed),
          ree);
    }
  }

  private static Map<String, Double> byName(String[] names, String[] figures, int first) {
    return IntStream.range(first, names.length)
        .boxed()
        .collect(Collectors.toMap(k -> names[k], k -> Double.valueOf(figures[k])));
  }

  /** NEWAVE takes the initial energy at the initial heads, and the state at the mean ones. */
  @Test
  void theStoredEnergyOfEachRee() throws IOException {
    List<String[]> most = below("ENERGIA ARMAZENAVEL MAXIMA POR REE");
    assertAgree(byName(most.get(1), most.get(2), 1), stored(HydroPlant::volumeMaxHm3), 0.015);
    List<String[]> initial = below("ENERGIA ARMAZENADA INICIAL (MWmes");
    assertAgree(
        byName(initial.get(1), initial.get(2), 0), stored(HydroPlant::volumeInitialHm3), 0.04);
  }

  /** NEWAVE takes the heads at 65 % of the useful volume. */
  @Test
  void theInflowEnergyOfEachReeInTheYearBeforeTheStudy() throws IOException {
    Snapshot snapshot = Data.deckSnapshot(DECK);
    ParProcess past = snapshot.hydrology().par().orElseThrow();
    assertAgree(
        below("ENERGIAS AFLUENTES PASSADAS PARA A TENDENCIA").subList(2, 14).stream()
            .collect(
                Collectors.toMap(
                    row -> row[0],
                    row -> Stream.of(row).skip(1).mapToDouble(Double::parseDouble).sum())),
        snapshot.hydros().stream()
            .filter(
                plant -> snapshot.stages().get(0).hydros().get(plant.index()).turbineMaxM3s() > 0)
            .collect(
                Collectors.groupingBy(
                    HydroPlant::group,
                    Collectors.summingDouble(
                        plant ->
                            plant
                                    .production()
                                    .factor(
                                        plant.volumeMinHm3() + 0.65 * plant.usefulHm3(),
                                        plant.typicalFlowM3s())
                                * IntStream.rangeClosed(1, 12)
                                    .mapToDouble(lag -> past.recentM3s(plant.index(), lag))
                                    .sum()))),
        0.02);
  }

  @ParameterizedTest
  @CsvSource({"hybrid-2023-01, 13", "test-2023-10, 13", "pmo-2018-01, 13", "mini-2020-01, 0"})
  void aDeckSetsItsOwnHorizonAndASensibleEffort(String deck, int from)
      throws InvalidInputException {
    Study study = Cases.load(Data.deck(deck)).study();
    Settings settings = new SavedChoice(study).settings(List.of());
    assertEquals(from, settings.aggregateFrom().orElse(0));
    assertTrue(
        study.getForwardPaths() <= 8
            && settings.timeLimitSeconds() < 3600
            && settings.scenarios().orElse(0) <= 200);
  }

  @Slow
  @Test
  void aRunIsComparedWithNewavesOwnResults(@TempDir Path temp) throws IOException {
    Path newave = Data.deck(DECK).resolve("results");
    Results run =
        Shell.results(
            "run",
            Data.deck(DECK),
            "--stages 14 --variable-head none --forward 2 --iterations 1 --scenarios 2",
            temp);
    assertTrue(
        run.text("summary.json")
            .contains(
                "From stage 13 on, training merges the plants into 11 equivalent reservoirs"));
    String said =
        Shell.run("diff", newave, run.folder(), "--out", temp.resolve("diff")).expect(0).out();
    assertTrue(said.contains("cover different months"), said);
    // Thermal output in the south, as the mean of its first 14 months in MEDIAS-MERC.CSV.
    double south =
        Files.readAllLines(newave.resolve("MEDIAS-MERC.CSV")).stream()
            .filter(line -> line.matches("\\s*2,\\s*GTERM,.*"))
            .flatMap(line -> Stream.of(line.split(",")).skip(2).limit(14))
            .mapToDouble(Double::parseDouble)
            .average()
            .orElseThrow();
    assertTrue(
        said.matches(
            "(?s).*Thermal output +SUL +MW +" + String.format(Locale.ROOT, "%.2f", south) + ".*"),
        said);
  }

  @Test
  void theCostsOfPmoDatAreReadByKind() throws InvalidInputException {
    OtherResults results =
        Installation.formats()
            .find("newave")
            .orElseThrow()
            .create()
            .results(Data.deck(DECK).resolve("results"))
            .orElseThrow();
    OtherResults.Cost cost = results.cost().orElseThrow();
    assertEquals(37_018.59e6, cost.total().value(), 1);
    assertEquals(266.21e6, cost.total().standardError(), 1);
    assertEquals(List.of(2000, 60), List.of(cost.series(), cost.months().size()));
    assertArrayEquals(
        new double[] {24_338.10, 4.19, 9_367.33, 2_171.51, 986.04, 45.42, 58.79},
        cost.parts().stream().mapToDouble(part -> part.cost().value() / 1e6).toArray(),
        1e-6);
    assertEquals(20, results.means().size());
  }
}
