package org.forebay.ui.run;

import static java.util.Objects.requireNonNullElse;

import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.model.system.Head;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Thermal;
import org.forebay.study.Installation;

/**
 * Estimates a run's time from the size of its case. The rates are fitted to the cases of the
 * benchmarks, so it can be off by a factor of two or three.
 *
 * @param solveSeconds of one stage's LP
 * @param searches whether simulating a stage takes a search
 */
record Workload(int stages, int plants, double openings, double solveSeconds, boolean searches) {
  static final int USUAL_PATHS = 10;

  /**
   * An aggregated stage takes about this share of the time of one by plant, with its further paths.
   */
  private static final double AGGREGATED_SHARE = 0.15;

  /** Training that stops by itself is taken to need so many paths, times the root of the plants. */
  private static final int PATHS_TO_STOP = 500;

  private static final int FITTED_OPENINGS = 20;
  private static final int USUAL_SCENARIOS = 1000;
  private static final double SOLVES_PER_SEARCH = 30;

  static Workload of(Study study) {
    PowerSystem system = study.getSystem();
    int stages = Math.max(1, requireNonNullElse(study.getStages(), 1));
    long heads =
        system.getHydros().stream()
            .filter(hydro -> hydro.getFactorMwPerM3s() == null && hydro.getHead() != Head.FIXED)
            .count();
    double openings =
        Inflows.model(study) == InflowModel.OPENINGS
            ? (double) Inflows.openings(study).size() / stages
            : requireNonNullElse(
                study.getOpeningCount(),
                Inflows.areFitted(study)
                    ? FITTED_OPENINGS
                    : (int)
                        Inflows.history(study).stream()
                            .map(HistoryRecord::getYear)
                            .distinct()
                            .count());
    double micros =
        15
            + system.getHydros().size()
            + 2.5 * heads
            + 0.1
                * (system.getThermals().size() + system.getAssets().size())
                * Math.max(1, study.getBlocks().size());
    return new Workload(
        stages + requireNonNullElse(study.getPostStudyStages(), 0),
        Math.max(1, system.getHydros().size()),
        Math.max(1, openings),
        micros / 1e6,
        heads > 0 || system.getThermals().stream().anyMatch(Thermal::isCommitment));
  }

  double seconds(String method, int paths, Settings settings) {
    double stage =
        solveSeconds / Math.min(settings.threads(), Runtime.getRuntime().availableProcessors());
    double tree = Math.pow(openings, stages);
    double trained =
        Math.min(
            settings.iterations(),
            settings.stopRule() == StopRule.NONE
                ? Double.POSITIVE_INFINITY
                : Math.max(5, Math.min(tree, PATHS_TO_STOP * Math.sqrt(plants)) / paths));
    double slower = searches ? relativeTime(method) : 1;
    int byPlant = Math.min(stages, settings.aggregateFrom().orElse(Integer.MAX_VALUE));
    double trainedStages = byPlant + AGGREGATED_SHARE * (stages - byPlant);
    double scenarios =
        settings.allScenarios()
            ? tree
            : settings.scenarios().orElse((int) Math.min(USUAL_SCENARIOS, tree));
    return Math.min(
            settings.timeLimitSeconds(),
            slower * trained * paths * trainedStages * (1 + openings) * stage)
        + scenarios * stages * stage * (searches ? SOLVES_PER_SEARCH : 2);
  }

  /** How many times as long as an LP method a method says it takes on a non-convex case. */
  private static double relativeTime(String method) {
    return Installation.methods()
        .find(method)
        .flatMap(contribution -> contribution.attribute("relativeTime"))
        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
        .map(Double::valueOf)
        .orElse(1.0);
  }
}
