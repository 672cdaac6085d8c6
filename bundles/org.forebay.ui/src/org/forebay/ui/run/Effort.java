package org.forebay.ui.run;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.study.Installation;
import org.forebay.study.SavedChoice;

/**
 * How much a run does. Its limits count iterations, not seconds, so that a base and its variants
 * get the same training.
 */
public enum Effort {
  AS_SET("As set", "", 0, 0, 0),
  QUICK("Quick", "hull", 4, 10, 40),
  STANDARD("Standard", "lifted", 10, 60, 200),
  FULL("Full", "lifted,hull", 20, 330, 2000);

  final String title;
  private final String methods;
  private final int paths;
  private final int iterations;
  private final int scenarios;

  Effort(String title, String methods, int paths, int iterations, int scenarios) {
    this.title = title;
    this.methods = methods;
    this.paths = paths;
    this.iterations = iterations;
    this.scenarios = scenarios;
  }

  String description(Study study) {
    if (this == AS_SET) {
      return "The methods and settings that are saved with the case";
    }
    return "%s runs %s for up to %d iterations of %d forward paths%s, in place of the case's own choices"
        .formatted(
            title,
            String.join(" and ", methods(study)),
            iterations,
            paths,
            simulatesRecord(study) ? "" : ", and simulates " + scenarios + " scenarios");
  }

  /** The fields of the Run page that it overrides, with the values that then hold. */
  Map<EStructuralFeature, String> imposed(Study study) {
    Map<EStructuralFeature, String> values = new HashMap<>();
    if (this != AS_SET) {
      values.put(StudyPackage.Literals.RUN_CHOICE__ITERATIONS, Integer.toString(iterations));
      values.put(StudyPackage.Literals.RUN_CHOICE__TIME_LIMIT, "");
      values.put(StudyPackage.Literals.RUN_CHOICE__GAP, "");
      if (!simulatesRecord(study)) {
        values.put(StudyPackage.Literals.RUN_CHOICE__SCENARIOS, Integer.toString(scenarios));
      }
    }
    return values;
  }

  private static boolean simulatesRecord(Study study) {
    return new SavedChoice(study).settings(List.of()).inflows() == InflowSource.HISTORY;
  }

  List<String> methods(Study study) {
    List<String> own =
        Stream.of(methods.split(",")).filter(Installation.methods().ids()::contains).toList();
    return own.isEmpty() ? new SavedChoice(study).methods() : own;
  }

  Settings settings(Study study) {
    return limit(new SavedChoice(study).settings(methods(study)));
  }

  Settings limit(Settings saved) {
    if (this == AS_SET) {
      return saved;
    }
    Settings limited =
        saved
            .withoutGap()
            .withTimeLimitSeconds(Double.POSITIVE_INFINITY)
            .withForwardPaths(paths)
            .withIterations(iterations);
    return saved.inflows() == InflowSource.HISTORY ? limited : limited.withScenarios(scenarios);
  }

  /** The rough time of one run. */
  double seconds(Study study) {
    return seconds(study, settings(study));
  }

  /** The same if no stop rule ends the training before its limits do. */
  double longestSeconds(Study study) {
    return seconds(study, settings(study).withStopRule(StopRule.NONE));
  }

  private double seconds(Study study, Settings settings) {
    var load = Workload.of(study);
    int forward =
        this == AS_SET ? requireNonNullElse(study.getForwardPaths(), Workload.USUAL_PATHS) : paths;
    return methods(study).stream()
        .mapToDouble(method -> load.seconds(method, forward, settings))
        .sum();
  }
}
