package org.forebay.cli;

import org.forebay.core.io.SettingName;
import org.forebay.model.check.Problem;

/** Puts the command line's flags in place of the settings that the engine's messages name. */
final class FlagWords implements SettingName.Vocabulary {
  private FlagWords() {}

  static String of(String message) {
    return SettingName.translate(message, new FlagWords());
  }

  static String of(Problem problem) {
    // The problem of a field quotes only the case's own text.
    return problem.object().isPresent() ? problem.toString() : of(problem.toString());
  }

  @Override
  public String setting(SettingName name, boolean isPlace) {
    return (name == SettingName.OPTIONS ? Flag.SET : Flag.valueOf(name.name())).option();
  }

  @Override
  public String option(String key, String value) {
    return Flag.SET.option() + " " + key + "=" + value;
  }
}
