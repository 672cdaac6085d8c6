package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.forebay.core.work.Assistant;
import org.forebay.core.work.Crew;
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
  }

  /** This machine as the coordinator of a cluster's workers. */
  interface Connection extends AutoCloseable {
    /**
     * Starts a job on the workers that have all of these parts, in these versions. Others are
     * refused with a notice.
     */
    Crew open(byte[] job, Installed needed);

    @Override
    void close();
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
