package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.core.method.Risk;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Tangent;
import org.forebay.sddp.TrialStates;
import org.forebay.sddp.rivers.Part;

/** Trains the parts of the future cost, before the backward pass of the whole reads them. */
final class PartsPass {
  /** A state of a part, and the node that left it. */
  private record Trial(int part, Node parent, double[] state) {}

  private final TrainingProblem<?> problem;
  private final List<Part<?>> parts;
  private final TaskRunner<?> runner;
  private final List<int[]> openingOrder;

  /** By node, the weights of its outcomes. */
  private final List<double[]> weights;

  /** By part, its last forward path. */
  private List<SampledPath> last = List.of();

  PartsPass(
      TrainingProblem<?> problem,
      List<Part<?>> parts,
      TaskRunner<?> runner,
      List<int[]> openingOrder) {
    this.problem = problem;
    this.parts = parts;
    this.runner = runner;
    List<Node> nodes = parts.isEmpty() ? List.of() : problem.graph().nodes();
    this.openingOrder = openingOrder;
    weights = nodes.stream().map(this::weights).toList();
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

  List<SampledPath> saved() {
    return last;
  }

  void restore(List<SampledPath> saved) {
    last = saved;
  }

  /**
   * Adds cuts to each part at the trial states of some forward paths. Each part also follows one
   * path by itself, but only for the bases that its solves start from: cuts gain more where the
   * whole policy goes.
   *
   * @param draw the first of those paths, before it was followed
   * @param rules for a node and a step, where its cuts are made
   */
  void run(
      Task.Forward draw,
      List<SampledPath> paths,
      BiFunction<Node, Integer, TrialStates.Rule> rules) {
    if (parts.isEmpty()) {
      return;
    }
    last =
        runner.run(
            IntStream.range(0, parts.size()).mapToObj(part -> forward(part, draw)).toList(),
            SampledPath.class);
    for (int step = paths.stream().mapToInt(path -> path.nodes().length).max().orElse(0) - 1;
        step > 0;
        step--) {
      List<Trial> trials = new ArrayList<>();
      for (int k = 0; k < paths.size(); k++) {
        SampledPath path = paths.get(k);
        if (step < path.nodes().length) {
          Node parent = problem.graph().owner(problem.node(path.nodes()[step - 1]));
          addTrials(
              parent,
              rules.apply(parent, step).choose(draw.number() + k, path.states().get(step)),
              trials);
        }
      }
      cut(trials, step);
    }
  }

  private void addTrials(Node parent, double[] whole, List<Trial> trials) {
    for (int part = 0; part < parts.size(); part++) {
      var trial = new Trial(part, parent, parts.get(part).state(parent.index(), whole));
      if (trials.stream()
          .noneMatch(
              other ->
                  other.part() == trial.part()
                      && other.parent() == parent
                      && Arrays.equals(other.state(), trial.state()))) {
        trials.add(trial);
      }
    }
  }

  private Task forward(int part, Task.Forward draw) {
    List<WarmStart> starts = SampledPath.startsFor(draw.nodes(), last, part);
    return new Task.OnPart(
        part, new Task.Forward(0, draw.number(), draw.nodes(), draw.openings(), starts, 1));
  }

  private void cut(List<Trial> trials, int step) {
    List<Task> tasks = new ArrayList<>();
    for (Trial trial : trials) {
      for (Edge edge : trial.parent().successors()) {
        int node = edge.to().index();
        tasks.add(
            new Task.OnPart(
                trial.part(),
                new Task.Backward(
                    0,
                    node,
                    trial.parent().index(),
                    false,
                    false,
                    false,
                    trial.state(),
                    last.get(trial.part()).startFor(node, step),
                    openingOrder.get(node))));
      }
    }
    Iterator<Task.Tangents> results = runner.run(tasks, Task.Tangents.class).iterator();
    for (Trial trial : trials) {
      List<Tangent> tangents = new ArrayList<>();
      DoubleStream.Builder shares = DoubleStream.builder();
      for (Edge edge : trial.parent().successors()) {
        int first = tangents.size();
        IntStream.of(openingOrder.get(edge.to().index()))
            .forEach(opening -> shares.add(weights.get(trial.parent().index())[first + opening]));
        results
            .next()
            .planes()
            .forEach(
                plane ->
                    tangents.add(
                        Expectation.times(
                            plane, edge.discount() / problem.snapshot().discountFactor())));
      }
      parts
          .get(trial.part())
          .learn(
              trial.parent().index(),
              trial.state(),
              Expectation.of(tangents, shares.build().toArray(), Risk.NEUTRAL));
    }
  }
}
