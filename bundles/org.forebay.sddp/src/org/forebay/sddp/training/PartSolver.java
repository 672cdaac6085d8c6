package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.core.method.Risk;
import org.forebay.core.policy.Cuts;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Tangent;
import org.forebay.sddp.parts.Part;

/** One thread's subproblems of one part of the future cost. */
final class PartSolver<H extends Hydraulics> implements AutoCloseable {
  /** A cut must rise above the others by this share of a stage's money. */
  static final double LEAST_GAIN = 1e-8;

  final NodeSolver<H> solver;
  private final TrainingProblem<?> problem;
  private final Part<H> part;
  private final CutGenerator<H> generator;
  private final double leastGain;
  private final Map<Node, double[]> fixedWeights = new HashMap<>();

  PartSolver(TrainingProblem<?> problem, Part<H> part, Scales scales, BooleanSupplier stopped) {
    this.problem = problem;
    this.part = part;
    generator = part.generator();
    leastGain = LEAST_GAIN * scales.stageMoney();
    solver =
        new NodeSolver<>(
            problem,
            new NodeSolver.Model<>(
                part.snapshot(),
                part::stage,
                node -> part.formulation(),
                List.of(generator),
                part.policy()),
            scales,
            stopped);
  }

  Task.PartCuts cut(Task.CutPart task) {
    Node parent = problem.node(task.parent());
    List<Tangent> tangents = new ArrayList<>();
    List<WarmStart> starts = new ArrayList<>();
    double[][] costs = new double[parent.successors().size()][];
    for (Edge edge : parent.successors()) {
      int place = starts.size();
      StageVariants<Subproblem<H>> problems = solver.subproblems(edge.to(), task.parent());
      problems.restart(task.starts().get(place));
      Tangent[] byOpening = new Tangent[edge.to().stage().openings().count()];
      for (int opening : problem.openingOrder().get(edge.to().index())) {
        byOpening[opening] =
            solver.solve(
                problems,
                edge.to(),
                task.state(),
                opening,
                loaded -> {
                  Tangent tangent = generator.tangent(loaded);
                  if (starts.size() == place) {
                    starts.add(loaded.warmStart());
                  }
                  return tangent;
                });
      }
      costs[place] = Stream.of(byOpening).mapToDouble(Tangent::value).toArray();
      double factor = edge.discount() / problem.snapshot().discountFactor();
      Stream.of(byOpening).forEach(tangent -> tangents.add(Expectation.times(tangent, factor)));
    }

    Tangent mean =
        problem.followsOwnRisk(part)
            ? Expectation.of(
                tangents,
                TrainingProblem.probabilities(parent.successors()),
                problem.settings().risk())
            : Expectation.of(
                tangents, fixedWeights.computeIfAbsent(parent, this::weights), Risk.NEUTRAL);
    List<Cuts> pools = part.pools(task.parent());
    return new Task.PartCuts(
        part.cuts(task.state(), mean).stream()
            .filter(own -> own.value() > pools.get(own.pool()).at(own.state()) + leastGain)
            .toList(),
        costs,
        List.copyOf(starts));
  }

  /**
   * A sum of parts is a bound only if all have the same weights at every state. So under CVaR the
   * driest outcomes count as the worst. CVaR may choose those weights, so the true cost is no
   * lower.
   */
  private double[] weights(Node node) {
    double[] dryness =
        node.successors().stream()
            .flatMapToDouble(
                edge ->
                    DoubleStream.of(
                        problem.snapshot().inflowEnergyMw(edge.to().stage().openings())))
            .map(mw -> -mw)
            .toArray();
    return problem
        .settings()
        .risk()
        .weights(dryness, TrainingProblem.probabilities(node.successors()));
  }

  @Override
  public void close() {
    solver.close();
  }
}
