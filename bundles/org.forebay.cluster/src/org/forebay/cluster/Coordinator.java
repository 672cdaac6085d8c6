package org.forebay.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.ignite.IgniteException;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.cluster.ClusterTopologyException;
import org.apache.ignite.compute.ComputeTaskFuture;
import org.apache.ignite.events.EventType;
import org.forebay.core.io.SettingName;
import org.forebay.core.work.RemotePool;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.words.Figures;
import org.forebay.study.ClusterEngine;
import org.forebay.study.ClusterException;

/** The node of a run. It does no items itself. */
final class Coordinator implements ClusterEngine.PoolConnection {
  private static final int POLL_MILLIS = 50;

  /**
   * Workers fetch more news than this entry by entry, so that no message has to hold a whole
   * policy.
   */
  private static final long MOST_CARRIED_BYTES = 16 << 20;

  private final ClusterFile file;
  private final Consumer<String> notices;
  private final Node node;

  /**
   * Ignite's threads leave their news here, since the run's listener expects the run's own thread.
   */
  private final Queue<String> pending = new ConcurrentLinkedQueue<>();

  private final Set<UUID> known = new HashSet<>();
  private boolean gaveUp;

  Coordinator(ClusterFile file, Consumer<String> notices) throws InvalidInputException {
    this.file = file;
    this.notices = notices;
    node = new Node(file, Map.of());
    node.onEvent(
        gone -> {
          if (isWorker(gone)) {
            pending.add(
                "The worker " + Node.nameOf(gone) + " has left. Others take over its items.");
          }
        },
        EventType.EVT_NODE_LEFT,
        EventType.EVT_NODE_FAILED);
  }

  private static boolean isWorker(ClusterNode other) {
    return other.attributes().containsKey(Node.THREADS);
  }

  @Override
  public RemotePool start(byte[] job, ClusterEngine.Installed needed) {
    return new Job(job, needed);
  }

  @Override
  public void close() {
    node.close();
  }

  private final class Job implements RemotePool {
    private final UUID id = UUID.randomUUID();
    private final ClusterEngine.Installed needed;
    private final List<byte[]> log = Collections.synchronizedList(new ArrayList<>());

    /** Whether each worker that has been seen is fit for this job. */
    private final Map<UUID, Boolean> fit = new HashMap<>();

    private final long startNanos = System.nanoTime();

    /** How much of the log the last step's workers know. */
    private int shared;

    private long steps;
    private long sentBytes;
    private long receivedBytes;
    private long waitedNanos;

    Job(byte[] description, ClusterEngine.Installed needed) {
      this.needed = needed;
      log.add(description);
      node.ignite.cluster().<UUID, List<byte[]>>nodeLocalMap().put(id, log);
    }

    @Override
    public void tell(byte[] news) {
      log.add(news);
    }

    @Override
    public int threads() {
      return workers().stream().mapToInt(Step::threads).sum();
    }

    private List<ClusterNode> workers() {
      while (!pending.isEmpty()) {
        notices.accept(pending.remove());
      }
      if (!node.isRunning()) {
        throw new ClusterException(
            "This machine has lost the cluster. Add "
                + SettingName.RESUME.mention()
                + " to go on.");
      }
      return node.ignite.cluster().nodes().stream()
          .filter(Coordinator::isWorker)
          .filter(worker -> fit.computeIfAbsent(worker.id(), key -> admit(worker)))
          .toList();
    }

    private boolean admit(ClusterNode worker) {
      Map<String, String> parts = worker.attribute(Node.PARTS);
      List<String> faults =
          needed.parts().entrySet().stream()
              .filter(part -> !part.getValue().equals(parts.get(part.getKey())))
              .map(
                  part ->
                      parts.containsKey(part.getKey())
                          ? "it has "
                              + part.getKey()
                              + " in version "
                              + parts.get(part.getKey())
                              + ", not "
                              + part.getValue()
                          : "it lacks " + part.getKey())
              .toList();
      if (!faults.isEmpty()) {
        notices.accept(
            "The worker "
                + Node.nameOf(worker)
                + " is refused: "
                + String.join("; ", faults)
                + ".");
      } else if (known.add(worker.id())) {
        notices.accept(
            "The worker "
                + Node.nameOf(worker)
                + " joins with "
                + Figures.count(Step.threads(worker), "thread")
                + ".");
      }
      return faults.isEmpty();
    }

