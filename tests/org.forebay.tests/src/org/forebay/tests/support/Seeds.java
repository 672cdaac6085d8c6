package org.forebay.tests.support;

import java.util.stream.IntStream;

/**
 * The seeds of a test on random cases. They have no holes: a seed that fails has found something.
 */
public final class Seeds {
  private Seeds() {}

  /** The seeds from 0 to below a count with {@code -Pslow}, and otherwise their first third. */
  public static IntStream upTo(int count) {
    return IntStream.range(0, Boolean.getBoolean("forebay.slow") ? count : (count + 2) / 3);
  }
}
