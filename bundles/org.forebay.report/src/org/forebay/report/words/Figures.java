package org.forebay.report.words;

import java.util.Locale;

/** Rounded figures for people to read. */
public final class Figures {
  private Figures() {}

  /** With thousands separators, and decimals only for small amounts. */
  public static String amount(double value) {
    return String.format(
        Locale.ROOT,
        Math.abs(value) >= 10_000 ? "%,.0f" : "%,.2f",
        Math.abs(value) < 0.005 ? 0 : value);
  }

  public static String money(double value, String currency) {
    return (amount(value) + " " + currency).strip();
  }

  /** A share as a percentage, with more decimals where it is small. */
  public static String percent(double share) {
    double percent = Math.abs(share) < 5e-6 ? 0 : 100 * share;
    return String.format(
        Locale.ROOT, percent != 0 && Math.abs(percent) < 0.1 ? "%.3f %%" : "%.2f %%", percent);
  }

  /** A part as a percentage of a whole, which may be zero. */
  public static String percent(double part, double whole) {
    return percent(whole == 0 ? 0 : part / Math.abs(whole));
  }

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 100 ? "%.1f s" : "%,.0f s", seconds);
  }

  /** A rough length of time, in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 90) {
      return String.format(Locale.ROOT, "%.0f s", Math.max(1, seconds));
    }
    if (seconds < 90 * 60) {
      return String.format(Locale.ROOT, "%.0f min", seconds / 60);
    }
    return seconds < 48 * 3600
        ? String.format(Locale.ROOT, "%.1f h", seconds / 3600)
        : String.format(Locale.ROOT, "%,.0f days", seconds / 86_400);
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
