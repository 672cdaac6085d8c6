package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.forebay.core.policy.Policy;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.rivers.Part;

/** One thread's solvers: that of the whole case, and one for each part of its future cost. */
final class TaskSolver<H extends Hydraulics> implements AutoCloseable {
  final NodeSolver<H> whole;
  private final RiskProbe<H> probe;
  private final List<NodeSolver<?>> parts = new ArrayList<>();

  TaskSolver(
      TrainingProblem<H> problem,
      Formulation<H> formulation,
      Policy policy,
      Scales scales,
      BooleanSupplier stopped) {
    whole =
        new NodeSolver<>(
            problem,
            new NodeSolver.Model<>(
                problem.snapshot(),
                UnaryOperator.identity(),
                formulation,
                formulation.cutGenerators(),
                policy),
            scales,
            stopped);
    probe = new RiskProbe<>(problem, whole);
    for (Part<?> part : problem.parts(formulation, policy)) {
      parts.add(new NodeSolver<>(problem, NodeSolver.Model.of(part), scales, stopped));
    }
  }

  Task.Result run(Task task) {
    if (task instanceof Task.OnPart own) {
      return parts.get(own.part()).run(own.task());
    }
    if (task instanceof Task.Shortfall own) {
      return probe.shortfall(own.path());
    }
    return task instanceof Task.Prices own ? probe.prices(own) : whole.run(task);
  }

  @Override
  public void close() {
    whole.close();
    parts.forEach(NodeSolver::close);
  }
}
