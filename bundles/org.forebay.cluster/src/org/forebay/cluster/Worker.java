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

  /** A share may still arrive after its job's end. */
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

    Job(Share share) {
      id = share.job;
      coordinator = share.coordinator;
    }

    byte[][] run(Share share) {
      int firstCarried = share.logSize - share.latest.length;
      for (; learnt < share.logSize; learnt++) {
        byte[] entry =
            learnt >= firstCarried
                ? share.latest[learnt - firstCarried]
                : ignite
                    .compute(ignite.cluster().forNodeId(coordinator))
                    .call(new Fetch(id, learnt));
        if (learnt == 0) {
          assistant = Optional.of(assistants.join().open(entry, () -> finished.contains(id)));
        } else {
          assistant.orElseThrow().learn(entry);
        }
      }
      return assistant.orElseThrow().run(List.of(share.items)).toArray(byte[][]::new);
    }

    void end() {
      thread.execute(() -> assistant.ifPresent(RemoteWorker::close));
      thread.shutdown();
    }
  }

  private Worker(Ignite ignite) {
    this.ignite = ignite;
  }

  /** A share can arrive as soon as the node has joined, so whoever asks first creates it. */
  static Worker of(Ignite ignite) {
    return ignite
        .cluster()
        .<String, Worker>nodeLocalMap()
        .computeIfAbsent(Worker.class.getName(), key -> new Worker(ignite));
  }

  void start(ClusterEngine.Assistants source) {
    assistants.complete(source);
  }

  /** See {@link Share#execute}. */
  Object run(Share share) {
    try {
      return submit(share).get();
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

  private synchronized Future<byte[][]> submit(Share share) {
    if (finished.contains(share.job)) {
      throw new CancellationException();
    }
    Job job = jobs.computeIfAbsent(share.job, id -> new Job(share));
    return job.thread.submit(() -> job.run(share));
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
