package org.forebay.ui.widgets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The labels of an axis: its categories, or numbers such as 1.5M with the digits that set one tick
 * apart from the next.
 */
@NonNullByDefault({})
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  private static final List<String> SUFFIXES = List.of("", "K", "M", "B", "T");

  private final List<String> categories;
  private final transient DoubleSupplier step;

  /** The supplier gives the present distance between two ticks. */
  TickFormat(List<String> categories, DoubleSupplier step) {
    this.step = step;
    this.categories = categories;
  }

  @Override
  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    // The axis measures its end values to space the ticks, so those need a label too.
    if (!categories.isEmpty()) {
      return out.append(
          categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.round(value)))));
    }
    if (!Double.isFinite(value)) {
      return out;
    }
    int decimals = 1 - (int) Math.floor(Math.log10(step.getAsDouble()));
    return out.append(spell(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN)));
  }

  private static String spell(BigDecimal number) {
    int exponent = number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    if (exponent < -4 || exponent >= 3 * SUFFIXES.size()) {
      return number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "E" + exponent;
    }
    int thousands = exponent < 5 ? 0 : exponent / 3;
    NumberFormat format = getNumberInstance(Locale.ENGLISH);
    format.setMaximumFractionDigits(Integer.MAX_VALUE);
    return format.format(number.movePointLeft(3 * thousands)) + SUFFIXES.get(thousands);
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
