package org.forebay.solver;

import java.io.Serializable;

/** Where each column and each row stands in a simplex basis. The arrays are never changed. */
public record Basis(byte[] columns, byte[] rows) implements Serializable {
  public static final byte AT_LOWER = 0;
  public static final byte BASIC = 1;
  public static final byte AT_UPPER = 2;

  /** No basis: a solve from it starts cold. */
  public static final Basis NONE = new Basis(new byte[0], new byte[0]);

  /** Whether this basis belongs to a problem of the given size. */
  public boolean fits(int columnCount, int rowCount) {
    return columns.length == columnCount && rows.length == rowCount;
  }
}
