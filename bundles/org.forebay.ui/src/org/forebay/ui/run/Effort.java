package org.forebay.ui.run;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.model.study.Study;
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

  String description() {
    return this == AS_SET
        ? "The methods and settings that are saved with the case"
        : "In place of the ticks and limits, %s with up to %d iterations of %d paths and %d scenarios"
            .formatted(methods.replace(",", " and "), iterations, paths, scenarios);
  }

  List<String> methods(Study study) {
    List<String> own =
        Stream.of(methods.split(",")).filter(Installation.methods().ids()::contains).toList();
    return own.isEmpty() ? new SavedChoice(study).methods() : own;
  }

  Settings settings(Study study) {
    Settings saved = new SavedChoice(study).settings(methods(study));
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
    Settings settings = settings(study);
    var load = Workload.of(study);
    int forward =
        this == AS_SET ? requireNonNullElse(study.getForwardPaths(), Workload.USUAL_PATHS) : paths;
    return methods(study).stream()
        .mapToDouble(method -> load.seconds(method, forward, settings))
        .sum();
  }
}
