package org.forebay.sddp.training;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.tuning.Tuning;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.sddp.SamplingScheme;
import org.forebay.sddp.StoppingRule;
import org.forebay.sddp.TrialStates;
import org.forebay.sddp.parts.Split;

/**
 * Finds the strategies of a training among the installed ones, and declares the options that choose
 * them.
 */
public final class Strategies {
  private static final String VALUE_FUNCTION = "value-function";
  private static final String NONE = "none";

  private Strategies() {}

  private static Catalog<SamplingScheme> samplingSchemes() {
    return Catalog.read("org.forebay.sddp.samplingSchemes", SamplingScheme.class);
  }

  private static Catalog<TrialStates> trialStates() {
    return Catalog.read("org.forebay.sddp.trialStates", TrialStates.class);
  }

  private static Catalog<StoppingRule> stoppingRules() {
    return Catalog.read("org.forebay.sddp.stoppingRules", StoppingRule.class);
  }

  /**
   * The options that every SDDP method takes: those that choose a strategy, and the strategies'
   * own.
   */
  public static List<Option> options() {
    List<String> yesOrNo = List.of("yes", "no");
    List<String> selectable =
        CostToGo.kinds().entries().stream()
            .filter(kind -> kind.attribute("selectable").map(Boolean::parseBoolean).orElse(true))
            .map(Contribution::id)
            .toList();
    return Stream.concat(
            Stream.of(
                    choice(
                        Tuning.SAMPLING,
                        Tuning.AUTO,
                        "How forward paths draw their openings",
                        samplingSchemes().ids()),
                    choice(
                        Tuning.TRIAL_STATES,
                        Tuning.AUTO,
                        "Where cuts are made",
                        trialStates().ids()),
                    choice(
                        Tuning.MULTICUT,
                        Tuning.AUTO,
                        "Whether the policy also keeps a cut for each opening",
                        yesOrNo),
                    choice(
                        Tuning.REGULARISATION,
                        Tuning.AUTO,
                        "Whether simulated decisions are kept near the policy's usual storage",
                        yesOrNo),
                    choice(
                        Tuning.CUT_SELECTION,
                        Tuning.AUTO,
                        "Whether cuts that no longer bind are dropped",
                        yesOrNo),
                    choice(
                        Tuning.RIVERS,
                        Tuning.AUTO,
                        "Whether the future cost has a part for each river",
                        yesOrNo),
                    new Option(
                        Tuning.SYSTEM_SHARE,
                        Option.Type.NUMBER,
                        Double.toString(Tuning.USUAL_SYSTEM_SHARE),
                        "The share of the rivers' penalties that the system's part pays, from 0 to 1.",
                        0,
                        List.of()),
                    choice(
                        Tuning.STOPPING_RULE,
                        Tuning.AUTO,
                        "What ends training; auto follows the stop setting",
                        stoppingRules().ids()),
                    new Option(
                        Tuning.STALL_TOLERANCE,
                        Option.Type.NUMBER,
                        "0",
                        "The share by which a stalled bound may still rise. 0 chooses it by the case's size.",
                        0,
                        List.of()),
                    choice(
                        VALUE_FUNCTION,
                        NONE,
                        "A contributed value function to train beside the cuts",
                        selectable))
                .filter(option -> option.choices().size() != 1),
            Stream.of(samplingSchemes(), trialStates(), stoppingRules())
                .flatMap(catalog -> catalog.entries().stream())
                .flatMap(each -> each.options().stream()))
        .toList();
  }

  private static Option choice(String key, String usual, String what, List<String> others) {
    List<String> choices = Stream.concat(Stream.of(usual), others.stream()).toList();
    return new Option(
        key,
        Option.Type.CHOICE,
        usual,
        what + ": " + String.join(", ", choices) + ".",
        Double.NEGATIVE_INFINITY,
        choices);
  }

  /** The kind of value function that the settings add, if any. */
  static Optional<String> valueFunction(Settings settings) {
    return Optional.ofNullable(settings.options().get(VALUE_FUNCTION))
        .filter(kind -> !kind.equals(NONE));
  }

  static SamplingScheme sampling(TrainingProblem<?> problem) {
    SamplingScheme scheme = create(samplingSchemes(), problem.tuning().sampling());
    scheme.start(problem.context(), problem.graph());
    return scheme;
  }

  static TrialStates trialStates(TrainingProblem<?> problem) {
    TrialStates states = create(trialStates(), problem.tuning().trialStates());
    states.start(problem.context());
    return states;
  }

  static StoppingRule stoppingRule(TrainingProblem<?> problem) {
    StoppingRule rule = create(stoppingRules(), stoppingRuleId(problem.settings()));
    rule.start(problem.context());
    return rule;
  }

  private static String stoppingRuleId(Settings settings) {
    String chosen = settings.options().getOrDefault(Tuning.STOPPING_RULE, Tuning.AUTO);
    return !chosen.equals(Tuning.AUTO)
        ? chosen
        : switch (settings.stopRule()) {
          case AUTO -> "stall-and-gap";
          case STALL -> "stall";
          case INTERVAL -> "interval";
          case NONE -> NONE;
        };
  }

  private static <T> T create(Catalog<T> catalog, String id) {
    return catalog
        .find(id)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No installed bundle has the strategy \"" + id + "\"."))
        .create();
  }

  /** The value that each option came to, by its key. */
  static Map<String, String> choices(TrainingProblem<?> problem) {
    Tuning tuning = problem.tuning();
    return new TreeMap<>(
        Map.of(
            Tuning.SAMPLING,
            tuning.sampling(),
            Tuning.TRIAL_STATES,
            tuning.trialStates(),
            Tuning.MULTICUT,
            problem.multicut() ? "yes" : "no",
            Tuning.RIVERS,
            problem.split().filter(Split::hasRivers).isPresent() ? "yes" : "no",
            Tuning.CUT_SELECTION,
            tuning.cutSelection() ? "yes" : "no",
            Tuning.AGGREGATE_FROM,
            problem
                .hybrid()
                .map(own -> Integer.toString(own.byPlantStages() + 1))
                .orElse(Settings.NEVER),
            Tuning.REGULARISATION,
            tuning.regularisation() ? "yes" : "no",
            Tuning.STOPPING_RULE,
            stoppingRuleId(problem.settings()),
            Tuning.STALL_TOLERANCE,
            BigDecimal.valueOf(tuning.stallTolerance()).stripTrailingZeros().toPlainString()));
  }
}
