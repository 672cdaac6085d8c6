package org.example.plain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.MethodResult;
import org.forebay.study.CaseBuilder;
import org.forebay.study.Cases;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.Solution;

/** Builds a case in code, trains it, and reads its cuts and dispatch. It needs no Equinox. */
public final class OneLake {
  private OneLake() {}

  /** The one argument, if any, is a solver's id. */
  public static void main(String[] args) throws InvalidInputException, IOException {
    // The figures of SDDP.jl's first tutorial. With stages of one hour, 0.72 hm3 give 200 MWh.
    var lake = new CaseBuilder("One lake", 1000, 150, 150, 150);
    lake.study().setStageHours(1.0);
    lake.hydro("Lake", 0.72, 150, 1);
    var plant = lake.thermal("Plant", 150, 50);
    for (int stage = 1; stage <= 3; stage++) {
      lake.change(plant, "cost_per_mwh", stage, 50 * stage);
      for (double inflow : new double[] {0, 50, 100}) {
        lake.opening(stage, inflow);
      }
    }

    Settings settings = Settings.defaults().withSolver(args.length > 0 ? args[0] : "auto");
    Snapshot snapshot = Cases.snapshot(lake.study(), settings);
    Outcome outcome =
        new Run(snapshot, settings, Path.of("target", "results")).overwrite(true).run("lifted");

    MethodResult result = outcome.comparison().orElseThrow().best();
    print(
        "Expected cost %.2f, by %s", result.simulation().cost().value(), result.summary().solver());
    Solution solution = outcome.solution("lifted").orElseThrow();
    Cuts afterFirstStage = solution.policy().costsToGo().get(0).cuts();
    for (int k = 0; k < afterFirstStage.size(); k++) {
      Cut cut = afterFirstStage.cut(k);
      print("Cut: future cost >= %.2f %+.2f * volume", cut.intercept(), cut.slopes()[0]);
    }
    for (Solution.Row row : solution.dispatch("hydros")) {
      if (row.scenario() == 1) {
        print("Stage %d: %s gives %.1f MW", row.stage(), row.name(), row.value("generation_mw"));
      }
    }
  }

  private static void print(String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures));
  }
}
