package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.forebay.core.policy.Policy;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.parts.Part;

/** One thread's solvers: that of the whole case, and one for each part of its future cost. */
final class TaskSolver<H extends Hydraulics> implements AutoCloseable {
  final NodeSolver<H> whole;
  private final TrainingProblem<H> problem;
  private final List<PartSolver<?>> parts = new ArrayList<>();

  TaskSolver(
      TrainingProblem<H> problem,
      Formulation<H> formulation,
      Policy policy,
      Scales scales,
      BooleanSupplier stopped) {
    this.problem = problem;
    whole =
        new NodeSolver<>(
            problem,
            new NodeSolver.Model<>(
                problem.snapshot(),
                UnaryOperator.identity(),
                // A model that is fitted to paths knows only the stages that they went through.
                node -> problem.isAggregated(node) ? problem.formulation() : formulation,
                formulation.cutGenerators(),
                policy),
            scales,
            stopped);
    for (Part<?> part : problem.parts(formulation, policy)) {
      parts.add(new PartSolver<>(problem, part, scales, stopped));
    }
  }

  Task.Result run(Task task) {
    if (task instanceof Task.CutPart own) {
      return parts.get(own.part()).cut(own);
    }
    return task instanceof Task.OnPart own
        ? run(own.task(), parts.get(own.part()).solver)
        : run(task, whole);
  }

  private <P extends Hydraulics> Task.Result run(Task task, NodeSolver<P> solver) {
    if (task instanceof Task.Shortfall own) {
      return new RiskProbe<>(problem, solver).shortfall(own.path());
    }
    return task instanceof Task.Prices own
        ? new RiskProbe<>(problem, solver).prices(own)
        : solver.run(task);
  }

  @Override
  public void close() {
    whole.close();
    parts.forEach(PartSolver::close);
  }
}
