package org.forebay.tests.extend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Cases;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.Solution;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Installed;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** The example asset gets everything from its class and its component. */
@Isolated
class AssetsTest {
  /** That of {@link #fuelCase}'s whole tree as one LP, solved outside Forebay. */
  static final double OPTIMUM = 55_649_957.263;

  private static final String HEADER = "name,thermal,initial_mwh,refill_cost_per_mwh\n";

  static Path fuelCase(Path temp) throws IOException {
    return withStocks("Yard,Coal,330000,60", "network", temp);
  }

  private static Path withStocks(String rows, String example, Path temp) throws IOException {
    Path folder = Files.createTempDirectory(temp, "case");
    PathUtils.copyDirectory(Data.named(example), folder);
    Files.writeString(folder.resolve("fuel_stocks.csv"), HEADER + rows + "\n");
    return folder;
  }

  @Test
  void methodsReachTheOptimumAndTheStockBalances(@TempDir Path temp)
      throws IOException, BundleException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      Path source = fuelCase(temp);
      Results all =
          Shell.results(
              "compare", source, "--methods constant,hull,energy,lagrangian-lp,lifted", temp);
      for (String method : all.methods(5)) {
        double tolerance = method.equals("energy") ? 1e-3 : 1e-4;
        assertEquals(OPTIMUM, all.of(method).bound(), tolerance * OPTIMUM, method);
        assertEquals(OPTIMUM, all.of(method).cost(), tolerance * OPTIMUM, method);
      }
      Snapshot snapshot = Data.snapshot(source);
      Map<String, Double> burnt = new HashMap<>();
      for (CsvRow row : all.of("lifted").rows("simulation/thermals")) {
        double hours =
            snapshot
                .stages()
                .get((int) row.number("stage") - 1)
                .blocks()
                .get(snapshot.blocks().indexOf(row.text("block")))
                .hours();
        burnt.merge(
            row.text("scenario") + " " + row.text("stage"),
            row.text("thermal").equals("Coal") ? hours * row.number("generation_mw") : 0,
            Double::sum);
      }
      List<CsvRow> stocks = all.of("lifted").rows("simulation/fuel_stocks");
      assertEquals(burnt.size(), stocks.size());
      double stock = 0;
      for (CsvRow row : stocks) {
        assertEquals("Yard", row.text("fuel_stock"));
        stock =
            (row.number("stage") == 1 ? 330_000 : stock)
                + row.number("refill_mwh")
                - burnt.get(row.text("scenario") + " " + row.text("stage"));
        assertEquals(stock, row.number("stock_mwh"), 1e-2);
      }
      assertTrue(all.text("report.html").contains("<h2>Fuel stocks</h2>"));
    }
  }

  @ParameterizedTest
  @CsvSource({"cascade", "commitment"})
  void boundsStayValidOnANonConvexCase(String name, @TempDir Path temp)
      throws IOException, BundleException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      String cheapest =
          Data.csv(Data.named(name).resolve("thermals.csv")).stream()
              .min(Comparator.comparingDouble(row -> row.number("cost_per_mwh")))
              .orElseThrow()
              .text("name");
      Results all =
          Shell.results(
              "compare",
              withStocks("Yard," + cheapest + ",60000,25", name, temp),
              "--iterations 25 --set points=5",
              temp);
      double best =
          all.methods(8).stream().mapToDouble(method -> all.of(method).cost()).min().orElseThrow();
      assertTrue(best > 1.01 * Data.expected(name, "optimum"), "the stock must matter");
      for (String method : all.methodsWithValidBounds()) {
        assertTrue(all.of(method).bound() <= best * (1 + 1e-7), method);
      }
      assertTrue(
          all.of("lifted").boundIsValid() && all.of("lifted").bound() > 0.98 * best,
          all.of("lifted").bound() + " of " + best);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.xlsx", "copy.forebay"})
  void everyFormatKeepsItAndIsRefusedWithoutItsBundle(String name, @TempDir Path temp)
      throws IOException, BundleException {
    Path copy = temp.resolve(name);
    try (var asset = Installed.example("fuel-stock", temp)) {
      Path source = fuelCase(temp);
      Files.writeString(
          source.resolve("changes.csv"),
          "table,name,field,from_stage,value\nfuel_stocks,Yard,refill_cost_per_mwh,3,90\n");
      Shell.run("convert", source, copy).expect(0);
      assertEquals(Fingerprint.of(Data.snapshot(source)), Fingerprint.of(Data.snapshot(copy)));
      assertEquals(
          90,
          Data.snapshot(copy)
              .assets()
              .rows()
              .get(0)
              .figure("refill_cost_per_mwh", Data.snapshot(copy).stages().get(3))
              .at(0));
    }
    Path file = Files.isDirectory(copy) ? copy.resolve("fuel_stocks.csv") : copy;
    byte[] before = Files.readAllBytes(file);
    Shell.run("run", copy, "--out", temp.resolve("out"))
        .expect(2, "no installed bundle models the table fuel_stocks");
    Shell.run("convert", copy, copy, "--overwrite").expect(2, "fuel_stocks");
    assertThrows(InvalidInputException.class, () -> Cases.load(copy));
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void notesAndSpareCopiesAreNoAssets(@TempDir Path temp) throws IOException {
    Path source = temp.resolve("case");
    PathUtils.copyDirectory(Data.named("network"), source);
    Files.copy(source.resolve("thermals.csv"), source.resolve("old_units.csv"));
    Files.writeString(source.resolve("contacts.csv"), "name,phone\nDesk,100\n");
    Files.writeString(source.resolve("_fuel_stocks.csv"), HEADER);
    Shell.run("validate", source)
        .expect(0, "warning: old_units.csv", "warning: contacts.csv", "warning: _fuel_stocks.csv");
    Files.writeString(source.resolve("contacts.csv"), "name,direction,max_mw\nDesk,buy,100\n");
    Shell.run("validate", source).expect(2, "error: contacts.csv", "Did you mean \"contracts\"?");
  }

  @Test
  void itsAnnotationsValidateIt(@TempDir Path temp) throws IOException, BundleException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      Shell.run("validate", withStocks("Yard,Cole,-5,60\nYard,Gas,10,", "network", temp))
          .expect(
              2,
              "fuel_stocks.csv, row 2 (Yard): thermal is \"Cole\"",
              "Did you mean \"Coal\"?",
              "initial_mwh is -5, but must be at least 0",
              "row 3 (Yard): refill_cost_per_mwh is missing",
              "duplicate");
    }
  }

  @Test
  void anyFigureOfAnAssetChangesTheFingerprint(@TempDir Path temp)
      throws IOException, BundleException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      Set<String> prints =
          new HashSet<>(Set.of(Fingerprint.of(Data.snapshot(Data.named("network")))));
      for (String row :
          List.of(
              "Yard,Coal,1,60",
              "Yard,Gas,1,60",
              "Yard,Coal,2,60",
              "Yard,Coal,1,0",
              "Yard,Coal,60,1")) {
        assertTrue(
            prints.add(Fingerprint.of(Data.snapshot(withStocks(row, "network", temp)))), row);
      }
      assertFalse(
          prints.add(Fingerprint.of(Data.snapshot(withStocks("Heap,Coal,1,60", "network", temp)))));
    }
  }

  @Test
  void checkpointsThreadsAndSavedPoliciesGiveTheSameBits(@TempDir Path temp)
      throws IOException, BundleException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      Path source = fuelCase(temp);
      Results whole = Shell.results("run", source, "--iterations 6 --threads 1", temp);
      Results resumed = Shell.results("train", source, "--iterations 3 --threads 3", temp);
      Shell.run("train", source, "--iterations 6 --resume --out", resumed.folder())
          .expect(0, "goes on from its checkpoint");
      assertEquals(whole.text("policy.json"), resumed.text("policy.json"));
      assertEquals(
          whole.cost(),
          Shell.results("simulate", source, "--policy " + resumed.folder(), temp).cost());
      Shell.run(
              "simulate",
              Data.named("network"),
              "--policy",
              whole.folder(),
              "--out",
              temp.resolve("x"))
          .expect(2, "the policy has the state stock_mwh of fuel_stocks[Yard]");
    }
  }

  @Test
  void aProgramReadsCutsAndDispatchFromTheOutcome(@TempDir Path temp)
      throws IOException, BundleException, InvalidInputException {
    try (var asset = Installed.example("fuel-stock", temp)) {
      Snapshot snapshot = Data.snapshot(fuelCase(temp));
      Outcome outcome =
          new Run(snapshot, Settings.defaults().withIterations(12), temp.resolve("out"))
              .run("constant");
      Solution solution = outcome.solution("constant").orElseThrow();
      Policy policy = solution.policy();
      int stock = policy.layout().start(StateLayout.Part.ASSETS);
      assertEquals("stock_mwh", policy.layout().variables(snapshot).get(stock).variable());
      Cuts cuts = policy.costsToGo().get(0).cuts();
      double slope = cuts.cut(cuts.size() - 1).slopes()[stock];
      assertTrue(slope < 0 && slope >= -60, "fuel is worth at most its refill: " + slope);
      assertEquals(
          outcome.comparison().orElseThrow().best().simulation().expectedCost(),
          solution.dispatch("costs").stream()
              .mapToDouble(
                  row ->
                      row.value("probability")
                          * snapshot.discount(row.stage() - 1)
                          * row.value("cost"))
              .sum(),
          1);
      assertEquals("Yard", solution.dispatch("fuel_stocks").get(0).name());
      assertEquals(
          snapshot.blocks().get(0), solution.dispatch("links").get(0).block().orElseThrow());
    }
  }
}
