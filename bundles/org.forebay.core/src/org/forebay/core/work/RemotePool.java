package org.forebay.core.work;

import java.util.List;
import java.util.function.BooleanSupplier;

/** Other machines that do the items of one job. Each has a {@link RemoteWorker} for it. */
public interface RemotePool extends AutoCloseable {
  /** Starts a pool when a job first needs one. */
  interface Source {
    RemotePool open();
  }

  /** Has every worker learn something before any later item. Those that join later learn it too. */
  void tell(byte[] news);

  /**
   * Runs items, and returns their results in order.
   *
   * @throws java.util.concurrent.CancellationException once {@code stopped} holds
   */
  List<byte[]> map(List<byte[]> items, BooleanSupplier stopped);

  /** How many items it can do at once, as far as is known now. */
  int threads();

  @Override
  void close();
}
