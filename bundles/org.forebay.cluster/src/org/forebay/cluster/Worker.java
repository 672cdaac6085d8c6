package org.forebay.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.compute.ComputeJobFailoverException;
import org.forebay.core.io.SettingName;
import org.forebay.core.work.RemoteWorker;
import org.forebay.study.ClusterEngine;
import org.forebay.study.ClusterException;

/**
 * A worker's jobs. Each has a thread of its own, which keeps its assistant and with that its warm
 * solvers.
 */
final class Worker {
  private final Ignite ignite;
  private final Map<UUID, Job> jobs = new ConcurrentHashMap<>();

  /** A partition may still arrive after its job's end. */
  private final Set<UUID> finished = ConcurrentHashMap.newKeySet();

  private final CompletableFuture<ClusterEngine.Assistants> assistants = new CompletableFuture<>();

  private final class Job {
    private final UUID id;
    private final UUID coordinator;
    private final ExecutorService thread =
        Executors.newSingleThreadExecutor(
            task -> {
              var own = new Thread(task, "Forebay job");
              own.setDaemon(true);
              return own;
            });
    private Optional<RemoteWorker> assistant = Optional.empty();
    private int learnt;

    Job(Partition partition) {
      id = partition.job;
      coordinator = partition.coordinator;
    }

    byte[][] run(Partition partition) {
      int firstCarried = partition.logSize - partition.latest.length;
      for (; learnt < partition.logSize; learnt++) {
        byte[] entry =
            learnt >= firstCarried
                ? partition.latest[learnt - firstCarried]
                : ignite
                    .compute(ignite.cluster().forNodeId(coordinator))
                    .call(new Fetch(id, learnt));
        if (learnt == 0) {
          assistant = Optional.of(assistants.join().open(entry, () -> finished.contains(id)));
        } else {
          assistant.orElseThrow().learn(entry);
        }
      }
      return assistant.orElseThrow().run(List.of(partition.items)).toArray(byte[][]::new);
    }

    void end() {
      thread.execute(() -> assistant.ifPresent(RemoteWorker::close));
      thread.shutdown();
    }
  }

  private Worker(Ignite ignite) {
    this.ignite = ignite;
  }

  /** A partition can arrive as soon as the node has joined, so whoever asks first creates it. */
  static Worker of(Ignite ignite) {
    return ignite
        .cluster()
        .<String, Worker>nodeLocalMap()
        .computeIfAbsent(Worker.class.getName(), key -> new Worker(ignite));
  }

  void start(ClusterEngine.Assistants source) {
    assistants.complete(source);
  }

  /** See {@link Partition#execute}. */
  Object run(Partition partition) {
    try {
      return submit(partition).get();
    } catch (InterruptedException | CancellationException e) {
      throw new ComputeJobFailoverException("The worker is stopping.");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof CancellationException || cause instanceof IgniteException) {
        throw new ComputeJobFailoverException("The worker is stopping.");
      }
      return cause instanceof ClusterException
          ? cause.getMessage()
          : cause instanceof OutOfMemoryError
              ? "It is out of memory. Allow more with FOREBAY_JAVA_OPTS, or give it fewer "
                  + SettingName.THREADS.mention()
                  + "."
              : String.valueOf(cause);
    }
  }

  private synchronized Future<byte[][]> submit(Partition partition) {
    if (finished.contains(partition.job)) {
      throw new CancellationException();
    }
    Job job = jobs.computeIfAbsent(partition.job, id -> new Job(partition));
    return job.thread.submit(() -> job.run(partition));
  }

  synchronized void finish(UUID job) {
    finished.add(job);
    Optional.ofNullable(jobs.remove(job)).ifPresent(Job::end);
  }

  /** Ends the jobs of the coordinators that a test picks. */
  void finishAll(Predicate<UUID> coordinators) {
    jobs.values().stream()
        .filter(job -> coordinators.test(job.coordinator))
        .forEach(job -> finish(job.id));
  }
}
