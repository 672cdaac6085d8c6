package org.forebay.store;

import java.io.Closeable;
import java.io.IOException;
import org.forebay.core.simulation.Trajectory;

/** Takes the scenarios of one simulation, in order. Closing it without a commit discards them. */
public interface TrajectorySink extends Closeable {
  void add(Trajectory trajectory) throws IOException;

  void commit() throws IOException;
}
