package org.forebay.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.compute.ComputeJobResult;
import org.apache.ignite.compute.ComputeTaskAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One step's items as an Ignite task. They are dealt out in turn, by the workers' threads, and
 * Ignite moves the partition of a worker that is lost.
 */
@NonNullByDefault({})
final class Step extends ComputeTaskAdapter<List<byte[]>, List<byte[]>> {
  private static final long serialVersionUID = 1L;

  /** Makes the partition of some places. */
  interface Shares {
    Partition of(int[] places);
  }

  private final transient Shares shares;
  private final transient byte[][] results;

  private volatile String failure = "";

  Step(int size, Shares shares) {
    this.shares = shares;
    results = new byte[size][];
  }

  @Override
  public Map<Partition, ClusterNode> map(List<ClusterNode> workers, List<byte[]> items) {
    List<ClusterNode> slots =
        IntStream.range(0, workers.stream().mapToInt(Step::threads).max().orElse(0))
            .boxed()
            .flatMap(round -> workers.stream().filter(worker -> threads(worker) > round))
            .toList();
    Map<Partition, ClusterNode> dealt = new HashMap<>();
    IntStream.range(0, results.length)
        .boxed()
        .collect(Collectors.groupingBy(k -> slots.get(k % slots.size())))
        .forEach(
            (worker, own) ->
                dealt.put(shares.of(own.stream().mapToInt(Integer::intValue).toArray()), worker));
    return dealt;
  }

  static int threads(ClusterNode worker) {
    return worker.<Integer>attribute(Node.THREADS);
  }

  @Override
  public List<byte[]> reduce(List<ComputeJobResult> done) {
    for (ComputeJobResult result : done) {
      if (!(result.getData() instanceof byte[][] own)) {
        failure = "The worker " + Node.nameOf(result.getNode()) + " failed. " + result.getData();
        return List.of();
      }
      int[] at = result.<Partition>getJob().places;
      for (int k = 0; k < at.length; k++) {
        results[at[k]] = own[k];
      }
    }
    return List.of(results);
  }

  /** Empty unless a worker could not do its partition. */
  String failure() {
    return failure;
  }
}
