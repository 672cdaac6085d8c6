package org.forebay.core.work;

import java.util.List;

/** A worker machine's part in one job. One thread creates, uses and closes it. */
public interface RemoteWorker extends AutoCloseable {
  /** See {@link RemotePool#tell}. */
  void learn(byte[] news);

  /** Runs items on the machine's threads. A result depends on its item and the news alone. */
  List<byte[]> run(List<byte[]> items);

  @Override
  void close();
}
