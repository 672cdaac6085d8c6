package org.forebay.format.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forebay.model.field.Text;

/** The sums and means of some rows, against which another row's figures are held. */
final class Sums {
  /** How well a row's figures fit, from worst to best. */
  enum Fit {
    NONE,
    /** Some figure is a sum of several, and some other is neither a sum nor a mean. */
    PARTLY,
    MEANS,
    /** At least one figure is a sum, and the others are sums or means. */
    SUMS
  }

  /** The columns by which a mean price or factor is weighted. */
  private static final Set<String> WEIGHTS = Set.of("max_mw", "capacity_mw");

  /** The share by which a figure may differ because it or its terms were rounded. */
  private static final double MOST_ROUNDING = 0.01;

  private final List<Column> columns;
  private final Numerals numerals;
  private final Tally[] tallies;
  private final int rows;

  /** What is added up for one column. */
  private static final class Tally {
    private double sum;
    private double weightedSum;
    private double weight;
    private double rounding;
    private int count;
  }

  Sums(List<Sheet.Line> terms, List<Column> columns, Numerals numerals) {
    this.columns = columns;
    this.numerals = numerals;
    this.rows = terms.size();
    this.tallies = columns.stream().map(column -> new Tally()).toArray(Tally[]::new);
    Optional<Column> weights =
        columns.stream().filter(column -> WEIGHTS.contains(column.key())).findFirst();
    for (Sheet.Line row : terms) {
      double weight =
          weights.flatMap(column -> figure(row, column)).map(BigDecimal::doubleValue).orElse(1.0);
      for (int k = 0; k < tallies.length; k++) {
        Tally tally = tallies[k];
        figure(row, columns.get(k))
            .ifPresent(
                figure -> {
                  tally.sum += figure.doubleValue();
                  tally.weightedSum += weight * figure.doubleValue();
                  tally.weight += weight;
                  tally.rounding += figure.scale() > 0 ? halfDigit(figure) : 0;
                  tally.count++;
                });
      }
    }
  }

  int rows() {
    return rows;
  }

  Fit fit(Sheet.Line row) {
    boolean summed = false;
    boolean several = false;
    boolean averaged = false;
    boolean other = false;
    for (int k = 0; k < tallies.length; k++) {
      Tally tally = tallies[k];
      Optional<BigDecimal> figure = figure(row, columns.get(k));
      if (row.uncomputed().get(columns.get(k).index())) {
        summed |= columns.get(k).cell(row).matches("(?i)=(sum|subtotal)\\(.*");
      } else if (figure.isPresent() && (figure.get().signum() != 0 || tally.sum != 0)) {
        if (near(figure.get(), tally.sum, tally.rounding)) {
          summed = true;
          several |= tally.count > 1;
        } else if (near(figure.get(), tally.sum / tally.count, 0)
            || near(figure.get(), tally.weightedSum / tally.weight, 0)) {
          averaged = true;
        } else {
          other = true;
        }
      }
    }
    if (other) {
      return several ? Fit.PARTLY : Fit.NONE;
    }
    return summed ? Fit.SUMS : averaged ? Fit.MEANS : Fit.NONE;
  }

  private static boolean near(BigDecimal figure, double value, double rounding) {
    double size = Math.abs(value);
    return Math.abs(figure.doubleValue() - value)
        <= Math.min(halfDigit(figure) + rounding, MOST_ROUNDING * size) + 1e-9 * size;
  }

  private static double halfDigit(BigDecimal figure) {
    return figure.ulp().doubleValue() / 2;
  }

  private Optional<BigDecimal> figure(Sheet.Line row, Column column) {
    String cell = column.cell(row);
    boolean percent = cell.endsWith("%");
    try {
      String plain =
          row.typed().get(column.index())
              ? cell
              : numerals.plain(percent ? Text.tidy(cell.replace("%", "")) : cell, false);
      return plain.length() < 100 && Text.isNumber(plain)
          ? Optional.of(new BigDecimal(plain).scaleByPowerOfTen(percent ? -2 : 0))
          : Optional.empty();
    } catch (IllegalArgumentException | ArithmeticException e) {
      // The cell is reported where it is read.
      return Optional.empty();
    }
  }
}
