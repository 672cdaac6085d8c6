package org.forebay.study;

import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.core.method.TableFormat;
import org.forebay.model.field.Text;

/** The settings that can be given as text: on a command line, or saved with a case. */
public enum Setting {
  SOLVER(Settings::withSolver),
  FORWARD((settings, text) -> settings.withForwardPaths(Text.whole(text, ""))),
  ITERATIONS((settings, text) -> settings.withIterations(Text.whole(text, ""))),
  TIME_LIMIT((settings, text) -> settings.withTimeLimitSeconds(number(text))),
  STOP((settings, text) -> settings.withStopRule(stopRule(text))),
  GAP((settings, text) -> settings.withGap(share(text))),
  SCENARIOS(
      (settings, text) ->
          text.equalsIgnoreCase("all")
              ? settings.withAllScenarios()
              : settings.withScenarios(Text.whole(text, " or all"))),
  SEED((settings, text) -> settings.withSeed(seed(text))),
  THREADS((settings, text) -> settings.withThreads(Text.whole(text, ""))),
  MIP_GAP((settings, text) -> settings.withMipGap(number(text))),
  NODE_LIMIT((settings, text) -> settings.withNodeLimit(Text.whole(text, ""))),
  CVAR_WEIGHT(
      (settings, text) -> settings.withRisk(new Risk(number(text), settings.risk().tail()))),
  CVAR_TAIL(
      (settings, text) -> settings.withRisk(new Risk(settings.risk().weight(), number(text)))),
  AGGREGATE_FROM(
      (settings, text) ->
          text.equalsIgnoreCase(Settings.NEVER)
              ? settings.withoutAggregation()
              : settings.withAggregateFrom(Text.whole(text, " or never"))),
  INFLOWS((settings, text) -> settings.withInflows(inflowSource(text))),
  TABLES(
      (settings, text) ->
          settings.withTables(
              Stream.of(TableFormat.values())
                  .filter(format -> format.id().equalsIgnoreCase(text))
                  .findFirst()
                  .orElseThrow(() -> new IllegalArgumentException("must be csv or parquet"))));

  private final BiFunction<Settings, String, Settings> change;

  Setting(BiFunction<Settings, String, Settings> change) {
    this.change = change;
  }

  /**
   * Settings with this one changed.
   *
   * @throws IllegalArgumentException with words that start "must be"
   */
  public Settings apply(Settings settings, String text) {
    return change.apply(settings, text);
  }

  private static long seed(String text) {
    if (!text.matches("[+-]?\\d+") || new BigInteger(text).bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException("must be a whole number that fits 64 bits");
    }
    return Long.parseLong(text);
  }

  private static double number(String text) {
    if (!Text.isNumber(text)) {
      throw new IllegalArgumentException("must be a number");
    }
    return Double.parseDouble(text);
  }

  /**
   * Parses a share or a percentage. Other text gives NaN, which {@link Settings} then refuses with
   * its own message.
   */
  private static double share(String text) {
    String number = text.replaceFirst("\\h*%$", "").replace(',', '.');
    return Text.isNumber(number)
        ? Double.parseDouble(number) / (text.endsWith("%") ? 100 : 1)
        : Double.NaN;
  }

  private static StopRule stopRule(String text) {
    return Stream.of(StopRule.values())
        .filter(rule -> rule.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("must be auto, interval, stall or none"));
  }

  private static InflowSource inflowSource(String text) {
    return Stream.of(InflowSource.values())
        .filter(source -> source.id().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("must be openings, synthetic or history"));
  }
}
