package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.core.policy.BackwardStep;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.SamplingScheme;
import org.forebay.sddp.Tangent;
import org.forebay.sddp.TrialStates;

/**
 * Goes back along forward paths and adds cuts. Each task restarts its subproblem from a basis that
 * it is given, and results are added up in a fixed order, so the number of threads changes no bit.
 */
final class BackwardPass {
  /** Few trial states are split by opening into about this many tasks, to keep the cores busy. */
  private static final int TASKS_WANTED = 8;

  private static final int FEWEST_OPENINGS_PER_TASK = 5;

  /** What a cut gains is a moving mean over about so many cuts. */
  private static final int GAIN_MEMORY = 12;

  /** A state to solve the next nodes from, and the path whose solutions those solves start from. */
  private record Trial(double[] state, SampledPath path) {}

  /**
   * What the solves at one trial state gave.
   *
   * @param byOutcome in the order of {@link TrainingProblem#probabilities}; empty unless a value
   *     function needs them
   * @param known what the cuts so far say at the state
   */
  private record Solved(Tangent expected, List<Tangent> byOutcome, double known) {}

  private final TrainingProblem<?> problem;
  private final List<? extends CutGenerator<?>> generators;
  private final Policy policy;
  private final TaskRunner<?> runner;
  private final SamplingScheme sampling;
  private final TrialStates trialStates;
  private final PathHistory history;
  private final CutFilter filter;

  /**
   * By node, how far a new cut has lately been above the others at its own trial state, in the
   * first stage's money.
   */
  private double[] gains;

  BackwardPass(
      TrainingProblem<?> problem,
      List<? extends CutGenerator<?>> generators,
      Policy policy,
      TaskRunner<?> runner,
      SamplingScheme sampling,
      PathHistory history) {
    this.problem = problem;
    this.generators = generators;
    this.policy = policy;
    this.runner = runner;
    this.sampling = sampling;
    this.history = history;
    trialStates = Strategies.trialStates(problem);
    filter = new CutFilter(problem.snapshot(), policy, new Scales(problem.snapshot()).stageMoney());

    gains = new double[problem.graph().nodes().size()];
  }

  double[] gains() {
    return gains.clone();
  }

  void restore(double[] saved) {
    gains = saved.clone();
  }

  /** Adds cuts at every step of some paths, from the last step to the first. */
  void run(List<SampledPath> paths, int generator) {
    for (int step = SampledPath.mostSteps(paths) - 1; step > 0; step--) {
      runner.run(at(step, paths, generator));
    }
  }

