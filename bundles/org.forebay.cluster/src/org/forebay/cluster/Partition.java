package org.forebay.cluster;

import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.compute.ComputeJob;

/**
 * A worker's part of a step's items. A job's <i>log</i> is its description and then all its news; a
 * worker must have learnt so much of it first. The latest entries come along, and it fetches any
 * earlier ones that it lacks. So a partition can run on any worker.
 */
final class Partition implements ComputeJob {
  private static final long serialVersionUID = 1L;

  final UUID job;
  final UUID coordinator;
  final int logSize;
  final byte[][] latest;
  final int[] places;
  final byte[][] items;

  /** The places are those of the items in their step. */
  Partition(
      UUID job, UUID coordinator, int logSize, byte[][] latest, int[] places, byte[][] items) {
    this.job = job;
    this.coordinator = coordinator;
    this.logSize = logSize;
    this.latest = latest;
    this.places = places;
    this.items = items;
  }

  /** The results as {@code byte[][]}, or a sentence on why there are none. */
  @Override
  public Object execute() {
    return Worker.of(Ignition.localIgnite()).run(this);
  }

  /** The coordinator ends the whole job instead. */
  @Override
  public void cancel() {}
}
