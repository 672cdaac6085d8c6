package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.lp.SolveException;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/** One thread's subproblems, and the tasks that it does on them. */
final class NodeSolver<H extends Hydraulics> implements AutoCloseable {
  private static final int MOST_BOUND_NODES = 2000;

  /**
   * A subproblem may depend on the cost-to-go that it gives cuts for, so a node has one for each of
   * those.
   */
  private record Key(int node, int parent) {}

  /** A node's subproblems, and the revision of the costs-to-go that they were built for. */
  private record Built<H extends Hydraulics>(StageVariants<Subproblem<H>> problems, int revision) {}

  /**
   * What it solves: the whole case, or one part of its future cost.
   *
   * @param formulations by node
   */
  record Model<H extends Hydraulics>(
      Snapshot snapshot,
      UnaryOperator<Stage> stages,
      Function<Node, Formulation<H>> formulations,
      List<CutGenerator<H>> generators,
      Policy policy) {}

  private final TrainingProblem<?> problem;
  private final Snapshot snapshot;
  private final UnaryOperator<Stage> stages;
  private final Function<Node, Formulation<H>> formulations;
  private final List<CutGenerator<H>> generators;
  private final Policy policy;
  private final Scales scales;
  private final double[] initial;
  private final BooleanSupplier stopped;
  private final CostToGo none = new CostToGo(0);
  private final Map<Key, Built<H>> built = new HashMap<>();

  /** A task throws {@link CancellationException} once {@code stopped} holds. */
  NodeSolver(TrainingProblem<?> problem, Model<H> model, Scales scales, BooleanSupplier stopped) {
    this.problem = problem;
    this.snapshot = model.snapshot();
    this.stages = model.stages();
    this.formulations = model.formulations();
    this.generators = model.generators();
    this.policy = model.policy();
    this.scales = scales;
    this.initial = policy.layout().initial(snapshot);
    this.stopped = stopped;
  }

  /** Whether a node's subproblem is an LP under every opening. */
  boolean isConvex(int index) {
    Node node = problem.node(index);
    StageVariants<Subproblem<H>> problems = subproblems(node, Task.NO_PARENT);
    return IntStream.range(0, node.stage().openings().count())
        .allMatch(
            opening -> problems.under(node.stage().conditions().inOpening(opening)).isConvex());
  }

  /** Without a parent, it takes the subproblems for any predecessor. */
  StageVariants<Subproblem<H>> subproblems(Node node, int parent) {
    int before =
        parent != Task.NO_PARENT
            ? problem.graph().owner(problem.node(parent)).index()
            : node.predecessors().isEmpty()
                ? Task.NO_PARENT
                : problem.graph().owner(node.predecessors().get(0)).index();
    CostToGo incoming = before == Task.NO_PARENT ? none : policy.costsToGo().get(before);
    CostToGo outgoing = policy.costsToGo().get(node.index());
    int revision = incoming.revision() + outgoing.revision();
    return built
        .compute(
            new Key(node.index(), before),
            (key, known) -> {
              if (known != null && known.revision() == revision) {
                return known;
              }
              Optional.ofNullable(known).ifPresent(old -> old.problems().close());
              return new Built<>(
                  StageVariants.<Subproblem<H>>of(
                      stages.apply(node.stage()),
                      stage -> {
                        var draft =
                            new StageDraft(
                                snapshot, stage, scales, problem.context().solvers(), incoming);
                        return new Subproblem<>(
                            draft,
                            formulations.apply(node).build(draft),
                            policy.layout(),
                            outgoing,
                            problem.settings().searchLimits(snapshot));
                      },
                      subproblem -> subproblem),
                  revision);
            })
        .problems();
  }

  Task.Result run(Task task) {
    return task instanceof Task.Forward path ? follow(path) : tangents((Task.Backward) task);
  }

  /** How a path's decisions are found. Beyond the stages by plant, the relaxation will do. */
  SolveRequest request(Task.Forward task) {
    return task.state().length > 0
            || generators.get(task.generator()).followsRelaxation(task.number())
        ? SolveRequest.RELAXATION
        : SolveRequest.INCUMBENT;
  }

  /** The state that a path starts from. */
  double[] firstState(Task.Forward path) {
    return path.state().length > 0 ? path.state() : initial;
  }

  /** What the cuts after a node say at a state, in the next stage's money. */
  double futureCost(Node node, double[] state) {
    return Math.max(
        scales.floorFrom(node.stage().index() + 1), policy.costsToGo().get(node.index()).at(state));
  }

