package org.forebay.report.tally;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.method.InflowSource;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Summary;

/** Each scenario's total cost, kept so that methods can be compared scenario by scenario. */
public final class CostSample {
  private final double[] costs;
  private final boolean exact;
  private final InflowSource source;
  private final Snapshot snapshot;
  private final Scenarios scenarios;
  private final double[] controlled;

  /**
   * By stage, the mean amount by which its LP relaxation exceeds the future cost that the previous
   * stage's cuts predicted.
   */
  private final double[] shortfalls;

  private double mean;

  private double searchGap;

  public CostSample(Scenarios scenarios) {
    costs = new double[scenarios.count()];
    exact = scenarios.exact();
    this.scenarios = scenarios;
    controlled = new double[costs.length];
    shortfalls = new double[scenarios.snapshot().studyStages().size()];
    source = scenarios.source();
    snapshot = scenarios.snapshot();
  }

  public void add(Trajectory trajectory) {
    costs[trajectory.scenario()] = trajectory.cost();

    controlled[trajectory.scenario()] = trajectory.cost() - trajectory.control();
    for (int t = 1; t < shortfalls.length; t++) {
      Dispatch own = trajectory.stages().get(t);
      shortfalls[t] +=
          trajectory.probability()
              * snapshot.discount(t)
              * (own.relaxed() - own.control() - trajectory.stages().get(t - 1).future());
    }
    mean += trajectory.probability() * trajectory.cost();
    searchGap +=
        trajectory.probability()
            * trajectory.stages().stream().mapToDouble(Dispatch::searchGap).average().orElse(0);
  }

  public Summary.Simulation summary(double seconds, Optional<Certificate> certificate) {
    double[] estimates = controlledCosts();
    return new Summary.Simulation(
        costs.length,
        exact,
        mean,
        standardError(costs),
        searchGap,
        seconds,
        Arrays.equals(estimates, costs) || exact ? mean : StatUtils.mean(estimates),
        standardError(estimates),
        source.id(),
        snapshot.periodicStages() > 0,
        new Scales(snapshot).costScale(),
        DoubleStream.of(shortfalls).map(each -> Math.max(0, each)).sum(),
        certificate.isPresent() ? certificate.get() : null);
  }

  /** Each scenario's total cost. */
  public double[] costs() {
    return costs.clone();
  }

  /** Each scenario's cost, corrected by the control variate. The controlled cost is their mean. */
  public double[] controlledCosts() {
    return scenarios.stratified(controlled);
  }

  /** Compares results with their samples, which are of the same scenarios. */
  public static Comparison compare(List<MethodResult> results, List<CostSample> samples) {
    CostSample best = Collections.min(samples, Comparator.comparingDouble(sample -> sample.mean));
    return new Comparison(
        IntStream.range(0, results.size())
            .mapToObj(
                k -> {
                  CostSample sample = samples.get(k);
                  double[] differences =
                      IntStream.range(0, best.costs.length)
                          .mapToDouble(s -> sample.costs[s] - best.costs[s])
                          .toArray();
                  return new Comparison.Entry(
                      results.get(k), sample.mean - best.mean, sample.standardError(differences));
                })
            .toList());
  }

  private double standardError(double[] values) {
    return exact ? 0 : Math.sqrt(StatUtils.variance(values) / values.length);
  }
}
