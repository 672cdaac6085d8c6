package org.forebay.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.forebay.core.io.Serial;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.work.RemotePool;
import org.forebay.extension.Contribution;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;

/** One run's use of a cluster. */
record Remote(
    ClusterEngine.Connection connection, byte[] study, Snapshot snapshot, Settings settings) {
  Remote with(Settings other) {
    return new Remote(connection, study, snapshot, other);
  }

  Job training(Contribution<Method> method, Solvers solvers) {
    return new Job(this, method.id(), solvers);
  }

  RemotePool.Source simulation(Solvers solvers) {
    return new Job(this, "", solvers);
  }

  /**
   * Opens a pool of workers. Their solves are added to this machine's counts, and their failed
   * solves are thrown here.
   */
  static final class Job implements RemotePool.Source {
    private final Remote remote;
    private final String method;
    private final Solvers solvers;
    private boolean opened;

    private Job(Remote remote, String method, Solvers solvers) {
      this.remote = remote;
      this.method = method;
      this.solvers = solvers;
    }

    boolean wasOpened() {
      return opened;
    }

    @Override
    public RemotePool open() {
      opened = true;
      String solver = remote.settings.solver();
      RemotePool pool =
          remote.connection.start(
              Serial.write(
                  new Assignment(
                      remote.study,
                      Fingerprint.of(remote.snapshot),
                      remote.settings,
                      method,
                      SolverChoice.of(solver).backends().stream().map(Backend::id).toList())),
              Parts.needed(
                  method.isEmpty() ? List.of() : List.of(method),
                  solver,
                  remote.snapshot.assets().rows().stream()
                      .map(row -> row.thing().table())
                      .distinct()
                      .toList()));
      return new RemotePool() {
        @Override
        public void tell(byte[] news) {
          pool.tell(news);
        }

        @Override
        public List<byte[]> map(List<byte[]> items, BooleanSupplier stopped) {
          return pool.map(items, stopped).stream().map(Job.this::unwrap).toList();
        }

        @Override
        public int threads() {
          return pool.threads();
        }

        @Override
        public void close() {
          pool.close();
        }
      };
    }

    private byte[] unwrap(byte[] bytes) {
      if (bytes[bytes.length - 1] == Assignment.Answer.BARE) {
        return Arrays.copyOf(bytes, bytes.length - 1);
      }
      Assignment.Answer answer = Serial.read(bytes, Assignment.Answer.class);
      if (!answer.failure().isEmpty()) {
        var failure = new SolveException(answer.failure(), answer.mps());
        if (!answer.trace().isEmpty()) {
          failure.initCause(new ClusterException("On the worker: " + answer.trace()));
        }
        throw failure;
      }
      solvers.add(answer.work());
      return answer.result();
    }
  }
}
