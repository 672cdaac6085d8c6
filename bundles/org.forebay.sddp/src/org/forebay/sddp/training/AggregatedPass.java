package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.graph.Node;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.parts.Part;
import org.forebay.sddp.strategy.MonteCarlo;

/**
 * Trains the aggregated stages of a {@link Hybrid} horizon. Their paths start where the paths by
 * plant end, at the joint.
 *
 * <p>A few paths go on by plant instead, as a simulation will. They show where single rivers go,
 * and so give the rivers' parts their trial states.
 */
final class AggregatedPass {
  /** The aggregated stages get so many rounds of their own before the first path by plant. */
  private static final int FIRST_ROUNDS = 12;

  private static final int FIRST_PATHS = 8;

  /** One path in so many also goes on by plant. */
  private static final int BY_PLANT_EVERY = 8;

  /**
   * Aggregated stages are cheap, so on a large tree each path by plant goes on in so many further
   * ways.
   */
  private static final int FURTHER_PATHS = 2;

  private final TrainingProblem<?> problem;
  private final TaskRunner<?> runner;
  private final PartsPass parts;
  private final PathSampler sampler;

  /** It draws with the real probabilities, as a simulation does. */
  private final PathSampler plainSampler;

  private final int index;
  private final int joint;
  private final Node lastByPlant;

  /** The last path that went on by plant, if any has. */
  private List<SampledPath> lastContinued = List.of();

  AggregatedPass(
      TrainingProblem<?> problem, TaskRunner<?> runner, PartsPass parts, PathSampler sampler) {
    this.problem = problem;
    this.runner = runner;
    this.parts = parts;
    this.sampler = sampler;
    plainSampler = new PathSampler(problem, new MonteCarlo());
    index = parts.indexOf(Part.Role.AGGREGATED).orElseThrow();
    joint = problem.byPlantSteps();
    lastByPlant = problem.node(joint - 1);
  }

  List<SampledPath> saved() {
    return lastContinued;
  }

  void restore(List<SampledPath> saved) {
    lastContinued = saved;
  }

  private Cuts cutsAtJoint() {
    return parts.part(index).pools(lastByPlant.index()).get(0);
  }

  /**
   * Gives the joint its first cuts, unless it has some. The paths start from the initial storage
   * after mean inflows.
   */
  void prepare() {
    if (cutsAtJoint().size() > 0 || problem.tuning().smallTree()) {
      return;
    }
    StateLayout layout = problem.layout();
    double[] state = layout.initial(problem.snapshot());
    layout
        .meanPast(problem.snapshot(), joint)
        .ifPresent(
            past ->
                System.arraycopy(past, 0, state, layout.start(StateLayout.Part.LAGS), past.length));
    for (int round = 0; round < FIRST_ROUNDS; round++) {
      int first = -(round + 1) * FIRST_PATHS;
      train(
          IntStream.range(first, first + FIRST_PATHS)
              .mapToObj(path -> aggregated(sampler.task(0, path), state))
              .toList(),
          List.of(byPlant(plainSampler.task(0, first), state)),
          List.of());
    }
  }

