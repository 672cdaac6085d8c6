package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.forebay.core.work.Assistant;
import org.forebay.core.work.Crew;
import org.forebay.core.work.RemotePool;
import org.forebay.core.work.RemoteWorker;
import org.forebay.model.check.InvalidInputException;

/**
 * Runs work on other machines. It is contributed to {@code org.forebay.study.clusters}, and knows
 * jobs, items and results only as bytes.
 */
@SuppressWarnings("deprecation") // Engines that were built against it must keep working.
public interface ClusterEngine {
  /** What a node has installed: the version of each part, such as "the method hull". */
  record Installed(Map<String, String> parts) {}

  /**
   * Makes a worker's assistant from a job's description. The supplier says when the job has ended.
   */
  interface Assistants {
    Assistant open(byte[] job, BooleanSupplier ended);

    /** What {@link #open} gives, without its deprecated type. */
    default RemoteWorker worker(byte[] job, BooleanSupplier ended) {
      return open(job, ended);
    }

    /** Makes workers with a function of the job's description and of its end. */
    static Assistants of(BiFunction<byte[], BooleanSupplier, RemoteWorker> workers) {
      return (job, ended) -> Assistant.of(workers.apply(job, ended));
    }
  }

  /** This machine as the coordinator of a cluster's workers. */
  interface Connection extends AutoCloseable {
    /**
     * Starts a job on the workers that have all of these parts, in these versions. Others are
     * refused with a notice.
     */
    Crew open(byte[] job, Installed needed);

    /** What {@link #open} gives, without its deprecated type. */
    default RemotePool start(byte[] job, Installed needed) {
      return open(job, needed);
    }

    @Override
    void close();
  }

  /** A connection that is implemented without deprecated types. */
  interface PoolConnection extends Connection {
    @Override
    RemotePool start(byte[] job, Installed needed);

    @Override
    default Crew open(byte[] job, Installed needed) {
      return Crew.of(start(job, needed));
    }
  }

  /** Writes a new cluster's file and its certificate. No addresses means this machine alone. */
  void create(Path file, List<String> addresses) throws IOException, InvalidInputException;

  /** Checks a cluster's file, and starts nothing. */
  void check(Path file) throws InvalidInputException;

  /**
   * Joins a cluster, whose workers may come later.
   *
   * @throws ClusterException if the node cannot start
   */
  Connection connect(Path file, Consumer<String> notices) throws InvalidInputException;

  /**
   * Works for a cluster until {@code stopped} holds.
   *
   * @throws ClusterException if the node cannot start, or loses the cluster
   */
  void serve(
      Path file,
      int threads,
      Installed installed,
      Assistants assistants,
      Consumer<String> notices,
      BooleanSupplier stopped)
      throws InvalidInputException;
}
