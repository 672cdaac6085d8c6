package org.forebay.method.lifted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cut;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.Tangent;

/**
 * Looks for the slopes whose cut is highest at one trial state, by a level method. Each evaluation
 * finds a state where the cut touches the cost. The next slopes are the nearest that would pass
 * below all such states and still reach a level.
 */
final class SlopeSearch implements AutoCloseable {
  /** A cut this close to the cost, as a share of it, is left as it is. */
  static final double CLOSE = 1e-5;

  /** The share of what might still be gained that a step aims for. */
  private static final double LEVEL = 0.8;

  /** The search ends once this share of the first gap is all that might be gained. */
  private static final double ENOUGH = 0.05;

  /** No step changes a slope, over its whole range, by more than this many times what it gains. */
  private static final double STEEPEST = 1e4;

  /** A cost, and the distance from the trial state to the state that has it. */
  private record Touch(double cost, double[] offset) {}

  private final Subproblem<CopiedState> problem;
  private final CopiedState state;
  private final Solvers solvers;
  private final double[] trial;

  /** Those of the linear relaxation. The search leaves them as they are. */
  private final double[] lagSlopes;

  private final List<Touch> touches = new ArrayList<>();
  private double[] best;
  private double value = Double.NEGATIVE_INFINITY;

  SlopeSearch(Subproblem<CopiedState> problem, Solvers solvers) {
    this.problem = problem;
    this.state = problem.hydraulics();
    this.solvers = solvers;
    this.trial = state.extend(problem.incomingState());
    this.best = new double[trial.length];
    if (problem.hasPast()) {
      lagSlopes =
          problem.solve(
              SolveRequest.RELAXATION,
              solution -> {
                double[] slopes = solution.stateSlopes();
                double[] prices = state.rowPrices();
                solution.fixLagSlopes();
                state.releaseInflows(prices, problem.inflowLeewayM3s());
                return Arrays.copyOfRange(slopes, state.copied(), slopes.length);
              });
    } else {
      lagSlopes = new double[0];
    }
  }

  /** Tries slopes, and keeps them if their cut is the highest so far. */
  void evaluate(double[] given) {
    double[] slopes = extended(given);
    // The bound, not an incumbent: a search cut short must still give a valid cut.
    keep(slopes, state.release(trial, slopes) + problem.solve(SolveRequest.BOUND).bound());
  }

  private void keep(double[] slopes, double reached) {
    if (reached > value) {
      value = reached;
      best = slopes;
    }
  }

  /** The same, and learns for later steps where the cut touches the cost. */
  void probe(double[] given) {
    double[] slopes = extended(given);
    double shift = state.release(trial, slopes);
    touches.add(
        problem.solve(
            SolveRequest.BOUND,
            solution -> {
              double reached = shift + solution.result().bound();
              keep(slopes, reached);
              double[] offset = state.copy(trial);
              Arrays.setAll(offset, k -> offset[k] - trial[k]);
              return new Touch(reached + new Cut(0, slopes).at(offset), offset);
            }));
  }

  private double[] extended(double[] given) {
    double[] slopes = Arrays.copyOf(given, trial.length);
    System.arraycopy(lagSlopes, 0, slopes, state.copied(), lagSlopes.length);
    return slopes;
  }

  boolean isCloseTo(double cost) {
    return cost - value <= CLOSE * Math.abs(cost);
  }

  /** Improves the first {@code count} slopes, towards the cost of a decision at the trial state. */
  void improve(int count, double attainable, int steps) {
    double ceiling = attainable;
    double least = Math.max(CLOSE * Math.abs(attainable), ENOUGH * (attainable - value));
    int left = steps;
    while (left > 0 && ceiling - value > least + Double.MIN_NORMAL) {
      double wanted = LEVEL * (ceiling - value);
      double[] slopes = best.clone();
      double share = project(slopes, count, wanted);
      if (share < 0.99) {
        ceiling = value + share * wanted;
      } else {
        probe(slopes);
        left--;
      }
    }
  }

  /**
   * Moves slopes as little as promises a gain. Returns the share of the gain that any could
   * promise.
   */
  private double project(double[] slopes, int count, double gain) {
    double[] ranges = state.ranges(trial.length);
    try (ScaledLp lp = solvers.newLp(1)) {
      // In units of the gain: its share, then each slope's rise and fall over its whole range.
      int share = lp.addColumn(0, 1, -STEEPEST, 1);
      for (int k = 0; k < 2 * count; k++) {
        lp.addColumn(0, STEEPEST, 1, 1);
      }
      for (Touch touch : touches) {
        Terms terms = Terms.of(share, 1);
        for (int k = 0; k < count; k++) {
          if (ranges[k] > 0 && Math.abs(touch.offset()[k]) > 1e-8 * ranges[k]) {
            double reach = touch.offset()[k] / ranges[k];
            terms.append(2 * k + 1, reach).append(2 * k + 2, -reach);
          }
        }
        double room = touch.cost() - new Cut(value, slopes).at(touch.offset());
        lp.addRow(-ScaledLp.INFINITY, terms, Math.max(0, room / gain), 1);
      }
      lp.solveFeasible();
      for (int k = 0; k < count; k++) {
        if (ranges[k] > 0) {
          slopes[k] += gain * (lp.value(2 * k + 1) - lp.value(2 * k + 2)) / ranges[k];
        }
      }
      return lp.value(share);
    }
  }

  /** The number of slopes, with those of the breakpoints. */
  int size() {
    return trial.length;
  }

  Tangent tangent(double attainable) {
    return new Tangent(value, best, Math.max(value, attainable));
  }

  @Override
  public void close() {
    state.hold();
  }
}
