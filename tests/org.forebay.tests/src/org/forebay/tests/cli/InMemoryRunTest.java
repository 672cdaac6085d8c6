package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.Estimate;
import org.forebay.store.result.GapResult;
import org.forebay.study.Cases;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.Solution;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run without a folder gives what a run with one gives, and its results say in values what they
 * are worth.
 */
class InMemoryRunTest {
  private static final Snapshot CASE = Data.snapshot(Data.named("cascade"));
  private static final Settings SETTINGS = Engine.iterations(2, 4).withScenarios(12);

  @Test
  void trainsAndSimulatesAsInAFolder(@TempDir Path temp) throws IOException, InvalidInputException {
    Outcome memory = Run.inMemory(CASE, SETTINGS).run("hull");
    Outcome files = new Run(CASE, SETTINGS, temp).run("hull");
    assertEquals(cost(files), cost(memory));
    Solution kept = memory.solution("hull").orElseThrow();
    Solution saved = files.solution("hull").orElseThrow();
    for (String table : List.of("costs", "hydros", "thermals", "energy")) {
      assertFalse(kept.dispatch(table).isEmpty());
      assertEquals(saved.dispatch(table), kept.dispatch(table));
    }
    assertEquals(4, kept.training().log().size());
    assertEquals(saved.training().lowerBound(), kept.training().lowerBound());
    assertEquals(saved.training().hasConverged(), kept.training().hasConverged());
    assertEquals(Set.of(BoundCaveat.APPROXIMATE_MODEL), kept.training().boundCaveats());
    assertEquals(kept.boundCaveats(), saved.training().boundCaveats());
    assertThrows(InvalidInputException.class, () -> kept.dispatch("hydro"));
  }

  @Test
  void pursuesAGapInTheSameRounds(@TempDir Path temp) throws IOException, InvalidInputException {
    Settings settings = Settings.defaults().withForwardPaths(30).withGap(0.002);
    Outcome memory = Run.inMemory(CASE, settings).run("lifted");
    Outcome files = new Run(CASE, settings, temp).run("lifted");
    assertTrue(memory.trained().get(0).iterations() > 2, "The first round has 2 iterations.");
    assertEquals(files.trained().get(0).iterations(), memory.trained().get(0).iterations());
    assertEquals(files.trained().get(0).lowerBound(), memory.trained().get(0).lowerBound());
    assertEquals(cost(files), cost(memory));
    assertTrue(GapResult.of(memory.comparison().orElseThrow()).isMet());
  }

  @Test
  void aTrainingAloneHasNoDispatch() throws IOException, InvalidInputException {
    Solution solution = Run.inMemory(CASE, SETTINGS).train("hull").solution("hull").orElseThrow();
    assertThrows(InvalidInputException.class, () -> solution.dispatch("hydros"));
  }

  @Test
  void aSimulationAddsItsCaveatsAndLeavesTheTrainingAlone(@TempDir Path temp)
      throws IOException, InvalidInputException {
    new Run(CASE, SETTINGS.withRisk(new Risk(0.5, 0.25)), temp).train("lifted");
    Study other = Cases.load(Data.named("cascade")).study();
    other.getSystem().getThermals().remove(0);
    Solution solution =
        Run.inMemory(Cases.snapshot(other, SETTINGS), SETTINGS)
            .simulate(temp)
            .solution("lifted")
            .orElseThrow();
    assertEquals(
        Set.of(BoundCaveat.RISK_ADJUSTED, BoundCaveat.OTHER_CASE), solution.boundCaveats());
    assertEquals(Set.of(BoundCaveat.RISK_ADJUSTED), solution.training().boundCaveats());
  }

  @Test
  void aProblemNamesItsSettingAndTheCommandLineItsFlag(@TempDir Path temp) {
    var refusal =
        assertThrows(
            InvalidInputException.class,
            () -> Run.inMemory(CASE, SETTINGS.withSolver("none")).run("hull"));
    assertEquals("`solver`", refusal.problems().get(0).place());
    String err =
        Shell.run("run", Data.named("cascade"), "--solver none --out", temp).expect(2).err();
    assertTrue(err.contains("error: --solver: there is no solver"), err);
  }

  private static Estimate cost(Outcome outcome) {
    return outcome.comparison().orElseThrow().best().simulation().cost();
  }
}
