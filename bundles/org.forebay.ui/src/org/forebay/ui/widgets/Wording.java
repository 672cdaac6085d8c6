package org.forebay.ui.widgets;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__FORWARD_PATHS;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__HEAD;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.study.StudyPackage;

/**
 * The engine's messages name options of the command line. This names the editor's controls instead.
 */
public final class Wording {
  private record Phrase(Pattern pattern, String replacement) {
    Phrase(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  /** Advice that reads otherwise in the editor, where each run has a folder of its own. */
  private static final List<Phrase> PHRASES =
      List.of(
          new Phrase("Add --resume to go on", "Press \"Resume\" to go on"),
          new Phrase("add --resume to go on", "press \"Resume\" to go on"),
          new Phrase(", or add --overwrite| or --resume", ""),
          new Phrase(" with --overwrite", ""),
          new Phrase("for: forebay worker --cluster ", "for one to join the cluster of "),
          new Phrase("fewer --threads", "fewer threads"),
          new Phrase("--variants?\\b", "Variants"),
          new Phrase("--set (\\w+)=N\\b", "the option \"$1\""),
          new Phrase("--set (\\w+)=(\\w+(\\.\\d+)?)", "the option \"$1\" at $2"),
          new Phrase("--set (?=\\w)", "the option "));

  /** Only a word of its own, so that a path or a name with dashes stays as it is. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)(?![\\w/\\\\-])");

  private static final Map<String, String> CONTROLS =
      Map.of(
          "method",
          "Methods",
          "methods",
          "Methods",
          "set",
          "Method options",
          "cluster",
          "Cluster",
          "addresses",
          "Cluster addresses",
          "forward",
          new Field(STUDY__FORWARD_PATHS).label(),
          "areas",
          "Areas",
          "out",
          "Results go below",
          "policy",
          "Simulate a saved policy",
          "variable-head",
          new Field(HYDRO__HEAD).label());

  private Wording() {}

  public static String of(Problem problem) {
    // A problem of a field quotes only the case's own text.
    return problem.object().isPresent() ? problem.toString() : of(problem.toString());
  }

  public static String of(String message) {
    String text = message;
    for (Phrase phrase : PHRASES) {
      text = phrase.pattern().matcher(text).replaceAll(phrase.replacement());
    }
    String rest = text;
    return OPTION
        .matcher(rest)
        .replaceAll(
            option ->
                Matcher.quoteReplacement(
                    control(option.group(1))
                        .map(
                            label ->
                                rest.startsWith(":", option.end()) ? label : "\"" + label + "\"")
                        .orElse(option.group())));
  }

  private static Optional<String> control(String option) {
    String column = option.replace('-', '_');
    return Optional.ofNullable(CONTROLS.get(option))
        .or(
            () ->
                Field.named(StudyPackage.Literals.RUN_CHOICE, column)
                    .or(() -> Field.named(StudyPackage.Literals.STUDY, column))
                    .map(Field::label));
  }
}
