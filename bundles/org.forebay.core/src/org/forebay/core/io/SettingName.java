package org.forebay.core.io;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings of a run that a message can name. A message writes one between backticks, as in
 * {@code `time_limit`}, and a method's option with its value, as in {@code `points=9`}. Each front
 * end then puts in its own word: a flag on the command line, or a label in the editor.
 */
public enum SettingName {
  METHOD,
  METHODS,
  OPTIONS,
  SOLVER,
  FORWARD,
  STOP,
  GAP,
  SCENARIOS,
  INFLOWS,
  SEED,
  THREADS,
  MIP_GAP,
  NODE_LIMIT,
  CVAR_WEIGHT,
  CVAR_TAIL,
  AGGREGATE_FROM,
  OVERWRITE,
  RESUME,
  CLUSTER,
  ADDRESSES,
  VARIANT,
  VARIANTS,
  STAGES,
  AREAS,
  END_POLICY;

  /** A front end's words for what a message names. */
  public interface Vocabulary {
    /** The word for a setting. It is the place of a problem if a colon follows it. */
    String setting(SettingName name, boolean isPlace);

    String option(String key, String value);
  }

  private static final Pattern MENTION = Pattern.compile("`([\\w.-]+)(?:=([\\w.-]+))?`(?=(:)?)");

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting as a message names it, or as the place of a problem. */
  public String mention() {
    return "`" + id() + "`";
  }

  /** A method's option with a value, as a message names it. */
  public static String mention(String key, String value) {
    return "`" + key + "=" + value + "`";
  }

  /** A message in a front end's words. Other text between backticks stays as it is. */
  public static String translate(String message, Vocabulary words) {
    return MENTION
        .matcher(message)
        .replaceAll(match -> Matcher.quoteReplacement(translate(match, words)));
  }

  private static String translate(MatchResult match, Vocabulary words) {
    if (match.group(2) != null) {
      return words.option(match.group(1), match.group(2));
    }
    return Stream.of(values())
        .filter(name -> name.id().equals(match.group(1)))
        .findFirst()
        .map(name -> words.setting(name, match.group(3) != null))
        .orElse(match.group());
  }
}
