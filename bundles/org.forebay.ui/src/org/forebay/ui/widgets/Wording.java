package org.forebay.ui.widgets;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__FORWARD_PATHS;

import java.util.Map;
import org.forebay.core.io.SettingName;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.study.StudyPackage;

/**
 * Puts the labels of the editor's controls in place of the settings that the engine's messages
 * name.
 */
public final class Wording implements SettingName.Vocabulary {
  /** Advice that reads otherwise in the editor, where each run has a folder of its own. */
  private static final Map<String, String> PHRASES =
      Map.of(
          "Add " + SettingName.RESUME.mention() + " to go on", "Press \"Resume\" to go on",
          "add " + SettingName.RESUME.mention() + " to go on", "press \"Resume\" to go on",
          ", or add " + SettingName.OVERWRITE.mention(), "",
          " or " + SettingName.RESUME.mention(), "",
          " with " + SettingName.OVERWRITE.mention(), "",
          "for: forebay worker " + SettingName.CLUSTER.mention() + " ",
              "for one to join the cluster of ",
          "fewer " + SettingName.THREADS.mention(), "fewer threads",
          SettingName.OPTIONS.mention() + " ", "the option ");

  private Wording() {}

  public static String of(Problem problem) {
    // The problem of a field quotes only the case's own text.
    return problem.object().isPresent() ? problem.toString() : of(problem.toString());
  }

  public static String of(String message) {
    String text = message;
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    return SettingName.translate(text, new Wording());
  }

  @Override
  public String setting(SettingName name, boolean isPlace) {
    return isPlace ? label(name) : "\"" + label(name) + "\"";
  }

  /** The value N stands for a number that the user is to choose. */
  @Override
  public String option(String key, String value) {
    return "the option \"" + key + "\"" + (value.equals("N") ? "" : " at " + value);
  }

  private static String label(SettingName name) {
    return switch (name) {
      case METHOD, METHODS -> "Methods";
      case OPTIONS -> "Method options";
      case VARIANT, VARIANTS -> "Variants";
      case CLUSTER -> "Cluster";
      case ADDRESSES -> "Cluster addresses";
      case AREAS -> "Areas";
      case FORWARD -> new Field(STUDY__FORWARD_PATHS).label();
      default ->
          Field.named(StudyPackage.Literals.RUN_CHOICE, name.id())
              .or(() -> Field.named(StudyPackage.Literals.STUDY, name.id()))
              .map(Field::label)
              .orElse(name.id().replace('_', ' '));
    };
  }
}
