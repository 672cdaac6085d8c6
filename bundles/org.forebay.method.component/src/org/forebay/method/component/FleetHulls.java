package org.forebay.method.component;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.search.Relaxation;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.search.StageSearch;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.ThermalUnits;

/**
 * One convex cost curve in place of the thermal units of each area that has commitment. A unit
 * whose output another component reads stays by itself.
 */
final class FleetHulls implements Commitment {
  private static final SearchLimits LIMITS = new SearchLimits(1e-9, 5000);

  /** The units of an area as they are in one block. Equal fleets share a curve. */
  private record Fleet(int area, List<ThermalLimits> limits) {}

  private final Snapshot snapshot;
  private final Solvers solvers;
  private final int samples;
  private final Map<Fleet, PiecewiseLinear> curves = new ConcurrentHashMap<>();

  FleetHulls(Snapshot snapshot, Solvers solvers, int samples) {
    this.snapshot = snapshot;
    this.solvers = solvers;
    this.samples = samples;
  }

  @Override
  public void build(StageDraft draft) {
    snapshot.thermals().stream()
        .filter(this::isRead)
        .forEach(unit -> ThermalUnits.addRelaxed(draft, unit));
    for (int area = 0; area < snapshot.areas().size(); area++) {
      List<ThermalUnit> units = unitsOf(area);
      if (units.stream().noneMatch(ThermalUnit::commitment)) {
        units.forEach(unit -> ThermalUnits.addRelaxed(draft, unit));
        continue;
      }
      for (int b = 0; b < snapshot.blocks().size(); b++) {
        LoadBlock block = draft.stage().blocks().get(b);
        int index = b;
        var fleet =
            new Fleet(
                area, units.stream().map(unit -> block.thermals().get(unit.index())).toList());
        addCurve(
            draft, area, b, curves.computeIfAbsent(fleet, key -> fit(sample(draft, key, index))));
      }
    }
  }

  private List<ThermalUnit> unitsOf(int area) {
    return snapshot.thermals().stream()
        .filter(unit -> unit.area() == area && !isRead(unit))
        .toList();
  }

  private boolean isRead(ThermalUnit unit) {
    return snapshot.assets().survey().isRead(unit.thing(), Columns.GENERATION.name());
  }

  private static void addCurve(StageDraft draft, int area, int block, PiecewiseLinear costPerHour) {
    if (costPerHour.x(0) > 0) {
      draft.addSupply(
          area, block, costPerHour.x(0), costPerHour.x(0), costPerHour.y(0) / costPerHour.x(0));
    }
    for (int k = 0; k + 1 < costPerHour.size(); k++) {
      draft.addSupply(
          area, block, 0, costPerHour.x(k + 1) - costPerHour.x(k), costPerHour.slope(k));
    }
  }

  /** The fleet's least cost an hour at evenly spaced outputs, without those that it cannot give. */
  private PiecewiseLinear sample(StageDraft stage, Fleet fleet, int block) {
    var draft = new StageDraft(snapshot, stage.stage().only(block), stage.scales(), solvers);
    double least = 0;
    double most = 0;
    for (ThermalUnit unit : unitsOf(fleet.area())) {
      ThermalLimits limits = draft.stage().blocks().get(0).thermals().get(unit.index());
      ThermalUnits.addExact(draft, unit);
      least += unit.commitment() ? 0 : limits.minMw();
      most += limits.minMw() > limits.maxMw() ? 0 : limits.maxMw();
    }
    var costs = new TreeMap<Double, Double>();
    try (ScaledLp lp = draft.lp()) {
      if (most == 0) {
        return new PiecewiseLinear(new double[1], new double[1]);
      }
      int total = lp.addRow(0, draft.supply(fleet.area(), 0), 0);
      var search = new StageSearch(Relaxation.of(lp), draft.choices(), LIMITS);
      for (double output : PiecewiseLinear.evenly(least, most, samples)) {
        lp.setRowBounds(total, output, output);
        double cost = search.solve().cost();
        if (Double.isFinite(cost)) {
          costs.put(output, cost / draft.stage().hours());
        }
      }
    }
    return new PiecewiseLinear(
        costs.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        costs.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static PiecewiseLinear fit(PiecewiseLinear sampled) {
    PiecewiseLinear hull = sampled.convexEnvelope();
    double products =
        DoubleStream.of(sampled.xs()).map(output -> sampled.at(output) * hull.at(output)).sum();
    double squares =
        DoubleStream.of(sampled.xs()).map(output -> hull.at(output) * hull.at(output)).sum();
    return PiecewiseLinear.through(
        hull.xs(), output -> (products > 0 ? products / squares : 1) * hull.at(output));
  }
}
