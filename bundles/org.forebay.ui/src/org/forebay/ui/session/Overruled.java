package org.forebay.ui.session;

import java.math.BigDecimal;
import java.math.MathContext;

/** An edit of a field that changes set, with the value that the field had before. */
public record Overruled(Changeable field, double before) {
  /** Drops the noise that a product and a quotient leave in the last digits. */
  private static final MathContext DIGITS = new MathContext(14);

  public double ratio() {
    return field.ownValue() / before;
  }

  /** False where the field was empty or 0. */
  public boolean canScale() {
    return Double.isFinite(ratio()) && ratio() >= 0;
  }

  double scaled(double value) {
    double product = value * ratio();
    if (value == before) {
      return field.ownValue();
    }
    return Double.isFinite(product) ? new BigDecimal(product, DIGITS).doubleValue() : product;
  }
}
