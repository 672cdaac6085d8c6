package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.method.Risk;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.Subproblem;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;

/** Does the tasks of a {@link RiskMonitor}, on one thread's subproblems. */
record RiskProbe<H extends Hydraulics>(TrainingProblem<?> problem, NodeSolver<H> solver) {
  SampledPath shortfall(Task.Forward path) {
    record Decision(double[] state, double futureCost) {}
    SolveRequest request = solver.request(path);
    List<Node> before = problem.node(path.nodes()[0]).predecessors();
    boolean continues = path.state().length > 0;
    var last =
        new Decision(
            solver.firstState(path),
            continues ? solver.futureCost(before.get(0), path.state()) : 0);
    List<double[]> states = new ArrayList<>(List.of(last.state()));
    double sum = 0;
    double discount = 1;
    for (int step = 0; step < path.nodes().length; step++) {
      Node node = problem.node(path.nodes()[step]);
      int parent = step == 0 ? Task.NO_PARENT : path.nodes()[step - 1];
      StageVariants<Subproblem<H>> problems = solver.subproblems(node, parent);
      problems.restart(path.starts().get(step));
      Openings openings = node.stage().openings();
      double[] state = last.state();
      double[] costs = new double[openings.count()];
      for (int opening : openings.dryToWet()) {
        costs[opening] =
            solver.solve(problems, node, state, opening, loaded -> loaded.solve(request).cost());
      }
      double[] probabilities =
          IntStream.range(0, costs.length).mapToDouble(openings::probability).toArray();
      Risk risk = problem.settings().risk();
      double edge =
          step == 0
              ? problem.snapshot().discountFactor()
              : NodeSolver.discount(problem.node(parent), node);
      discount *= step == 0 ? 1 : edge;
      if (step > 0 || continues) {
        sum +=
            discount
                * (risk.of(costs, probabilities)
                    - last.futureCost() * problem.snapshot().discountFactor() / edge);
      }
      int drawn =
          new Openings(new double[0][], risk.weights(costs, probabilities))
              .select(
                  Draws.TRAINING.uniform(
                      problem.settings().seed(), -1, path.number(), path.nodes()[0] + step));
      last =
          solver.solve(
              problems,
              node,
              last.state(),
              drawn,
              loaded ->
                  loaded.solve(
                      request.preferringStorage(),
                      solution -> new Decision(solution.outgoingState(), solution.futureCost())));
      states.add(last.state());
    }
    return new SampledPath(path.nodes(), List.copyOf(states), List.of(), sum, 1);
  }

  /** The prices are those of the linear relaxation, as means over the load blocks. */
  Task.Measure prices(Task.Prices task) {
    Node node = problem.node(task.node());
    StageVariants<Subproblem<H>> problems = solver.subproblems(node, Task.NO_PARENT);
    problems.restart(task.start());
    List<LoadBlock> blocks = node.stage().blocks();
    double[] prices = new double[problem.snapshot().areas().size()];
    for (int opening : node.stage().openings().dryToWet()) {
      double[] own =
          solver.solve(
              problems,
              node,
              solver.initialState(),
              opening,
              loaded ->
                  loaded.solve(
                      SolveRequest.RELAXATION,
                      solution ->
                          IntStream.range(0, prices.length)
                              .mapToDouble(
                                  area ->
                                      IntStream.range(0, blocks.size())
                                          .mapToDouble(
                                              b ->
                                                  blocks.get(b).share()
                                                      * loaded
                                                          .network()
                                                          .marginalCostPerMwh(area, b))
                                          .sum())
                              .toArray()));
      Arrays.setAll(
          prices, area -> prices[area] + node.stage().openings().probability(opening) * own[area]);
    }
    return new Task.Measure(prices);
  }
}
