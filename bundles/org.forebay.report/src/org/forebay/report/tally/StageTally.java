package org.forebay.report.tally;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.PriceLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Violation;
import org.forebay.report.result.AssetBands;
import org.forebay.report.result.Band;
import org.forebay.report.result.InflowCheck;
import org.forebay.report.result.RecordedYears;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Statistics.MissedLimit;
import org.forebay.report.words.Figures;

/** Collects the {@link Statistics} of a simulation. */
public final class StageTally {
  /** A smaller share of the demand is rounding, not a deficit. */
  private static final double NEGLIGIBLE = 1e-7;

  private record Limit(int stage, int hydro, Violation kind) {}

  private final Snapshot snapshot;
  private final List<HydroPlant> reservoirs;
  private final int[] loadedAreas;
  private final List<List<Distribution>> storage;
  private final List<List<Distribution>> marginalCost;

  /** Empty unless the case has a floor or a cap. */
  private final List<List<Distribution>> limitedPrice;

  private final double[] demand;
  private final double[] hydro;
  private final double[] thermal;
  private final double[] deficit;
  private final double[] risk;
  private final Map<Limit, MissedLimit> missed =
      new TreeMap<>(
          Comparator.comparingInt(Limit::stage)
              .thenComparingInt(Limit::hydro)
              .thenComparing(Limit::kind));
  private final EnergyTally energy;
  private final CostTally costs;
  private final AssetTally assets;
  private final ResultLayout.Column volumes;
  private final ResultLayout.Column inflows;
  private final ResultLayout.Column violations;
  private final Areas areas;
  private double horizonRisk;

  /** The results of the areas. */
  private record Areas(
      ResultLayout.Column demand,
      ResultLayout.Column hydro,
      ResultLayout.Column thermal,
      ResultLayout.Column deficit,
      ResultLayout.Column price) {}

  public StageTally(Snapshot snapshot, ResultLayout layout) {
    volumes = layout.column(Thing.HYDROS, Columns.VOLUME);
    inflows = layout.column(Thing.HYDROS, Columns.INFLOW);
    violations = layout.column(Columns.VIOLATIONS, Columns.VIOLATION);
    areas =
        new Areas(
            layout.column(Thing.AREAS, Columns.DEMAND),
            layout.column(Thing.AREAS, Columns.HYDRO),
            layout.column(Thing.AREAS, Columns.THERMAL),
            layout.column(Thing.AREAS, Columns.DEFICIT),
            layout.column(Thing.AREAS, Columns.MARGINAL_COST));
    assets = new AssetTally(snapshot, layout);
    this.snapshot = snapshot;
    energy = new EnergyTally(snapshot);
    costs = new CostTally(snapshot, layout);
    int stages = snapshot.studyStages().size();
    reservoirs = snapshot.reservoirs();
    List<List<Tranche>> deficits = snapshot.stages().get(0).blocks().get(0).deficit();
    loadedAreas =
        IntStream.range(0, snapshot.areas().size())
            .filter(a -> !deficits.get(a).isEmpty() || deficits.stream().allMatch(List::isEmpty))
            .toArray();
    Supplier<List<Distribution>> series =
        () -> Stream.generate(Distribution::new).limit(stages).toList();
    storage =
        Stream.generate(series).limit(reservoirs.isEmpty() ? 0 : reservoirs.size() + 1).toList();
    marginalCost = Stream.generate(series).limit(loadedAreas.length).toList();
    limitedPrice =
        Stream.generate(series)
            .limit(snapshot.priceLimits().equals(PriceLimits.NONE) ? 0 : loadedAreas.length)
            .toList();
    demand = new double[stages];
    hydro = new double[stages];
    thermal = new double[stages];
    deficit = new double[stages];
    risk = new double[stages];
  }

  public void add(Trajectory trajectory) {
    costs.add(trajectory);
    boolean anyDeficit = false;
    for (int t = 0; t < demand.length; t++) {
      Dispatch dispatch = trajectory.stages().get(t);
      double[] volumesHm3 = volumes.all(dispatch);
      addStorage(t, volumesHm3, trajectory.probability());
      assets.add(t, dispatch, trajectory.probability());
      energy.add(t, volumesHm3, inflows.all(dispatch), trajectory.probability());
      anyDeficit |= addPower(t, dispatch, trajectory.probability());
      addViolations(t, dispatch, trajectory.probability());
    }
    if (anyDeficit) {
      horizonRisk += trajectory.probability();
    }
  }

  private void addStorage(int t, double[] volumesHm3, double probability) {
    double stored = 0;
    double room = 0;
    for (int k = 0; k < reservoirs.size(); k++) {
      HydroPlant plant = reservoirs.get(k);
      storage
          .get(k + 1)
          .get(t)
          .add(
              100 * (volumesHm3[plant.index()] - plant.volumeMinHm3()) / plant.usefulHm3(),
              probability);
      stored += volumesHm3[plant.index()] - plant.volumeMinHm3();
      room += plant.usefulHm3();
    }
    if (room > 0) {
      storage.get(0).get(t).add(100 * stored / room, probability);
    }
  }

