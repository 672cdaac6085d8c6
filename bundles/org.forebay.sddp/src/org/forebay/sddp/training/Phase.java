package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SamplingScheme;
import org.forebay.sddp.Visit;
import org.forebay.sddp.parts.Part;

/** The training of one policy on one fit of the model. Most methods have a single phase. */
final class Phase<H extends Hydraulics> implements AutoCloseable {
  /** How many of another training's paths a warm start cuts along. */
  private static final int WARM_START_PATHS = 32;

  /** See {@link #forWholeCuts}. */
  private static final int WHOLE_CUTS_EVERY = 4;

  /** The paths that the model is fitted to, if any. */
  final List<Visit> fit;

  final Formulation<H> formulation;
  final Policy policy;
  final TaskRunner<H> runner;
  final BackwardPass backward;
  final PartsPass parts;
  final Optional<AggregatedPass> aggregated;
  private final TrainingProblem<H> problem;
  private final List<CutGenerator<H>> generators;
  private final PathSampler sampler;
  private final PathHistory history;

  Phase(
      TrainingProblem<H> problem,
      List<Visit> fit,
      SamplingScheme sampling,
      PathHistory history,
      BooleanSupplier stopped) {
    this.problem = problem;
    this.fit = fit;
    this.history = history;
    formulation = problem.fittedTo(fit);
    generators = formulation.cutGenerators();
    policy = problem.emptyPolicy();
    sampler = new PathSampler(problem, sampling);
    runner = new TaskRunner<>(problem, formulation, fit, policy, stopped);
    backward = new BackwardPass(problem, generators, policy, runner, sampling, history);
    parts = new PartsPass(problem, problem.parts(formulation, policy), sampling);
    aggregated = problem.hybrid().map(own -> new AggregatedPass(problem, runner, parts, sampler));
  }

  /**
   * One iteration: forward passes and backward passes, in as many rounds as the cut generator asks
   * for. Returns a figure for each path, whose expectation is the policy's cost.
   */
  SummaryStatistics iterate(int iteration, int generator, int pathsToKeep) {
    var costs = new SummaryStatistics();
    int paths = problem.paths();
    // Weights have an expectation of 1, so any base that is known beforehand keeps the mean
    // unbiased.
    double base = history.leastCost();
    int rounds = Math.max(1, paths / Math.max(1, generators.get(generator).pathsPerRound(paths)));
    aggregated.ifPresent(AggregatedPass::prepare);
    for (long round = 0; round < rounds; round++) {
      List<Task.Forward> draws =
          draw(
              iteration,
              generator,
              (int) (round * paths / rounds),
              (int) ((round + 1) * paths / rounds));
      List<SampledPath> byPlant =
          runner.run(
              draws.stream().map(draw -> draw.until(problem.byPlantSteps())).toList(),
              SampledPath.class);
      List<SampledPath> sampled =
          aggregated.map(own -> own.run(iteration, draws, byPlant)).orElse(byPlant);
      sampled.forEach(
          path -> costs.addValue(path.cost() + (path.weight() - 1) * (path.cost() - base)));
      goBack(draws.get(0).number(), sampled, forWholeCuts(draws, sampled), generator);
      history.add(sampled, pathsToKeep);
    }
    return costs;
  }

  /**
   * A stage's ordinary cuts and the cuts of its parts read only later stages, so they are made side
   * by side.
   */
  private void goBack(
      long firstNumber, List<SampledPath> paths, List<SampledPath> forWhole, int generator) {
    for (int step = SampledPath.mostSteps(paths) - 1; step > 0; step--) {
      int own = step;
      List<Batch> batches = new ArrayList<>(backward.at(step, forWhole, generator));
      batches.add(
          parts.at(
              step,
              firstNumber,
              paths,
              node -> backward.rule(policy.costsToGo().get(node.index()), own)));
      runner.run(batches);
    }
  }

  /**
   * Before a large hybrid horizon with rivers, the sum of parts is nearly always above the ordinary
   * cuts, so few paths get those.
   */
  private List<SampledPath> forWholeCuts(List<Task.Forward> draws, List<SampledPath> paths) {
    boolean few =
        aggregated.isPresent()
            && parts.indexOf(Part.Role.RIVERS).isPresent()
            && !problem.tuning().smallTree();
    return IntStream.range(0, paths.size())
        .filter(k -> !few || draws.get(k).number() % WHOLE_CUTS_EVERY == 0)
        .mapToObj(paths::get)
        .toList();
  }

  /**
   * Draws some of an iteration's paths. Each starts from the solutions of a path of the round
   * before.
   */
  List<Task.Forward> draw(int iteration, int generator, int first, int end) {
    List<SampledPath> last = history.saved().last();
    return IntStream.range(first, end)
        .mapToObj(
            path -> {
              PathSampler.Draw draw = sampler.draw(iteration, path);
              List<WarmStart> starts = SampledPath.startsFor(draw.nodes(), last, path - first);
              return new Task.Forward(
                  generator,
                  (long) iteration * problem.paths() + path,
                  draw.nodes(),
                  draw.openings(),
                  starts,
                  draw.weight(),
                  new double[0]);
            })
        .toList();
  }

  /** By how much the cuts fall short along further paths, under the risk-adjusted weights. */
  double[] shortfalls(int iteration, int generator, int paths) {
    List<Task.Forward> draws = draw(iteration, generator, 0, paths);
    List<SampledPath> byPlant =
        runner.run(
            draws.stream()
                .map(draw -> new Task.Shortfall(draw.until(problem.byPlantSteps())))
                .toList(),
            SampledPath.class);
    double[] sums = byPlant.stream().mapToDouble(SampledPath::cost).toArray();
    return aggregated
        .map(own -> MathArrays.ebeAdd(sums, own.shortfalls(draws, byPlant)))
        .orElse(sums);
  }

  double lowerBound() {
    return backward.lowerBound(history.saved().last().get(0));
  }

  /** Gives an empty policy its first cuts, along the paths that the model was fitted to. */
  void cutAlongKept(int generator) {
    aggregated.ifPresent(AggregatedPass::prepare);
    backward.run(history.saved().kept(), generator);
    history.forgetStarts();
  }

  /**
   * Cuts along another training's last paths. Where the reservoirs are the whole state, its recent
   * paths serve, which are more.
   */
  void cutAlong(PathHistory.Saved other) {
    boolean wholeStates =
        policy.layout().size() == policy.features().size() && !other.recent().isEmpty();
    List<StateVariable> ranges = policy.layout().variables(problem.snapshot());
    // A recent path has no record of its nodes, so it takes those of a drawn path.
    int[] nodes = sampler.draw(0, 0).nodes();
    Stream<SampledPath> paths =
        !wholeStates
            ? other.last().stream().map(path -> path.within(ranges))
            : other.recent().stream()
                .skip(Math.max(0, other.recent().size() - WARM_START_PATHS))
                .map(
                    visit ->
                        new SampledPath(
                            Arrays.copyOf(
                                nodes, Math.min(nodes.length, visit.reservoirs().size() - 1)),
                            visit.reservoirs(),
                            List.of(),
                            visit.cost(),
                            1));
    backward.run(paths.map(SampledPath::cold).toList(), 0);
  }

  @Override
  public void close() {
    runner.close();
  }
}
