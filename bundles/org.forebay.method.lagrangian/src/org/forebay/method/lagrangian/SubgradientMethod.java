package org.forebay.method.lagrangian;

import java.util.stream.DoubleStream;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/**
 * Starts from the prices of {@link FixedPricesMethod} and improves them by Polyak steps towards the
 * stage's optimum {@code w}: {@code λ += (w - L) d / |d|²}, with {@code d} the water imbalance. Its
 * cuts are the tightest of the three, and the most expensive.
 */
public final class SubgradientMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new Ascent(
        context.integerOption("steps"),
        context.numberOption("tolerance"),
        context.numberOption("progress"));
  }

  private static final class Ascent extends LagrangianCuts {
    /** Steps in a row without progress. One alone may just have jumped across the top. */
    private static final int MOST_MISSES = 3;

    private static final double PROMISING = 3;

    private final int steps;
    private final double tolerance;
    private final double progress;

    Ascent(int steps, double tolerance, double progress) {
      this.steps = steps;
      this.tolerance = tolerance;
      this.progress = progress;
    }

    @Override
    Tangent relaxed(Subproblem<WaterBalance> problem) {
      record Start(double cost, Prices prices) {}
      Start start =
          problem.solve(
              SolveRequest.INCUMBENT,
              solution -> new Start(solution.result().cost(), Prices.of(problem)));
      double target = start.cost();
      // Only the water's prices move. Other states are in other units, which would skew a step.
      Prices all = start.prices();
      double[] prices = all.water();
      // At the edge of the state space L keeps rising as a price runs away, so prices get a box.
      double limit =
          Math.max(
              problem.snapshot().violationCostPerHm3(),
              DoubleStream.of(prices).map(Math::abs).max().orElse(0));
      double root =
          release(problem, all)
              + problem.solve(
                  SolveRequest.RELAXATION,
                  solution -> {
                    solution.fixLagSlopes();
                    return solution.result().cost();
                  });
      Probe probe = probe(problem, all, SolveRequest.BOUND);
      Tangent best = tangent(problem, all, probe.value());
      // What branching added at the start says which later prices are too poor to be worth a
      // search.
      double reach = PROMISING * (probe.value() - root) + tolerance * Math.abs(target);
      double damping = 1;
      int misses = 0;
      for (int step = 0;
          step < steps
              && misses < MOST_MISSES
              && target - best.value() > tolerance * Math.abs(target);
          step++) {
        double[] imbalance = probe.imbalancesHm3();
        double norm = DoubleStream.of(imbalance).map(hm3 -> hm3 * hm3).sum();
        if (norm < 1e-18) {
          break;
        }
        double length = damping * (target - probe.value()) / norm;
        for (int i = 0; i < prices.length; i++) {
          prices[i] = Math.max(-limit, Math.min(limit, prices[i] + length * imbalance[i]));
        }
        double before = best.value();
        probe = probe(problem, all, SolveRequest.RELAXATION);
        if (probe.value() + reach >= before) {
          probe = probe(problem, all, SolveRequest.BOUND);
          best = probe.value() > before ? tangent(problem, all, probe.value()) : best;
        }
        misses = probe.value() - before > progress * Math.abs(target) ? 0 : misses + 1;
        // Where a duality gap keeps L below the target, full steps overshoot for ever.
        if (misses > 0) {
          damping /= 2;
        }
      }
      return best;
    }

    /** A lower bound on L at some prices, and the subgradient there. */
    private record Probe(double value, double[] imbalancesHm3) {}

    private static Probe probe(
        Subproblem<WaterBalance> problem, Prices prices, SolveRequest request) {
      double offset = release(problem, prices);
      return problem.solve(
          request,
          solution ->
              new Probe(offset + solution.result().bound(), problem.hydraulics().imbalancesHm3()));
    }
  }
}
