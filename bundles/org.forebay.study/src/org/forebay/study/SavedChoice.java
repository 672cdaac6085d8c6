package org.forebay.study;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__METHODS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__OPTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Tuning;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.study.RunChoice;
import org.forebay.model.study.SimulatedInflows;
import org.forebay.model.study.Stopping;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.TableFiles;

/** The methods and settings that are saved with a case. */
public final class SavedChoice {
  private final Optional<RunChoice> choice;

  public SavedChoice(Study study) {
    choice = Optional.ofNullable(study.getRun());
  }

  /** The saved methods by their ids, or all that are installed and load. */
  public List<String> methods() {
    List<String> named = namedMethods();
    return named.isEmpty() ? Installation.workingMethods(fault -> {}) : named;
  }

  private List<String> namedMethods() {
    Catalog<Method> catalog = Installation.methods();
    return items(RunChoice::getMethods)
        .map(name -> catalog.find(name).map(Contribution::id).orElse(name))
        .toList();
  }

  /** Every saved option, whichever method it is for. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    items(RunChoice::getOptions)
        .map(pair -> pair.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> options.put(parts[0].strip(), parts[1].strip()));
    return options;
  }

  /**
   * The saved settings, with the options that these methods declare. Wrong values are passed over.
   */
  public Settings settings(List<String> methods) {
    Settings settings = apply(Origins.none(), new ArrayList<>());
    List<String> declared =
        methods.isEmpty()
            ? List.of(Tuning.REGULARISATION)
            : options(methods).map(Option::key).toList();
    for (Map.Entry<String, String> option : options().entrySet()) {
      if (declared.contains(option.getKey())) {
        settings = settings.withOption(option.getKey(), option.getValue());
      }
    }
    return settings;
  }

  /**
   * Stores methods and settings in a case as its saved run options. The number of threads is not
   * stored.
   */
  static void store(Study study, List<String> methods, Settings settings, Snapshot snapshot) {
    RunChoice run = StudyFactory.eINSTANCE.createRunChoice();
    Settings usual = Settings.defaults();
    run.setMethods(methods.isEmpty() ? null : String.join(",", methods));
    run.setSolver(settings.solver().equals(usual.solver()) ? null : settings.solver());
    run.setIterations(
        settings.iterations() == Integer.MAX_VALUE ? null : Integer.valueOf(settings.iterations()));
    run.setTimeLimit(
        Double.isFinite(settings.timeLimitSeconds())
            ? Double.valueOf(settings.timeLimitSeconds())
            : null);
    run.setStop(Stopping.get(settings.stopRule().name().toLowerCase(Locale.ROOT)));
    run.setScenarios(
        settings.allScenarios()
            ? "all"
            : settings.scenarios().isPresent()
                ? Integer.toString(settings.scenarios().getAsInt())
                : null);
    run.setSeed(settings.seed());
    SearchLimits search = settings.searchLimits(snapshot);
    run.setMipGap(
        search.relativeGap() == SearchLimits.DEFAULT_GAP
            ? null
            : Double.valueOf(search.relativeGap()));
    run.setNodeLimit(
        search.nodes() == SearchLimits.defaultNodes(snapshot)
            ? null
            : Integer.valueOf(search.nodes()));
    run.setOptions(
        settings.options().isEmpty()
            ? null
            : settings.options().entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(",")));
    if (!settings.risk().equals(usual.risk())) {
      run.setCvarWeight(settings.risk().weight());
      run.setCvarTail(settings.risk().tail());
    }
    settings.aggregateFrom().ifPresent(stage -> run.setAggregateFrom(Integer.toString(stage)));
    run.setInflows(SimulatedInflows.get(settings.inflows().id()));
    settings.gap().ifPresent(share -> run.setGap(Text.number(share)));
    run.setTables(TableFiles.get(settings.tables().id()));
    study.setRun(run);
    if (settings.forwardPaths(snapshot) != snapshot.forwardPaths()) {
      study.setForwardPaths(settings.forwardPaths(snapshot));
    }
  }

  /**
   * The problems of the saved options. A method or option that is not installed gets only a
   * warning, since the case may come from another installation.
   */
  List<Problem> problems(Origins origins) {
    List<Problem> problems = new ArrayList<>();
    apply(origins, problems);
    if (choice.isPresent()) {
      RunChoice run = choice.get();
      methodProblems(origins.of(run, RUN_CHOICE__METHODS))
          .forEach(problem -> problems.add(problem.at(run, RUN_CHOICE__METHODS)));
      optionProblems(origins.of(run, RUN_CHOICE__OPTIONS))
          .forEach(problem -> problems.add(problem.at(run, RUN_CHOICE__OPTIONS)));
    }
    return problems;
  }

  private List<Problem> methodProblems(String place) {
    List<String> installed = Installation.methods().ids();
    return namedMethods().stream()
        .filter(id -> !installed.contains(id))
        .map(
            id ->
                Problem.warning(
                    place,
                    "the method \"" + id + "\" is not installed." + Text.suggestion(id, installed)))
        .toList();
  }

  private List<Problem> optionProblems(String place) {
    List<Problem> problems = new ArrayList<>();
    items(RunChoice::getOptions)
        .filter(pair -> !pair.contains("="))
        .forEach(pair -> problems.add(Problem.error(place, "\"" + pair + "\" must be KEY=VALUE.")));
    List<Option> known = options(Installation.methods().ids()).toList();
    for (Map.Entry<String, String> saved : options().entrySet()) {
      String key = saved.getKey();
      String value = saved.getValue();
      List<Option> declared = known.stream().filter(option -> option.key().equals(key)).toList();
      if (declared.isEmpty()) {
        problems.add(Problem.warning(place, "no installed method has an option \"" + key + "\"."));
      } else if (declared.stream().noneMatch(option -> option.accepts(value))) {
        problems.add(
            Problem.error(
                place,
                key + " is \"" + value + "\", but must be " + declared.get(0).expectation() + "."));
      }
    }
    return problems;
  }

  private Settings apply(Origins origins, List<Problem> problems) {
    Settings settings = Settings.defaults();
    for (Setting setting : Setting.values()) {
      Optional<Field> field =
          Field.named(StudyPackage.Literals.RUN_CHOICE, setting.name().toLowerCase(Locale.ROOT));
      if (field.isEmpty() || choice.isEmpty() || !choice.get().eIsSet(field.get().feature())) {
        continue;
      }
      EStructuralFeature feature = field.get().feature();
      String text = Cells.format(choice.get(), feature);
      try {
        settings = setting.apply(settings, text);
      } catch (IllegalArgumentException e) {
        problems.add(
            Problem.error(
                    origins.of(choice.get(), feature),
                    field.get().column() + " is \"" + text + "\", but " + e.getMessage() + ".")
                .at(choice.get(), feature));
      }
    }
    return settings;
  }

  private static Stream<Option> options(List<String> methods) {
    Catalog<Method> catalog = Installation.methods();
    return methods.stream()
        .flatMap(name -> catalog.find(name).stream())
        .flatMap(method -> Installation.options(method).stream());
  }

  private Stream<String> items(Function<RunChoice, String> field) {
    return choice.map(field).stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty());
  }
}
