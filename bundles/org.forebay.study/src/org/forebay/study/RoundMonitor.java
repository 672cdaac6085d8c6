package org.forebay.study;

import java.util.HashSet;
import java.util.Set;
import org.forebay.core.method.Iteration;

/**
 * Passes on the progress of a run that trains in rounds, without saying in each round what it said
 * in the first.
 */
final class RoundMonitor implements Monitor {
  private final Monitor monitor;
  private final Set<String> said = new HashSet<>();

  RoundMonitor(Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void training(String method) {
    if (said.add(method)) {
      monitor.training(method);
    } else {
      said.add(MethodTrainer.resumptionNotice(method));
    }
  }

  @Override
  public void iteration(String method, Iteration iteration) {
    monitor.iteration(method, iteration);
  }

  @Override
  public void simulated(String method, int done, int total) {
    monitor.simulated(method, done, total);
  }

  @Override
  public void notice(String message) {
    if (said.add(message)) {
      monitor.notice(message);
    }
  }

  @Override
  public void warning(String message) {
    if (said.add(message)) {
      monitor.warning(message);
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }
}
