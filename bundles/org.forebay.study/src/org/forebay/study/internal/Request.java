package org.forebay.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Installation;

/** Checks the names in a request against what is installed. */
public final class Request {
  private Request() {}

  public static List<Problem> check(Settings settings, List<String> names) {
    List<Problem> problems = new ArrayList<>();
    Catalog<Method> catalog = Installation.methods();
    List<Option> declared = new ArrayList<>();
    for (String name : names) {
      Optional<Contribution<Method>> method = catalog.find(name);
      if (method.isPresent()) {
        declared.addAll(method.get().options());
      } else {
        problems.add(
            Problem.error(
                names.size() > 1 ? "--methods" : "--method",
                "there is no method \"" + name + "\"." + Text.suggestion(name, catalog.ids())));
      }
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
                        "--set",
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
                                  "--set",
                                  key
                                      + " is \""
                                      + value
                                      + "\", but must be "
                                      + option.expectation()
                                      + ".")));
            });
    solverFault(settings.solver())
        .ifPresent(fault -> problems.add(Problem.error("--solver", fault)));
    return problems;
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
