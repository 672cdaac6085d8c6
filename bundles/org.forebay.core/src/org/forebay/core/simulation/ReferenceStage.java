package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.simulation.Dispatch.AreaDispatch;
import org.forebay.core.simulation.Dispatch.BlockDispatch;
import org.forebay.core.simulation.Dispatch.PlantDispatch;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.stage.Network;
import org.forebay.core.stage.PlantColumns;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.ThermalUnits;
import org.forebay.core.stage.Turbines;
import org.forebay.core.stage.Violation;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.stage.WaterBalance;

/** One stage of the reference model under a policy. */
public final class ReferenceStage implements AutoCloseable {
  private static final List<Violation> VIOLATIONS = List.of(Violation.values());

  /** Less than this share of a plant's water in a stage is rounding, not a violation. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Snapshot snapshot;
  private final Stage stage;
  private final Scales scales;
  private final List<List<Terms>> thermals;
  private final StageProblem<WaterBalance> problem;

  public ReferenceStage(StageDraft draft, Policy policy, SearchLimits limits) {
    snapshot = draft.snapshot();
    stage = draft.stage();
    scales = draft.scales();
    FutureCost future = policy.stages().get(stage.index());
    var water = new WaterBalance(draft, Turbines::exact);
    if (!future.isEmpty()) {
      water.useFeatures(policy.features());
    }
    thermals = ThermalUnits.addLinked(draft);
    problem = new StageProblem<>(draft, water, policy, limits);
  }

  public StageProblem<WaterBalance> problem() {
    return problem;
  }

  /** How a stage was operated, and the state that the next starts from. */
  record Step(Dispatch dispatch, double[] nextState) {}

  /**
   * The decision depends on the arguments alone, so scenarios that share a past share it too.
   *
   * @param drawn the opening that the inflows are of, if its luck is wanted
   */
  Step operate(WarmStart start, double[] state, double[] inflows, OptionalInt drawn) {
    problem.restart(start);
    double luck =
        drawn.isPresent()
            ? Luck.of(
                problem,
                state,
                stage.openings(),
                opening -> instead(inflows, drawn.getAsInt(), opening),
                drawn.getAsInt())
            : 0;
    problem.load(state, inflows);
    double gap = problem.decide(true);
    double[] prices = problem.hydraulics().prices();
    double[] end = problem.outgoingState();
    int reservoirs = problem.hydraulics().stateColumns().length;
    int units = reservoirs + UnitFeature.all(snapshot).size();
    for (int k = reservoirs; k < units; k++) {
      end[k] = Math.rint(end[k]);
    }
    return new Step(
        new Dispatch(
            problem.stageCost(),
            gap,
            Arrays.copyOf(end, reservoirs),
            Arrays.copyOfRange(end, reservoirs, units),
            luck,
            snapshot.hydros().stream()
                .map(plant -> plant(plant, inflows[plant.index()], -prices[plant.index()]))
                .toList(),
            IntStream.range(0, stage.blocks().size()).mapToObj(this::block).toList()),
        end);
  }

  /** The inflows of another opening after the same past. */
  private double[] instead(double[] inflows, int drawn, int other) {
    double[] flows = stage.openings().flowsM3s(other).clone();
    Arrays.setAll(flows, i -> flows[i] + (inflows[i] - stage.openings().flowsM3s(drawn)[i]));
    return flows;
  }

  private PlantDispatch plant(HydroPlant plant, double inflow, double waterValue) {
    PlantColumns columns = problem.hydraulics().plant(plant.index());
    double[] missed = new double[VIOLATIONS.size()];
    for (Violation kind : VIOLATIONS) {
      double hm3 = columns.missedHm3(kind);
      missed[kind.ordinal()] =
          hm3 > NEGLIGIBLE * scales.flowM3s(plant) * stage.hm3PerM3s() ? hm3 : 0;
    }
    double turbined = columns.turbinedM3s();
    return new PlantDispatch(
        inflow,
        columns.volumeHm3(),
        turbined,
        Math.max(0, columns.outflowM3s() - turbined),
        columns.meanMw(),
        waterValue,
        columns.evaporatedHm3(),
        missed);
  }

  private BlockDispatch block(int b) {
    Network network = problem.network();
    int areas = snapshot.areas().size();
    double[] hydro = new double[areas];
    double[] thermal = new double[areas];
    double[] imports = new double[areas];
    double[] units = new double[thermals.size()];
    double[] flows = new double[snapshot.links().size()];
    for (HydroPlant plant : snapshot.hydros()) {
      hydro[plant.area()] += problem.hydraulics().plant(plant.index()).blockMw(b);
    }
    for (ThermalUnit unit : snapshot.thermals()) {
      units[unit.index()] = problem.value(thermals.get(unit.index()).get(b));
      thermal[unit.area()] += units[unit.index()];
    }
    for (Line link : snapshot.links()) {
      flows[link.index()] = network.flowMw(link.index(), b);
      imports[link.to()] += flows[link.index()];
      imports[link.from()] -= flows[link.index()];
    }
    return new BlockDispatch(
        units,
        flows,
        IntStream.range(0, areas)
            .mapToObj(
                a ->
                    new AreaDispatch(
                        stage.blocks().get(b).demandMw()[a],
                        hydro[a],
                        thermal[a],
                        network.deficitMw(a, b),
                        imports[a],
                        network.surplusMw(a, b),
                        network.marginalCostPerMwh(a, b)))
            .toList());
  }

  @Override
  public void close() {
    problem.close();
  }
}