  /** Returns whether the stage has a deficit. */
  private boolean addPower(int t, Dispatch dispatch, double probability) {
    boolean shed = false;
    double[] prices = new double[loadedAreas.length];
    double[] limited = new double[loadedAreas.length];
    for (int b = 0; b < snapshot.blocks().size(); b++) {
      double share = snapshot.stages().get(t).blocks().get(b).share();
      for (int a = 0; a < snapshot.areas().size(); a++) {
        double demandMw = areas.demand().at(dispatch, a, b);
        double deficitMw = areas.deficit().at(dispatch, a, b);
        demand[t] += probability * share * demandMw;
        hydro[t] += probability * share * areas.hydro().at(dispatch, a, b);
        thermal[t] += probability * share * areas.thermal().at(dispatch, a, b);
        deficit[t] += probability * share * deficitMw;
        shed |= deficitMw > NEGLIGIBLE * (1 + Math.abs(demandMw));
      }
      for (int k = 0; k < prices.length; k++) {
        double cost = areas.price().at(dispatch, loadedAreas[k], b);
        prices[k] += share * cost;
        limited[k] += share * snapshot.priceLimits().price(cost);
      }
    }
    for (int k = 0; k < prices.length; k++) {
      marginalCost.get(k).get(t).add(prices[k], probability);
    }
    for (int k = 0; k < limitedPrice.size(); k++) {
      limitedPrice.get(k).get(t).add(limited[k], probability);
    }
    if (shed) {
      risk[t] += probability;
    }
    return shed;
  }

  private void addViolations(int t, Dispatch dispatch, double probability) {
    for (HydroPlant plant : snapshot.hydros()) {
      for (Violation kind : Violation.values()) {
        double hm3 = violations.at(dispatch, Columns.violation(plant.index(), kind));
        if (hm3 > 0) {
          missed.merge(
              new Limit(t, plant.index(), kind),
              new MissedLimit(
                  plant.name(),
                  t + 1,
                  kind.name().toLowerCase(Locale.ROOT),
                  probability,
                  probability * hm3,
                  hm3),
              StageTally::sum);
        }
      }
    }
  }

  /** The misses of one limit in two sets of scenarios. */
  static MissedLimit sum(MissedLimit a, MissedLimit b) {
    return new MissedLimit(
        a.hydro(),
        a.stage(),
        a.kind(),
        a.probability() + b.probability(),
        a.expectedHm3() + b.expectedHm3(),
        Math.max(a.worstHm3(), b.worstHm3()));
  }

  /** The probability of any deficit in any stage. */
  public double horizonRisk() {
    return horizonRisk;
  }

  public Statistics statistics(
      Policy policy,
      Optional<RecordedYears> record,
      List<String> caseWarnings,
      Optional<InflowCheck> inflowCheck) {
    List<Band> stored =
        IntStream.range(0, storage.size())
            .mapToObj(
                k ->
                    Distribution.band(
                        k == 0 ? "All reservoirs" : reservoirs.get(k - 1).name(), storage.get(k)))
            .toList();
    Map<Boolean, List<AssetBands>> bands =
        assets.bands().stream()
            .collect(Collectors.partitioningBy(each -> each.table().equals(Thing.HYDROS)));
    return new Statistics(
        describe(snapshot),
        snapshot.studyStages().stream().map(Stage::label).toList(),
        stored,
        byArea(marginalCost),
        demand,
        hydro,
        thermal,
        deficit,
        risk,
        horizonRisk,
        Stream.concat(missed.values().stream(), assets.missed().stream()).toList(),
        new WaterValueSampler(snapshot, policy, stored.stream().skip(1).toList()).sample(),
        energy.bands(),
        costs.spread(),
        bands.get(false),
        bands.get(true),
        costs.penalties(),
        record.isPresent() ? record.get() : null,
        caseWarnings,
        inflowCheck.isPresent() ? inflowCheck.get() : null,
        byArea(limitedPrice));
  }

  private List<Band> byArea(List<List<Distribution>> figures) {
    return IntStream.range(0, figures.size())
        .mapToObj(k -> Distribution.band(snapshot.areas().get(loadedAreas[k]), figures.get(k)))
        .toList();
  }

  /** A sentence on the size of a case. */
  public static String describe(Snapshot snapshot) {
    return "%s, %s (%s with variable head), %s (%s with commitment), %s"
            .formatted(
                Figures.count(snapshot.studyStages().size(), "stage")
                    + (snapshot.postStudyStages() > 0
                        ? " and " + snapshot.postStudyStages() + " post-study"
                        : ""),
                Figures.count(snapshot.hydros().size(), "hydro plant"),
                snapshot.hydros().stream().filter(plant -> plant.grid().isPresent()).count(),
                Figures.count(snapshot.thermals().size(), "thermal unit"),
                snapshot.thermals().stream().filter(ThermalUnit::commitment).count(),
                Figures.count(snapshot.areas().size(), "area"))
        + snapshot.assets().rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.thing().table(), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                table ->
                    ", "
                        + table.getValue()
                        + " "
                        + (table.getValue() == 1 ? Thing.singular(table.getKey()) : table.getKey())
                            .replace('_', ' '))
            .collect(Collectors.joining());
  }
}
