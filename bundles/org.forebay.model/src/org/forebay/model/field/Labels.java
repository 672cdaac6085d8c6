package org.forebay.model.field;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Labels that are whole numbers, which a spreadsheet or pandas may save as 2, 2.0, 2,0 or 02. */
public final class Labels {
  private static final Pattern WHOLE = Pattern.compile("(?:\\+|(-))?0*([1-9]\\d*+|0)(?:[.,]0++)?");

  private Labels() {}

  /** A whole number in its shortest spelling, and any other label as it is. */
  public static String plain(String label) {
    if (label.isEmpty() || !Character.isDigit(label.charAt(label.length() - 1))) {
      return label;
    }
    Matcher whole = WHOLE.matcher(label);
    return whole.matches() ? Objects.toString(whole.group(1), "") + whole.group(2) : label;
  }
}
