package org.forebay.core.stage;

import java.util.function.DoubleSupplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Figure;

/** A row that is in the LP only while some solution would violate it. */
public final class LazyRow {
  private static final double TOLERANCE = 1e-9;

  private final Terms terms;
  private final Figure least;
  private final double size;
  private double bound;
  private DoubleSupplier dual = () -> 0;

  /** It as a family of one. */
  final RowFamily family =
      new RowFamily() {
        @Override
        public int size() {
          return 1;
        }

        @Override
        public double scale() {
          return size;
        }

        @Override
        public boolean reload(int condition) {
          bound = least.at(condition);
          return least.varies();
        }

        @Override
        public int mostViolated(ScaledLp lp) {
          return lp.value(terms) < bound - TOLERANCE * size ? 0 : NONE;
        }

        @Override
        public Terms terms(int row) {
          return terms;
        }

        @Override
        public double least(int row) {
          return bound;
        }
      };

  LazyRow(Figure least, Terms terms, double size) {
    this.least = least;
    this.terms = terms;
    this.size = size;
    this.bound = least.at(Conditions.USUAL);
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
