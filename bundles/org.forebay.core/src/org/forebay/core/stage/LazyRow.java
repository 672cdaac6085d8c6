package org.forebay.core.stage;

import java.util.function.DoubleSupplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Figure;

/** A row that is in the programme only while some solution would violate it. */
public final class LazyRow {
  private static final double TOLERANCE = 1e-9;

  final Terms terms;
  private final Figure least;
  private final double slack;
  private DoubleSupplier dual = () -> 0;

  LazyRow(Figure least, Terms terms, double size) {
    this.least = least;
    this.terms = terms;
    this.slack = TOLERANCE * size;
  }

  double least(int condition) {
    return least.at(condition);
  }

  boolean isViolated(ScaledLp lp, int condition) {
    return lp.value(terms) < least.at(condition) - slack;
  }

  void priceBy(DoubleSupplier source) {
    dual = source;
  }

  /**
   * The rate at which the last solution's cost rises with the row's bound. It is 0 without a row.
   */
  public double dual() {
    return dual.getAsDouble();
  }
}