  /**
   * Makes and adds the cuts of one step: a batch for each cost-to-go that the paths reach there.
   */
  List<Batch> at(int step, List<SampledPath> paths, int generator) {
    return IntStream.range(0, paths.size())
        .filter(k -> step < paths.get(k).nodes().length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> problem.graph().owner(problem.node(paths.get(k).nodes()[step - 1])).index(),
                TreeMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(own -> cut(problem.node(own.getKey()), step, paths, own.getValue(), generator))
        .toList();
  }

  /**
   * Adds a cut to a node's cost-to-go for each distinct trial state of the paths that left the node
   * at a step.
   */
  private Batch cut(
      Node parent, int step, List<SampledPath> paths, List<Integer> members, int generator) {
    CostToGo costToGo = policy.costsToGo().get(parent.index());
    List<Trial> trials = trials(costToGo, step, paths, members, generators.get(generator));
    return solve(
        parent.successors(),
        parent.index(),
        step,
        trials,
        generator,
        solved ->
            add(
                new Findings(
                    parent,
                    costToGo.cuts(),
                    trials,
                    solved,
                    members.stream().map(k -> paths.get(k).states().get(step)).toList()),
                generator));
  }

  private void add(Findings findings, int generator) {
    Node parent = findings.parent;
    List<Trial> trials = findings.trials;
    List<Solved> solved = findings.solved;
    CostToGo costToGo = policy.costsToGo().get(parent.index());
    CutFilter.Batch batch = filter.batch(costToGo.cuts());
    double discount = problem.snapshot().discount(parent.successors().get(0).to().stage().index());
    for (int k = 0; k < trials.size(); k++) {
      double gain =
          batch.offer(trials.get(k).state(), solved.get(k).expected(), solved.get(k).known());
      gains[parent.index()] += (discount * gain - gains[parent.index()]) / GAIN_MEMORY;
    }
    costToGo.parts().values().forEach(part -> part.learn(findings));
    for (int k = 0; k < trials.size(); k++) {
      generators.get(generator).refine(costToGo, trials.get(k).state(), solved.get(k).expected());
    }
  }

  /** Where to cut a cost-to-go that paths reach at a step. */
  TrialStates.Rule rule(CostToGo costToGo, int step) {
    return trialStates.at(
        new TrialStates.Step() {
          @Override
          public Cuts cuts() {
            return costToGo.cuts();
          }

          @Override
          public List<double[]> earlierStates() {
            return history.statesAt(step);
          }
        });
  }

  private List<Trial> trials(
      CostToGo costToGo,
      int step,
      List<SampledPath> paths,
      List<Integer> members,
      CutGenerator<?> generator) {
    TrialStates.Rule rule =
        generator.needsVisitedStates() ? (path, visited) -> visited : rule(costToGo, step);
    Map<StateKey, Trial> distinct = new LinkedHashMap<>();
    for (int k : members) {
      double[] state =
          rule.choose((long) history.saved().count() + k, paths.get(k).states().get(step));
      distinct.putIfAbsent(new StateKey(state), new Trial(state, paths.get(k)));
    }
    return distinct.values().stream().limit(generator.mostTrialStates()).toList();
  }

  /** The value of the first stage over all its outcomes, from the searches' proven bounds. */
  double lowerBound(SampledPath path) {
    List<Solved> solved = new ArrayList<>();
    runner.run(
        List.of(
            solve(
                problem.graph().roots(),
                Task.NO_PARENT,
                0,
                List.of(new Trial(path.states().get(0), path)),
                Task.Backward.BOUND,
                solved::addAll)));
    return solved.get(0).expected().value();
  }

  /** Solves the nodes that some edges lead to, at each trial state and under each opening. */
  private Batch solve(
      List<Edge> edges,
      int parent,
      int step,
      List<Trial> trials,
      int generator,
      Consumer<List<Solved>> then) {
    boolean eachOutcome =
        parent != Task.NO_PARENT
            && policy.costsToGo().get(parent).parts().values().stream()
                .anyMatch(ValueFunction::needsEachOutcome);
    List<Task.Backward> tasks = new ArrayList<>();
    for (Trial trial : trials) {
      for (Edge edge : edges) {
        int node = edge.to().index();
        int[] order = problem.openingOrder().get(node);
        int parts =
            Math.max(
                1,
                Math.min(
                    order.length / FEWEST_OPENINGS_PER_TASK,
                    (TASKS_WANTED + trials.size() - 1) / trials.size()));
        for (int part = 0; part < parts; part++) {
          tasks.add(
              new Task.Backward(
                  generator,
                  node,
                  parent,
                  trial == trials.get(0),
                  part == 0 && edge == edges.get(0),
                  parts == 1 && edges.size() == 1 && !eachOutcome,
                  trial.state(),
                  trial.path().startFor(node, step),
                  Arrays.copyOfRange(
                      order, part * order.length / parts, (part + 1) * order.length / parts)));
        }
      }
    }
    int each = tasks.size() / trials.size();
    return Batch.of(
        tasks,
        Task.Tangents.class,
        results ->
            then.accept(
                IntStream.range(0, trials.size())
                    .mapToObj(
                        k ->
                            combine(
                                edges,
                                tasks.subList(k * each, (k + 1) * each),
                                results.subList(k * each, (k + 1) * each),
                                eachOutcome))
                    .toList()));
  }

  /** Sums up the tasks of one trial state, and tells the sampling scheme of their costs. */
  private Solved combine(
      List<Edge> edges,
      List<Task.Backward> tasks,
      List<Task.Tangents> results,
      boolean eachOutcome) {
    boolean bound = tasks.get(0).generator() == Task.Backward.BOUND;
    double[] all = TrainingProblem.probabilities(edges);
    List<Tangent> tangents = new ArrayList<>();
    // By place in the order of the solves.
    double[] probabilities = new double[all.length];
    int[] placeOfOutcome = new int[all.length];
    int place = 0;
    int first = 0;
    for (Edge edge : edges) {
      // A subproblem weights its future cost by the case's discount factor, whatever the edge's
      // own.
      double factor = bound ? 1 : edge.discount() / problem.snapshot().discountFactor();
      double[] costs = new double[edge.to().stage().openings().count()];
      for (int k = 0; k < tasks.size(); k++) {
        if (tasks.get(k).node() == edge.to().index()) {
          for (Tangent plane : results.get(k).planes()) {
            tangents.add(Expectation.times(plane, factor));
          }
          int[] openings = tasks.get(k).openings();
          for (int j = 0; j < openings.length; j++, place++) {
            costs[openings[j]] = results.get(k).values()[j];
            probabilities[place] = all[first + openings[j]];
            placeOfOutcome[first + openings[j]] = place;
          }
        }
      }
      if (!bound) {
        sampling.observe(edge.to(), costs);
      }
      first += costs.length;
    }
    Tangent expected =
        tasks.get(0).summed()
            ? tangents.get(0)
            : Expectation.of(tangents, probabilities, problem.settings().risk());
    List<Tangent> byOutcome =
        eachOutcome ? IntStream.of(placeOfOutcome).mapToObj(tangents::get).toList() : List.of();
    return new Solved(expected, byOutcome, results.get(0).known());
  }

  /** One step's results, as value functions see them. */
  private final class Findings implements BackwardStep {
    private final Node parent;
    private final Cuts cuts;
    private final List<Trial> trials;
    private final List<Solved> solved;
    private final List<double[]> visited;

    Findings(
        Node parent, Cuts cuts, List<Trial> trials, List<Solved> solved, List<double[]> visited) {
      this.parent = parent;
      this.cuts = cuts;
      this.trials = trials;
      this.solved = solved;
      this.visited = visited;
    }

    @Override
    public List<double[]> trialStates() {
      return trials.stream().map(Trial::state).toList();
    }

    @Override
    public Cut cut(int trial) {
      return filter.clean(cuts, trials.get(trial).state(), solved.get(trial).expected());
    }

    @Override
    public double[] probabilities() {
      return TrainingProblem.probabilities(parent.successors());
    }

    @Override
    public List<Cut> cutsByOutcome(int trial) {
      return solved.get(trial).byOutcome().stream()
          .map(tangent -> filter.clean(cuts, trials.get(trial).state(), tangent))
          .toList();
    }

    @Override
    public List<double[]> visitedStates() {
      return visited;
    }

    @Override
    public void offer(double[] state, Cut cut) {
      filter
          .batch(cuts)
          .offer(state, new Tangent(cut.at(cuts.extend(state)), cut.slopes()), cuts.at(state));
    }
  }
}
