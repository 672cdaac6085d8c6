package org.forebay.method.lagrangian;

import java.util.stream.DoubleStream;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/**
 * Starts from the prices of {@link FixedPricesMethod} and improves them by Polyak steps towards the
 * stage's optimum {@code w}: {@code λ += (w - L) d / |d|²}, with {@code d} the water imbalance. Its
 * cuts are the tightest of the three, and the dearest.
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
    Tangent relaxed(StageProblem<WaterBalance> problem) {
      double target = problem.solveUnproven().cost();
      // Only the water's prices move. Other states are in other units, which would skew a step.
      Prices all = Prices.of(problem);
      double[] prices = all.water();
      // At the edge of the state space L keeps rising as a price runs away, so prices get a box.
      double limit =
          Math.max(
              problem.snapshot().violationCostPerHm3(),
              DoubleStream.of(prices).map(Math::abs).max().orElse(0));
      double root = relaxationAt(problem, all);
      Tangent best = evaluate(problem, all);
      double value = best.value();
      // What branching added at the start says which later prices are too poor to be worth a
      // search.
      double reach = PROMISING * (value - root) + tolerance * Math.abs(target);
      problem.revisitBound();
      double damping = 1;
      int misses = 0;
      for (int step = 0;
          step < steps
              && misses < MOST_MISSES
              && target - best.value() > tolerance * Math.abs(target);
          step++) {
        double[] imbalance = problem.hydraulics().imbalancesHm3();
        double norm = DoubleStream.of(imbalance).map(hm3 -> hm3 * hm3).sum();
        if (norm < 1e-18) {
          break;
        }
        double length = damping * (target - value) / norm;
        for (int i = 0; i < prices.length; i++) {
          prices[i] = Math.max(-limit, Math.min(limit, prices[i] + length * imbalance[i]));
        }
        double before = best.value();
        value = relaxationAt(problem, all);
        if (value + reach >= before) {
          Tangent searched = evaluate(problem, all);
          value = searched.value();
          if (value > before) {
            best = searched;
          }
          problem.revisitBound();
        }
        misses = value - before > progress * Math.abs(target) ? 0 : misses + 1;
        // Where a duality gap keeps L below the target, full steps overshoot for ever.
        if (misses > 0) {
          damping /= 2;
        }
      }
      return best;
    }

    private static double relaxationAt(StageProblem<WaterBalance> problem, Prices prices) {
      return release(problem, prices) + problem.relax();
    }
  }
}
