package org.forebay.core.snapshot;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A number of one stage, which may differ between that stage's {@linkplain Conditions conditions}.
 * It is NaN where the case leaves it empty.
 *
 * @param values one for all conditions, or one for each. The array is never changed
 */
public record Figure(double[] values) {
  public static final Figure ZERO = of(0);
  public static final Figure UNLIMITED = of(Double.POSITIVE_INFINITY);

  /** The same number under all conditions. */
  public static Figure of(double value) {
    return new Figure(new double[] {value});
  }

  /** A number for each of some conditions. */
  public static Figure of(int conditions, IntToDoubleFunction byCondition) {
    double[] values = IntStream.range(0, conditions).mapToDouble(byCondition).toArray();
    return DoubleStream.of(values).allMatch(value -> Double.compare(value, values[0]) == 0)
        ? of(values[0])
        : new Figure(values);
  }

  public double at(int condition) {
    return values[varies() ? condition : 0];
  }

  public boolean varies() {
    return values.length > 1;
  }

  public double lowest() {
    return DoubleStream.of(values).min().orElseThrow();
  }

  public double highest() {
    return DoubleStream.of(values).max().orElseThrow();
  }

  /** Whether the case leaves it empty under every condition. */
  public boolean isEmpty() {
    return DoubleStream.of(values).allMatch(Double::isNaN);
  }

  /** With a default where it is empty. */
  public Figure orElse(double otherwise) {
    return map(value -> Double.isNaN(value) ? otherwise : value);
  }

  public Figure times(double factor) {
    return map(value -> factor * value);
  }

  public Figure map(DoubleUnaryOperator function) {
    return of(values.length, condition -> function.applyAsDouble(values[condition]));
  }

  /** Combined with another figure of the same stage, condition by condition. */
  public Figure with(Figure other, DoubleBinaryOperator function) {
    return of(
        Math.max(values.length, other.values.length),
        condition -> function.applyAsDouble(at(condition), other.at(condition)));
  }
}
