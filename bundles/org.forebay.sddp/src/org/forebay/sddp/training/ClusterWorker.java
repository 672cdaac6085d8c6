package org.forebay.sddp.training;

import java.util.List;
import org.forebay.core.io.Serial;
import org.forebay.core.policy.Policy;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.work.RemoteWorker;
import org.forebay.sddp.Visit;

/**
 * A worker's side of a training on a cluster. It has its own copy of the policy, which grows by the
 * coordinator's messages.
 */
public final class ClusterWorker<H extends Hydraulics> implements RemoteWorker {
  private final TrainingProblem<H> problem;
  private Policy policy;
  private TaskRunner<H> runner;

  public ClusterWorker(TrainingProblem<H> problem) {
    this.problem = problem;
    policy = problem.emptyPolicy();
    runner = start(List.of());
  }

  private TaskRunner<H> start(List<Visit> fit) {
    var started =
        new TaskRunner<>(
            problem, problem.fittedTo(fit), fit, policy, problem.context().cancelled());
    // Building the subproblems may take solves, which must not be counted as any task's.
    started.isConvex();
    return started;
  }

  @Override
  public void learn(byte[] bytes) {
    TaskRunner.Message message = Serial.read(bytes, TaskRunner.Message.class);
    if (!message.fit().isEmpty()) {
      runner.close();
      policy = problem.emptyPolicy();
      runner = start(message.fit());
    }
    message.updates().forEach(update -> update.addTo(policy));
  }

  @Override
  public List<byte[]> run(List<byte[]> tasks) {
    return runner.runSerialised(tasks);
  }

  @Override
  public void close() {
    runner.close();
  }
}
