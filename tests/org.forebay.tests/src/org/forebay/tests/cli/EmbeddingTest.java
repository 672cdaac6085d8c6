package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Summary;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.study.Monitor;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API, as docs/extending.md shows it. */
class EmbeddingTest {
  @Test
  void loadsComparesAndReadsTheResultsAgain(@TempDir Path folder)
      throws InvalidInputException, IOException {
    LoadedCase loaded = Cases.load(Data.named("textbook"));
    InvalidInputException.check(loaded.problems());
    Settings settings = Settings.defaults().withAllScenarios();
    Snapshot snapshot = Cases.snapshot(loaded.study(), settings);
    List<String> heard = new ArrayList<>();
    Outcome outcome =
        new Run(snapshot, settings, folder)
            .monitor(
                new Monitor() {
                  @Override
                  public void trained(Summary summary) {
                    heard.add(summary.method());
                  }
                })
            .compare(List.of("hull", "energy"));
    assertEquals(List.of("hull", "energy"), heard);
    assertEquals(
        8333.333, outcome.comparison().orElseThrow().best().simulation().expectedCost(), 1e-3);
    assertEquals(
        outcome.comparison().orElseThrow().best().summary(), Run.results(folder).best().summary());
    // In stage 1 an empty reservoir saves gas at 150 in stage 3, and no water saves more.
    double[] values =
        Run.results(folder).best().statistics().waterValues().get(0).stages().get(0).valuePerHm3();
    assertTrue(values[0] > values[values.length - 1] && values[0] <= 150 / 0.0036 + 1e-6);
  }
}