  double[] initialState() {
    return initial;
  }

  private SampledPath follow(Task.Forward task) {
    record Decision(double cost, double[] state, WarmStart start) {}
    SolveRequest request = request(task).preferringStorage();
    List<double[]> states = new ArrayList<>(List.of(firstState(task)));
    List<WarmStart> starts = new ArrayList<>();
    double cost = 0;
    double discount = 1;
    for (int step = 0; step < task.nodes().length; step++) {
      Node node = problem.node(task.nodes()[step]);
      int parent = step == 0 ? Task.NO_PARENT : task.nodes()[step - 1];
      boolean last = step == task.nodes().length - 1;
      StageVariants<Subproblem<H>> problems = subproblems(node, parent);
      problems.restart(task.starts().get(step));
      Decision decision =
          solve(
              problems,
              node,
              states.get(step),
              task.openings()[step],
              loaded ->
                  loaded.solve(
                      request,
                      solution ->
                          new Decision(
                              solution.stageCost() + (last ? costAfter(node, solution) : 0),
                              solution.outgoingState(),
                              loaded.warmStart())));
      discount *= step == 0 ? 1 : discount(problem.node(parent), node);
      cost += discount * decision.cost();
      states.add(decision.state());
      starts.add(decision.start());
    }
    return new SampledPath(
        task.nodes(), List.copyOf(states), List.copyOf(starts), cost, task.weight());
  }

  /** The discounted value of all that follows the last node of a path. */
  private double costAfter(Node node, Subproblem<H>.Solution solution) {
    return node.successors().isEmpty()
        ? solution.endValue()
        : snapshot.discountFactor() * solution.futureCost();
  }

  static double discount(Node from, Node to) {
    return from.successors().stream()
        .filter(edge -> edge.to() == to)
        .findFirst()
        .orElseThrow()
        .discount();
  }

  private Task.Tangents tangents(Task.Backward task) {
    Node node = problem.node(task.node());
    StageVariants<Subproblem<H>> problems = subproblems(node, task.parent());
    problems.restart(task.start());
    boolean bound = task.generator() == Task.Backward.BOUND;
    Function<Subproblem<H>, Tangent> tangent =
        bound
            ? loaded ->
                new Tangent(
                    loaded.solve(SolveRequest.bound(boundNodes(node))).bound(), new double[0])
            : task.firstState()
                ? generators.get(task.generator())::firstTangent
                : generators.get(task.generator())::tangent;
    // Plain loops, because a short run spends much of its time here before the JIT has caught up.
    int[] openings = task.openings();
    List<Tangent> each = new ArrayList<>(openings.length);
    double[] values = new double[openings.length];
    double[] probabilities = new double[openings.length];
    for (int j = 0; j < openings.length; j++) {
      each.add(solve(problems, node, task.state(), openings[j], tangent));
      values[j] = each.get(j).value();
      probabilities[j] = node.stage().openings().probability(openings[j]);
    }
    return new Task.Tangents(
        task.summed()
            ? List.of(Expectation.of(each, probabilities, problem.settings().risk()))
            : each,
        values,
        task.firstPart() && !bound
            ? policy.costsToGo().get(task.parent()).cuts().at(task.state())
            : Double.NaN);
  }

  /**
   * The first stage is searched once an iteration, and all that this search proves goes into the
   * bound. So it gets about one ordinary search's nodes for each two paths. A limit that the user
   * has set holds as it is.
   */
  private int boundNodes(Node node) {
    int nodes = problem.settings().searchLimits(snapshot).nodes();
    long share = (long) nodes * problem.paths() / (2 * node.stage().openings().count());
    return nodes != SearchLimits.defaultNodes(snapshot)
        ? nodes
        : (int) Math.max(nodes, Math.min(MOST_BOUND_NODES, share));
  }

  /** Loads a state and an opening, and solves them in some way. */
  <R> R solve(
      StageVariants<Subproblem<H>> problems,
      Node node,
      double[] state,
      int opening,
      Function<Subproblem<H>, R> how) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      int condition = node.stage().conditions().inOpening(opening);
      Subproblem<H> subproblem = problems.under(condition);
      subproblem.load(state, policy.layout().inflowsM3s(snapshot, node, opening, state), condition);
      return how.apply(subproblem);
    } catch (SolveException e) {
      throw e.at(
          "Training stage " + (node.stage().index() + 1) + ", opening " + (opening + 1),
          policy.layout().describe(snapshot, state));
    }
  }

  @Override
  public void close() {
    built.values().forEach(each -> each.problems().close());
  }
}
