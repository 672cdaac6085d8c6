package org.forebay.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.core.io.SettingName;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Tuning;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.solver.choice.SolverChoice;

/**
 * The rules that a request must meet: its names must be installed, and its settings must suit the
 * case.
 */
final class Request {
  private Request() {}

  static List<Problem> check(Settings settings, List<String> names) {
    List<Problem> problems = new ArrayList<>();
    Catalog<Method> catalog = Installation.methods();
    List<Option> declared = new ArrayList<>();
    for (String name : names) {
      Optional<Contribution<Method>> method = catalog.find(name);
      if (method.isPresent()) {
        declared.addAll(Installation.options(method.get()));
      } else {
        problems.add(
            Problem.error(
                names.size() > 1 ? SettingName.METHODS.mention() : SettingName.METHOD.mention(),
                "there is no method \"" + name + "\"." + Text.suggestion(name, catalog.ids())));
      }
    }
    if (names.isEmpty()) {
      // A saved policy is simulated without its method, so only the simulator's option applies.
      Installation.sharedOptions().stream()
          .filter(option -> option.key().equals(Tuning.REGULARISATION))
          .forEach(declared::add);
    }
    boolean allKnown = problems.isEmpty();
    settings
        .options()
        .forEach(
            (key, value) -> {
              List<Option> options =
                  declared.stream().filter(option -> option.key().equals(key)).toList();
              if (options.isEmpty() && allKnown) {
                problems.add(
                    Problem.error(
                        SettingName.OPTIONS.mention(),
                        "no method of this run has an option \""
                            + key
                            + "\"."
                            + Text.suggestion(key, declared.stream().map(Option::key).toList())));
              }
              options.stream()
                  .filter(option -> !option.accepts(value))
                  .findFirst()
                  .ifPresent(
                      option ->
                          problems.add(
                              Problem.error(
                                  SettingName.OPTIONS.mention(),
                                  key
                                      + " is \""
                                      + value
                                      + "\", but must be "
                                      + option.expectation()
                                      + ".")));
            });
    solverFault(settings.solver())
        .ifPresent(fault -> problems.add(Problem.error(SettingName.SOLVER.mention(), fault)));
    return problems;
  }

  /** The value of each option that a method declares. */
  static Map<String, String> options(Contribution<Method> method, Settings settings) {
    Map<String, String> options = new TreeMap<>();
    Installation.options(method)
        .forEach(
            option ->
                options.put(
                    option.key(),
                    settings.options().getOrDefault(option.key(), option.defaultValue())));
    return options;
  }

  /**
   * Why a method refuses to train on a case, if it does. The names and options must be valid. A
   * method that does not load is reported when it trains.
   */
  static Optional<String> refusal(String name, Snapshot snapshot, Settings settings) {
    try {
      return Installation.methods()
          .find(name)
          .flatMap(
              method ->
                  method
                      .create()
                      .refusal(
                          new TrainingContext(
                              snapshot,
                              settings,
                              new Solvers(SolverChoice.of(settings.solver())),
                              options(method, settings),
                              iteration -> {},
                              () -> false))
                      .map(reason -> method.id() + " cannot run: " + reason));
    } catch (BrokenContributionException e) {
      return Optional.empty();
    }
  }

  /** Why a case cannot be simulated as the settings ask. */
  static List<Problem> simulationProblems(Snapshot snapshot, Settings settings) {
    if (settings.inflows() == InflowSource.OPENINGS
        && settings.allScenarios()
        && snapshot.treeSize() > Settings.MOST_SCENARIOS) {
      return List.of(
          Problem.error(
              SettingName.SCENARIOS.mention(),
              String.format(
                  Locale.ROOT,
                  "all would be %s, but the limit is %,d. Give a number to sample.",
                  Double.isFinite(snapshot.treeSize())
                      ? String.format(Locale.ROOT, "%.3g scenarios", snapshot.treeSize())
                      : "more scenarios than can be counted",
                  Settings.MOST_SCENARIOS)));
    }
    return inflowFault(snapshot, settings)
        .map(fault -> Problem.error(SettingName.INFLOWS.mention(), fault))
        .stream()
        .toList();
  }

  /** Why the stop rule cannot judge this training. */
  static Optional<String> stopFault(Snapshot snapshot, Settings settings) {
    if (settings.stopRule() != StopRule.INTERVAL) {
      return Optional.empty();
    }
    if (settings.risk().isAverse()) {
      return Optional.of(
          "interval compares the bound with a mean cost, which a risk-adjusted bound is not. Use"
              + " auto or stall.");
    }
    return settings.forwardPaths(snapshot) < 2
        ? Optional.of("interval needs at least 2 forward paths to measure an interval.")
        : Optional.empty();
  }

  private static Optional<String> inflowFault(Snapshot snapshot, Settings settings) {
    if (settings.inflows() == InflowSource.HISTORY && Scenarios.recordedYears(snapshot) == 0) {
      return Optional.of(
          "history needs a whole recorded year in the history table, or openings that are labelled by year.");
    }
    if (settings.inflows() == InflowSource.SYNTHETIC && snapshot.hydrology().par().isEmpty()) {
      return Optional.of("synthetic needs a case with inflow_model = par or basins.");
    }
    return settings.inflows() == InflowSource.SYNTHETIC && settings.allScenarios()
        ? Optional.of(
            "synthetic series have no end, so "
                + SettingName.SCENARIOS.mention()
                + " must be a number.")
        : Optional.empty();
  }

  private static Optional<String> solverFault(String id) {
    SolverChoice choice = SolverChoice.of(id);
    if (!choice.backends().isEmpty()) {
      return Optional.empty();
    }
    if (!choice.notices().isEmpty()) {
      return Optional.of(String.join(" ", choice.notices()));
    }
    if (SolverChoice.AUTO.equalsIgnoreCase(id)) {
      return Optional.of("no solver is installed.");
    }
    return Optional.of(
        "there is no solver \""
            + id
            + "\"."
            + Text.suggestion(
                id,
                Stream.concat(Stream.of(SolverChoice.AUTO), Installation.solvers().ids().stream())
                    .toList()));
  }
}
