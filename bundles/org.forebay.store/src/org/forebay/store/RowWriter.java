package org.forebay.store;

import java.io.IOException;

/** Takes the cells of a result table, row by row. */
interface RowWriter {
  RowWriter text(String value);

  RowWriter whole(long value);

  /** A number with all its digits. */
  RowWriter exact(double value);

  /** A number from a solver, without the rounding noise past its ninth decimal. */
  default RowWriter figure(double value) {
    return exact(withoutNoise(value));
  }

  void endRow() throws IOException;

  static double withoutNoise(double value) {
    return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 : value;
  }
}
