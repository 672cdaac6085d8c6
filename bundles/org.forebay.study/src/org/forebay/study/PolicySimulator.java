package org.forebay.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.forebay.core.io.SettingName;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.simulation.ControlVariate;
import org.forebay.core.simulation.Persistence;
import org.forebay.core.simulation.ReferenceTrajectories;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Simulator;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Tuning;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.RecordedYears;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Summary;
import org.forebay.report.tally.CostSample;
import org.forebay.report.tally.InflowTally;
import org.forebay.report.tally.StageTally;
import org.forebay.store.TrajectorySink;
import org.forebay.store.result.EmptyEnd;
import org.forebay.store.result.Setup;
import org.forebay.store.result.SimulatedPolicy;
import org.forebay.store.result.TrainedPolicy;

/** Simulates one trained policy on the reference model. */
final class PolicySimulator {
  private static final String REGULARISED =
      "In simulation, decisions are steered towards the policy's usual storage by a regularisation term. Costs, prices and water values are reported without that term, and "
          + SettingName.mention(Tuning.REGULARISATION, "no")
          + " switches it off.";

  private final RunContext context;
  private final Snapshot snapshot;
  private final Settings settings;
  private final Monitor monitor;
  private final TrainedPolicy training;

  PolicySimulator(RunContext context, TrainedPolicy training) {
    this.context = context;
    this.training = training;
    snapshot = context.snapshot();
    settings = context.settings();
    monitor = context.monitor();
  }

  /** Simulates for the cost alone, and keeps nothing. */
  Summary.Simulation estimate() {
    Scenarios scenarios = Scenarios.of(snapshot, settings);
    var sample = new CostSample(scenarios);
    var solvers = new Solvers(context.solverChoice());
    run(references(solvers), scenarios, solvers, sample::add);
    return sample.summary(0, Optional.empty());
  }

  /**
   * Simulates in full. The scenarios go to the sink, and what they add up to goes to the results.
   *
   * @param sameCase whether the policy was trained on the case that is simulated
   * @param certificate present if the simulation is a test of a gap
   */
  void simulate(
      boolean sameCase, Optional<Certificate> certificate, MethodSink sink, Results results)
      throws IOException {
    Scenarios scenarios = Scenarios.of(snapshot, settings);
    var solvers = new Solvers(context.solverChoice());
    var sample = new CostSample(scenarios);
    var layout = new ResultLayout(snapshot);
    var tally = new StageTally(snapshot, layout);
    long startNanos = System.nanoTime();
    ReferenceTrajectories references = references(solvers);
    Optional<RecordedYears> recorded = onRecordedYears(references, layout);
    try (TrajectorySink tables = sink.openTables(scenarios, layout)) {
      run(
          references,
          scenarios,
          solvers,
          trajectory -> {
            sample.add(trajectory);
            tally.add(trajectory);
            Uncheck.accept(tables::add, trajectory);
          });
      tables.commit();
    }
    Summary.Simulation cost =
        sample.summary(Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3, certificate);
    context.reportSolverFault(solvers, sink);
    List<String> notes = references.isEmpty() ? List.of() : List.of(REGULARISED);
    notes.forEach(note -> monitor.notice(training.method() + ": " + note));
    Statistics statistics =
        tally.statistics(
            training.policy(),
            recorded,
            context.request().caseWarnings(),
            InflowTally.check(snapshot, settings.inflows() == InflowSource.SYNTHETIC));
    results.add(
        new SimulatedPolicy(
            training,
            Setup.of(snapshot, settings, solvers.mainBackend()),
            settings.inflows(),
            sameCase,
            cost,
            statistics,
            EmptyEnd.find(snapshot, statistics),
            notes),
        sample,
        sink);
  }

  /** The reference trajectories that regularisation pulls decisions towards. */
  private ReferenceTrajectories references(Solvers solvers) {
    return Simulator.trajectories(
        snapshot, settings, training.policy(), solvers, monitor::isCancelled);
  }

  private void run(
      ReferenceTrajectories references,
      Scenarios scenarios,
      Solvers solvers,
      Consumer<Trajectory> sink) {
    // The control variate needs extra solves, which pay off only where a bound can apply to the
    // cost.
    boolean controlled =
        !scenarios.exact()
            && scenarios.source() == InflowSource.OPENINGS
            && training.bound().isOnExpectedCost();
    new Simulator(
            scenarios,
            settings,
            controlled ? ControlVariate.Use.MEASURED : ControlVariate.Use.LEFT_OUT,
            monitor::isCancelled)
        .run(
            training.policy(),
            references,
            solvers,
            context.remote().map(remote -> remote.simulation(solvers)),
            sink.andThen(
                trajectory ->
                    monitor.simulated(
                        training.method(), trajectory.scenario() + 1, scenarios.count())));
  }

  /**
   * Simulates the recorded years, if they have a persistence that the simulated openings lack. They
   * are few, so no cluster is used.
   */
  private Optional<RecordedYears> onRecordedYears(
      ReferenceTrajectories references, ResultLayout layout) {
    OptionalDouble persistence =
        settings.inflows() == InflowSource.OPENINGS
            ? Persistence.ignoredBy(snapshot)
            : OptionalDouble.empty();
    if (persistence.isEmpty()) {
      return Optional.empty();
    }
    Scenarios years = Scenarios.of(snapshot, settings.withInflows(InflowSource.HISTORY));
    var sample = new CostSample(years);
    var tally = new StageTally(snapshot, layout);
    Consumer<Trajectory> sink = sample::add;
    new Simulator(years, settings, ControlVariate.Use.LEFT_OUT, monitor::isCancelled)
        .run(
            training.policy(),
            references,
            new Solvers(context.solverChoice()),
            Optional.empty(),
            sink.andThen(tally::add));
    return Optional.of(
        new RecordedYears(
            years.count(),
            persistence.getAsDouble(),
            tally.horizonRisk(),
            sample.summary(0, Optional.empty()).expectedCost()));
  }
}
