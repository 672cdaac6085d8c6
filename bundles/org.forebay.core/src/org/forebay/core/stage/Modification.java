package org.forebay.core.stage;

/**
 * A change to a subproblem that lasts until it is closed. Open it in a {@code try}, so that it
 * cannot be left in place.
 */
public interface Modification extends AutoCloseable {
  @Override
  void close();
}
