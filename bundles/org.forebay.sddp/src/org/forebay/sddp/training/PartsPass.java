package org.forebay.sddp.training;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.SamplingScheme;
import org.forebay.sddp.TrialStates;
import org.forebay.sddp.parts.Part;

/** Adds cuts to the parts of the future cost. */
final class PartsPass {
  /**
   * A state of a part, and the node that left it.
   *
   * @param start a basis for the next node, where the part's own path has one
   */
  record Trial(int part, Node parent, double[] state, Optional<WarmStart> start) {}

  /** A new cut is compared with so many of those that its step has just added. */
  private static final int COMPARED_CUTS = 16;

  private final TrainingProblem<?> problem;
  private final List<Part<?>> parts;

  private final SamplingScheme sampling;
  private final double leastGain;

  /** By part and node, the basis of a recent solve. */
  private WarmStart[][] starts;

  PartsPass(TrainingProblem<?> problem, List<Part<?>> parts, SamplingScheme sampling) {
    this.problem = problem;
    this.parts = parts;

    this.sampling = sampling;
    leastGain = PartSolver.LEAST_GAIN * new Scales(problem.snapshot()).stageMoney();
    starts = new WarmStart[parts.size()][problem.graph().nodes().size()];
    Stream.of(starts).forEach(own -> Arrays.fill(own, WarmStart.COLD));
  }

  WarmStart[][] saved() {
    return Stream.of(starts).map(WarmStart[]::clone).toArray(WarmStart[][]::new);
  }

  void restore(WarmStart[][] saved) {
    starts = saved.length == starts.length ? saved : starts;
  }

  /** The index of the part with a role, if there is one. */
  OptionalInt indexOf(Part.Role role) {
    return IntStream.range(0, parts.size()).filter(k -> parts.get(k).role() == role).findFirst();
  }

  Part<?> part(int index) {
    return parts.get(index);
  }

  WarmStart start(int part, int node) {
    return starts[part][node];
  }

  /** The trial of the part with a role at a state of the whole, if there is such a part. */
  Stream<Trial> trial(Part.Role role, Node parent, double[] whole) {
    return indexOf(role).stream()
        .mapToObj(
            k -> new Trial(k, parent, parts.get(k).state(parent.index(), whole), Optional.empty()));
  }

  /**
   * Cuts the rivers and the system at the trial states that some forward paths have at a step. The
   * parts follow no paths of their own, since cuts gain more where the whole policy goes.
   *
   * @param firstNumber that of the first path, counted from the start of training
   * @param rules for a node, where its cuts are made
   */
  Batch at(
      int step, long firstNumber, List<SampledPath> paths, Function<Node, TrialStates.Rule> rules) {
    Map<Node, TrialStates.Rule> ruleOf = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (int k = 0; k < paths.size() && indexOf(Part.Role.RIVERS).isPresent(); k++) {
      SampledPath path = paths.get(k);
      if (step < path.nodes().length) {
        Node parent = problem.graph().owner(problem.node(path.nodes()[step - 1]));
        double[] state =
            ruleOf.computeIfAbsent(parent, rules).choose(firstNumber + k, path.states().get(step));
        trial(Part.Role.SYSTEM, parent, state).forEach(trials::add);
        trial(Part.Role.RIVERS, parent, state).forEach(trials::add);
      }
    }
    return cut(trials);
  }

  /** Makes and adds the cuts of each distinct trial. */
  Batch cut(List<Trial> trials) {
    record Key(int part, Node parent, StateKey state) {}
    Map<Key, Task.CutPart> distinct = new LinkedHashMap<>();
    for (Trial trial : trials) {
      distinct.putIfAbsent(
          new Key(trial.part(), trial.parent(), new StateKey(trial.state())),
          new Task.CutPart(
              trial.part(),
              trial.parent().index(),
              trial.state(),
              trial.parent().successors().stream()
                  .map(edge -> trial.start().orElse(starts[trial.part()][edge.to().index()]))
                  .toList()));
    }
    // Tasks of one part take about equally long, so in this order workers get equal shares.
    List<Task.CutPart> tasks =
        distinct.values().stream().sorted(Comparator.comparingInt(task -> -task.part())).toList();
    return Batch.of(tasks, Task.PartCuts.class, results -> add(tasks, results));
  }

  private void add(List<Task.CutPart> tasks, List<Task.PartCuts> results) {
    Map<Cuts, Deque<Cut>> added = new HashMap<>();
    for (int k = 0; k < tasks.size(); k++) {
      Task.CutPart task = tasks.get(k);
      Part<?> part = parts.get(task.part());
      List<Cuts> pools = part.pools(task.parent());
      for (Part.PoolCut own : results.get(k).cuts()) {
        Cuts pool = pools.get(own.pool());
        add(own, pool, added.computeIfAbsent(pool, key -> new ArrayDeque<>()));
      }
      List<Edge> edges = problem.node(task.parent()).successors();
      for (int e = 0; e < edges.size(); e++) {
        starts[task.part()][edges.get(e).to().index()] = results.get(k).starts().get(e);
        if (problem.followsOwnRisk(part)) {
          sampling.observe(edges.get(e).to(), results.get(k).costs()[e]);
        }
      }
    }
  }

  private void add(Part.PoolCut own, Cuts pool, Deque<Cut> latest) {
    double least = own.value() - leastGain;
    for (Cut other : latest) {
      if (other.at(own.state()) >= least) {
        return;
      }
    }
    pool.add(own.cut());
    latest.addLast(own.cut());
    if (latest.size() > COMPARED_CUTS) {
      latest.removeFirst();
    }
  }
}