    private List<ClusterNode> awaitWorkers(BooleanSupplier stopped) {
      List<ClusterNode> workers = workers();
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(gaveUp ? 0 : file.waitSeconds());
      if (workers.isEmpty() && !gaveUp) {
        notices.accept(
            "There is no worker. Waiting up to "
                + file.waitSeconds()
                + " s for: forebay worker "
                + SettingName.CLUSTER.mention()
                + " "
                + file.path());
      }
      while (workers.isEmpty()) {
        if (stopped.getAsBoolean()) {
          throw new CancellationException();
        }
        gaveUp = System.nanoTime() - end >= 0;
        if (gaveUp) {
          throw new ClusterException(
              "No worker that could do the job came within "
                  + file.waitSeconds()
                  + " s. Start one, and add "
                  + SettingName.RESUME.mention()
                  + " to go on.");
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        workers = workers();
      }
      gaveUp = false;
      return workers;
    }

    @Override
    public List<byte[]> map(List<byte[]> items, BooleanSupplier stopped) {
      long start = System.nanoTime();
      Optional<List<byte[]>> results = Optional.empty();
      while (results.isEmpty()) {
        results = attempt(items, awaitWorkers(stopped), stopped);
      }
      steps++;
      waitedNanos += System.nanoTime() - start;
      sentBytes += size(items);
      receivedBytes += size(results.get());
      shared = log.size();
      return results.get();
    }

    /** Empty if every worker of the step was lost. */
    private Optional<List<byte[]>> attempt(
        List<byte[]> items, List<ClusterNode> workers, BooleanSupplier stopped) {
      if (stopped.getAsBoolean()) {
        throw new CancellationException();
      }
      List<byte[]> fresh = log.subList(shared, log.size());
      byte[][] latest =
          size(fresh) <= MOST_CARRIED_BYTES ? fresh.toArray(byte[][]::new) : new byte[0][];
      UUID self = node.ignite.cluster().localNode().id();
      var step =
          new Step(
              items.size(),
              places ->
                  new Partition(
                      id,
                      self,
                      log.size(),
                      latest,
                      places,
                      IntStream.of(places).mapToObj(items::get).toArray(byte[][]::new)));
      try {
        ComputeTaskFuture<List<byte[]>> future =
            node.ignite.compute(node.ignite.cluster().forNodes(workers)).executeAsync(step, items);
        var done = new CountDownLatch(1);
        future.listen(each -> done.countDown());
        while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          if (stopped.getAsBoolean()) {
            future.cancel();
            throw new CancellationException();
          }
        }
        List<byte[]> results = future.get();
        if (!step.failure().isEmpty()) {
          throw new ClusterException(step.failure());
        }
        return Optional.of(results);
      } catch (ClusterTopologyException e) {
        return Optional.empty();
      } catch (IgniteException e) {
        if (!workers().containsAll(workers)) {
          return Optional.empty();
        }
        throw new ClusterException("The cluster failed: " + e.getMessage());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }

    private static long size(List<byte[]> messages) {
      return messages.stream().mapToLong(bytes -> bytes.length).sum();
    }

    @Override
    public void close() {
      if (!node.isRunning()) {
        return;
      }
      node.ignite.cluster().nodeLocalMap().remove(id);
      try {
        node.ignite
            .compute(node.ignite.cluster().forPredicate(Coordinator::isWorker))
            .broadcastAsync(new Finish(id));
      } catch (IgniteException e) {
        notices.accept(
            "The workers were not told that the job is over. They drop it when this run ends.");
      }
      if (steps > 0) {
        notices.accept(
            String.format(
                Locale.ROOT,
                "The cluster did %d steps in %.2f s, and this machine alone took %.2f s more. Items"
                    + " were %d kB, results %d kB, and what every worker gets %d kB.",
                steps,
                waitedNanos / 1e9,
                (System.nanoTime() - startNanos - waitedNanos) / 1e9,
                sentBytes / 1000,
                receivedBytes / 1000,
                size(log) / 1000));
      }
    }
  }
}
