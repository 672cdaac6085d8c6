package org.forebay.study;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.forebay.core.io.ErrorLog;
import org.forebay.core.io.Serial;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.simulation.Simulator;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.work.RemoteWorker;
import org.forebay.model.check.InvalidInputException;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.xmi.CaseXmi;

/**
 * The description of a job, which each worker receives once.
 *
 * @param study the case as a {@code .forebay} file
 * @param method empty for a simulation
 * @param solvers the ids of the coordinator's back ends, so that a worker with more uses no other
 */
record Assignment(
    byte[] study, String fingerprint, Settings settings, String method, List<String> solvers)
    implements Serializable {
  /**
   * What the last item of a worker's partition tells besides its result: the solver work of the
   * whole partition, or its failure.
   *
   * @param failure empty unless the work failed
   * @param trace the stack trace of a failure that is a programming error; else empty
   */
  record Answer(byte[] result, Solvers.Tally work, String failure, String mps, String trace)
      implements Serializable {
    /**
     * The byte that is appended to a bare result. Reading an answer for each item would keep the
     * coordinator busy.
     */
    static final byte BARE = 0;

    private static final byte WHOLE = 1;

    private static byte[] marked(byte[] bytes, byte mark) {
      byte[] longer = Arrays.copyOf(bytes, bytes.length + 1);
      longer[bytes.length] = mark;
      return longer;
    }

    private byte[] bytes() {
      return marked(Serial.write(this), WHOLE);
    }
  }

  /** The worker for a job. Each result comes bare or in an {@link Answer}. */
  static RemoteWorker worker(byte[] job, int threads, BooleanSupplier ended) {
    Assignment own = Serial.read(job, Assignment.class);
    Snapshot snapshot = own.snapshot();
    Settings settings = own.settings.withThreads(threads);
    var solvers =
        new Solvers(
            new SolverChoice(
                SolverChoice.of(settings.solver()).backends().stream()
                    .filter(backend -> own.solvers.contains(backend.id()))
                    .toList(),
                List.of()));
    RemoteWorker inner =
        own.method.isEmpty()
            ? Simulator.worker(snapshot, settings, solvers, ended)
            : Installation.methods()
                .find(own.method)
                .flatMap(
                    method ->
                        method
                            .create()
                            .worker(
                                new TrainingContext(
                                    snapshot,
                                    settings,
                                    solvers,
                                    Request.options(method, settings),
                                    iteration -> {},
                                    ended)))
                .orElseThrow();
    return new RemoteWorker() {
      @Override
      public void learn(byte[] news) {
        inner.learn(news);
      }

      @Override
      public List<byte[]> run(List<byte[]> items) {
        solvers.take();
        try {
          List<byte[]> results = inner.run(items);
          return IntStream.range(0, results.size())
              .mapToObj(
                  k ->
                      k + 1 < results.size()
                          ? Answer.marked(results.get(k), Answer.BARE)
                          : new Answer(results.get(k), solvers.take(), "", "", "").bytes())
              .toList();
        } catch (SolveException e) {
          return failed(
              items, e.getMessage(), e.mps(), e.getCause() == null ? "" : ErrorLog.trace(e));
        } catch (CancellationException e) {
          throw e;
        } catch (RuntimeException | LinkageError e) {
          return failed(
              items, "A worker's method or solver threw " + e + ".", "", ErrorLog.trace(e));
        }
      }

      private List<byte[]> failed(List<byte[]> items, String message, String mps, String trace) {
        return Collections.nCopies(
            items.size(), new Answer(new byte[0], solvers.take(), message, mps, trace).bytes());
      }

      @Override
      public void close() {
        inner.close();
      }
    };
  }

  private Snapshot snapshot() {
    try {
      Snapshot snapshot =
          Cases.snapshot(
              CaseXmi.read(new ByteArrayInputStream(study), Path.of("case.forebay")).study(),
              settings);
      if (!Fingerprint.of(snapshot).equals(fingerprint)) {
        throw new ClusterException(
            "It works out other figures from the case than the coordinator has.");
      }
      return snapshot;
    } catch (InvalidInputException e) {
      throw new ClusterException("It cannot read the case: " + e.getMessage());
    }
  }
}
