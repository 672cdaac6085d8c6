package org.forebay.method.lifted;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.stage.Modification;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.Tangent;

/**
 * Where one volume is the whole state, a single cut can follow the cost over all its range. Each
 * interval gets the highest line with its chord's slope, and each breakpoint the lower of its two
 * lines.
 */
final class WholeCurve {
  private WholeCurve() {}

  static Tangent below(Subproblem<CopiedState> problem) {
    CopiedState state = problem.hydraulics();
    double trial = problem.incomingState()[0];
    double attainable = problem.solve(SolveRequest.INCUMBENT).cost();
    double[] lines = state.lines(problem.snapshot());
    double[] costs = new double[lines.length];
    double[] values = new double[lines.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    try (Modification release = state::hold) {
      for (int n = 0; n < lines.length; n++) {
        state.releaseBetween(lines[n] - trial, lines[n] - trial, 0);
        costs[n] = problem.solve(SolveRequest.INCUMBENT).cost();
      }
      for (int n = 0; n + 1 < lines.length; n++) {
        double slope = (costs[n + 1] - costs[n]) / (lines[n + 1] - lines[n]);
        state.releaseBetween(lines[n] - trial, lines[n + 1] - trial, slope);
        double atTrial = problem.solve(SolveRequest.BOUND).bound();
        for (int end = n; end <= n + 1; end++) {
          values[end] = Math.min(values[end], atTrial + slope * (lines[end] - trial));
        }
      }
    }
    var curve = new PiecewiseLinear(lines, values);
    DoubleStream turns =
        state.breakpoints().stream()
            .mapToInt(point -> Arrays.binarySearch(lines, point.volumeHm3()))
            .mapToDouble(n -> curve.slope(n) - curve.slope(n - 1));
    return new Tangent(
        curve.at(trial),
        DoubleStream.concat(DoubleStream.of(curve.slope(0)), turns).toArray(),
        attainable);
  }
}
