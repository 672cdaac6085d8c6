package org.forebay.cluster;

import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteRunnable;

/** Tells a worker that a job is over. */
final class Finish implements IgniteRunnable {
  private static final long serialVersionUID = 1L;

  private final UUID job;

  Finish(UUID job) {
    this.job = job;
  }

  @Override
  public void run() {
    Worker.of(Ignition.localIgnite()).finish(job);
  }
}
