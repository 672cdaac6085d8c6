package org.forebay.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.ignite.events.EventType;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.words.Figures;
import org.forebay.study.ClusterEngine;
import org.forebay.study.ClusterException;

/** Clusters on Apache Ignite. No class of Ignite is loaded until a node starts. */
public final class IgniteEngine implements ClusterEngine {
  private static final int POLL_MILLIS = 100;

  @Override
  public void create(Path file, List<String> addresses) throws IOException, InvalidInputException {
    ClusterFile.create(file, addresses);
  }

  @Override
  public void check(Path file) throws InvalidInputException {
    Addresses.of(ClusterFile.read(file));
  }

  @Override
  public Connection connect(Path file, Consumer<String> notices) throws InvalidInputException {
    return new Coordinator(ClusterFile.read(file), notices);
  }

  @Override
  public void serve(
      Path file,
      int threads,
      Installed installed,
      Assistants assistants,
      Consumer<String> notices,
      BooleanSupplier stopped)
      throws InvalidInputException {
    try (var node =
        new Node(
            ClusterFile.read(file),
            Map.of(Node.THREADS, threads, Node.PARTS, new HashMap<>(installed.parts())))) {
      Worker worker = Worker.of(node.ignite);
      node.onEvent(
          gone -> worker.finishAll(gone.id()::equals),
          EventType.EVT_NODE_LEFT,
          EventType.EVT_NODE_FAILED);
      worker.start(assistants);
      notices.accept(
          "The worker "
              + Node.nameOf(node.ignite.cluster().localNode())
              + " is ready, with "
              + Figures.count(threads, "thread")
              + ".");
      while (!stopped.getAsBoolean() && node.isRunning()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      worker.finishAll(coordinator -> true);
      if (!node.isRunning()) {
        throw new ClusterException(
            "The worker has lost the cluster, most likely because it did not answer for too long."
                + " Start it again.");
      }
    }
  }
}
