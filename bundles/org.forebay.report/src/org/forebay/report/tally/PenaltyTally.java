package org.forebay.report.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.Violation;
import org.forebay.report.result.Penalty;

/**
 * Collects what each soft limit costs: those of plants and assets, constraints, and surplus power.
 */
final class PenaltyTally {
  /** A smaller share of a stage's typical cost is rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final String SURPLUS = "surplus";

  /** One soft limit, with what it costs in a stage. */
  private record Limit(String name, String kind, ToDoubleBiFunction<Stage, Dispatch> cost) {}

  private final Snapshot snapshot;
  private final List<Limit> limits = new ArrayList<>();
  private final double negligible;
  private final double[] probabilities;
  private final double[] expectedCosts;

  PenaltyTally(Snapshot snapshot, ResultLayout layout) {
    this.snapshot = snapshot;
    negligible = NEGLIGIBLE * new Scales(snapshot).stageMoney();
    ResultLayout.Column missedHm3 = layout.column(Columns.VIOLATIONS, Columns.VIOLATION);
    for (HydroPlant plant : snapshot.hydros()) {
      for (Violation kind : Violation.values()) {
        limits.add(
            new Limit(
                plant.name(),
                kind.name().toLowerCase(Locale.ROOT),
                (stage, dispatch) -> {
                  double hm3 = missedHm3.at(dispatch, Columns.violation(plant.index(), kind));
                  return hm3 == 0
                      ? 0
                      : hm3 * price(snapshot.penalties(stage.hydros().get(plant.index())), kind);
                }));
      }
    }
    layout.tables().forEach(table -> addAssets(layout, table));
    ResultLayout.Column surplusMw = layout.column(Thing.AREAS, Columns.SURPLUS);
    IntStream.range(0, snapshot.areas().size())
        .forEach(
            area ->
                limits.add(
                    new Limit(
                        snapshot.areas().get(area),
                        SURPLUS,
                        (stage, dispatch) ->
                            snapshot.surplusCostPerMwh()
                                * IntStream.range(0, stage.blocks().size())
                                    .mapToDouble(
                                        b ->
                                            stage.blocks().get(b).hours()
                                                * surplusMw.at(dispatch, area, b))
                                    .sum())));
    probabilities = new double[limits.size()];
    expectedCosts = new double[limits.size()];
  }

  private static double price(Penalties prices, Violation kind) {
    return switch (kind) {
      case ADDED_WATER -> prices.addedWater();
      case WITHDRAWAL -> prices.withdrawal();
      case STORAGE_FLOOR, TURBINE_MIN, OUTFLOW_MIN, SPILL_MAX -> prices.softLimit();
    };
  }

  /**
   * An asset reports either what its misses cost, or the water that it misses at the case's
   * violation cost.
   */
  private void addAssets(ResultLayout layout, ResultLayout.Table table) {
    boolean priced = table.variables().contains(Columns.MISS_COST);
    if (priced || table.variables().contains(Columns.VIOLATION)) {
      ResultLayout.Column column =
          layout.column(table.name(), priced ? Columns.MISS_COST : Columns.VIOLATION);
      double price = priced ? 1 : snapshot.violationCostPerHm3();
      for (AssetRow row : snapshot.assets().rows(table.name())) {
        limits.add(
            new Limit(
                row.thing().name(),
                Thing.singular(table.name()) + (priced ? "" : "_min"),
                (stage, dispatch) -> price * column.at(dispatch, row.thing().index())));
      }
    }
  }

  void add(Trajectory trajectory) {
    double[] costs = new double[limits.size()];
    for (Stage stage : snapshot.studyStages()) {
      Dispatch dispatch = trajectory.stages().get(stage.index());
      Stage own = stage.under(dispatch.condition());
      double discount = snapshot.discount(stage.index());
      for (int k = 0; k < costs.length; k++) {
        double cost = limits.get(k).cost().applyAsDouble(own, dispatch);
        costs[k] += cost > negligible ? discount * cost : 0;
      }
    }
    for (int k = 0; k < costs.length; k++) {
      probabilities[k] += costs[k] > 0 ? trajectory.probability() : 0;
      expectedCosts[k] += trajectory.probability() * costs[k];
    }
  }

  /** Those that some scenario pays, the largest first. */
  List<Penalty> penalties() {
    return IntStream.range(0, limits.size())
        .filter(k -> expectedCosts[k] > 0)
        .mapToObj(
            k ->
                new Penalty(
                    limits.get(k).name(),
                    limits.get(k).kind(),
                    Math.min(1, probabilities[k]),
                    expectedCosts[k]))
        .sorted(Comparator.comparingDouble(penalty -> -penalty.expectedCost()))
        .toList();
  }

  /** The expected cost of all but the surplus. */
  double violations() {
    return penalties().stream()
        .filter(penalty -> !penalty.kind().equals(SURPLUS))
        .mapToDouble(Penalty::expectedCost)
        .sum();
  }
}
