package org.forebay.ui.widgets;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The labels of an axis: its categories, or short numbers such as 1.5M. */
@NonNullByDefault({})
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  private final List<String> categories;

  TickFormat(List<String> categories) {
    this.categories = categories;
  }

  @Override
  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    // The axis measures its end values to space the ticks, so those need a label too.
    if (!categories.isEmpty()) {
      return out.append(
          categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.round(value)))));
    }
    NumberFormat format =
        Math.abs(value) >= 1e5
            ? getCompactNumberInstance(Locale.ENGLISH, Style.SHORT)
            : getNumberInstance(Locale.ENGLISH);
    format.setMaximumFractionDigits(2);
    return out.append(format.format(value + 0.0));
  }

  @Override
  public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
    return format((double) value, out, position);
  }

  @Override
  public Number parse(String text, ParsePosition position) {
    return null;
  }
}
