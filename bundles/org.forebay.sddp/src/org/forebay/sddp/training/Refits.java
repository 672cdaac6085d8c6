package org.forebay.sddp.training;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.sddp.Formulation;

/**
 * When a {@linkplain Formulation#refitting refitted} model is fitted again: after about 16, 32, 64
 * and 128 paths.
 */
final class Refits {
  private static final int FIRST_PATHS = 16;
  private static final int COUNT = 4;

  /** A fit reads the later half of the paths so far, and at most this many. */
  private static final int MOST_PATHS = 64;

  private final int paths;
  private final int[] after;

  Refits(Formulation<?> formulation, int paths) {
    this.paths = paths;
    int first = (FIRST_PATHS + paths - 1) / paths;
    after =
        IntStream.range(0, formulation.refitting().isPresent() ? COUNT : 0)
            .map(k -> first << k)
            .toArray();
  }

  boolean isDue(int iterations) {
    return Arrays.binarySearch(after, iterations) >= 0;
  }

  /** How many of so many iterations were made on earlier fits. */
  int outdated(int iterations) {
    return IntStream.of(after).filter(each -> each < iterations).max().orElse(0);
  }

  /** How many of the latest paths a fit may need, after so many iterations. */
  int pathsToKeep(int iterations) {
    return IntStream.of(after).anyMatch(each -> each >= iterations)
        ? Math.min(MOST_PATHS, (iterations * paths + 1) / 2)
        : 0;
  }
}
