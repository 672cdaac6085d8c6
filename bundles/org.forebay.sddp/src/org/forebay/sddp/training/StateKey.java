package org.forebay.sddp.training;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** A state as a key. It may have thousands of entries, so only the first are hashed. */
record StateKey(double[] state) {
  private static final int HASHED_ENTRIES = 128;

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateKey key && Arrays.equals(state, key.state);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(Arrays.copyOf(state, Math.min(state.length, HASHED_ENTRIES)));
  }
}