  /**
   * Continues some paths from the joint and adds cuts along them.
   *
   * @param draws whole paths
   * @param paths those as far as the joint
   * @return the same paths, whose costs now follow the aggregated stages rather than their cuts
   */
  List<SampledPath> run(int iteration, List<Task.Forward> draws, List<SampledPath> paths) {
    List<double[]> ends = paths.stream().map(path -> path.states().get(joint)).toList();
    List<Task.Forward> aggregated = new ArrayList<>();
    List<Task.Forward> byPlant = new ArrayList<>();
    IntStream.range(0, paths.size())
        .forEach(k -> aggregated.add(aggregated(draws.get(k), ends.get(k))));
    for (int k = 0; k < paths.size(); k++) {
      int path = (int) (draws.get(k).number() % problem.paths());
      for (int more = 1; more <= FURTHER_PATHS && !problem.tuning().smallTree(); more++) {
        aggregated.add(
            aggregated(sampler.task(iteration, path + (1 + more) * problem.paths()), ends.get(k)));
      }
      if (draws.get(k).number() % BY_PLANT_EVERY == 0) {
        byPlant.add(byPlant(plainSampler.task(iteration, path + problem.paths()), ends.get(k)));
      }
    }
    double floor = new Scales(problem.snapshot()).floorFrom(joint);
    double[] expected =
        aggregated.stream()
            .limit(paths.size())
            .mapToDouble(task -> Math.max(floor, cutsAtJoint().at(task.state())))
            .toArray();
    List<SampledPath> followed = train(aggregated, byPlant, ends);
    return IntStream.range(0, paths.size())
        .mapToObj(
            k ->
                paths
                    .get(k)
                    .costing(
                        problem.snapshot().discount(joint)
                            * (followed.get(k).cost() - expected[k])))
        .toList();
  }

  private Task.Forward aggregated(Task.Forward draw, double[] whole) {
    return draw.from(
        joint,
        parts.part(index).state(lastByPlant.index(), whole),
        node -> parts.start(index, node));
  }

  private Task.Forward byPlant(Task.Forward draw, double[] whole) {
    return draw.from(
        joint,
        whole,
        node ->
            lastContinued.isEmpty()
                ? WarmStart.COLD
                : lastContinued.get(0).startFor(node, node - joint));
  }

  /**
   * Follows both kinds of path and goes back along them. Returns the aggregated paths.
   *
   * @param ends further trial states for the rivers at the joint
   */
  private List<SampledPath> train(
      List<Task.Forward> aggregated, List<Task.Forward> byPlant, List<double[]> ends) {
    List<SampledPath> all =
        runner.run(
            Stream.<Task>concat(
                    byPlant.stream(), aggregated.stream().map(task -> new Task.OnPart(index, task)))
                .toList(),
            SampledPath.class);
    List<SampledPath> continued = all.subList(0, byPlant.size());
    List<SampledPath> followed = all.subList(byPlant.size(), all.size());
    lastContinued = continued.isEmpty() ? lastContinued : List.of(continued.get(0));
    for (int step = SampledPath.mostSteps(all) - 1; step >= 0; step--) {
      List<PartsPass.Trial> trials = new ArrayList<>();
      for (SampledPath path : followed) {
        if (step < path.nodes().length) {
          trials.add(
              new PartsPass.Trial(
                  index,
                  parent(path, step),
                  path.states().get(step),
                  Optional.of(path.starts().get(step))));
        }
      }
      for (SampledPath path : continued) {
        if (step < path.nodes().length) {
          parts
              .trial(Part.Role.AGGREGATED, parent(path, step), path.states().get(step))
              .forEach(trials::add);
          parts
              .trial(Part.Role.RIVERS, parent(path, step), path.states().get(step))
              .forEach(trials::add);
        }
      }
      if (step == 0) {
        ends.forEach(end -> parts.trial(Part.Role.RIVERS, lastByPlant, end).forEach(trials::add));
      }
      runner.run(List.of(parts.cut(trials)));
    }
    return followed;
  }

  private Node parent(SampledPath path, int step) {
    return problem.graph().owner(step == 0 ? lastByPlant : problem.node(path.nodes()[step - 1]));
  }

  /** By how much the aggregated cuts fall short along each of some paths from the joint. */
  double[] shortfalls(List<Task.Forward> draws, List<SampledPath> paths) {
    return runner
        .run(
            IntStream.range(0, paths.size())
                .mapToObj(
                    k ->
                        new Task.OnPart(
                            index,
                            new Task.Shortfall(
                                aggregated(draws.get(k), paths.get(k).states().get(joint)))))
                .toList(),
            SampledPath.class)
        .stream()
        .mapToDouble(path -> problem.snapshot().discount(joint) * path.cost())
        .toArray();
  }
}
