package org.forebay.cluster;

import java.util.List;
import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;

/** Asks the coordinator for one entry of a job's log. */
final class Fetch implements IgniteCallable<byte[]> {
  private static final long serialVersionUID = 1L;

  private final UUID job;
  private final int index;

  Fetch(UUID job, int index) {
    this.job = job;
    this.index = index;
  }

  @Override
  public byte[] call() {
    return Ignition.localIgnite()
        .cluster()
        .<UUID, List<byte[]>>nodeLocalMap()
        .getOrDefault(job, List.of())
        .get(index);
  }
}
