package org.forebay.report.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;
import org.forebay.report.result.AssetBands;
import org.forebay.report.result.Statistics;

/** Collects the {@link AssetBands} of a simulation, from whatever the assets' components report. */
final class AssetTally {
  /** Further elements of a table are only in its file. */
  private static final int MOST_ELEMENTS = 60;

  private static final List<Variable> OF_RESERVOIRS =
      List.of(Columns.VOLUME, Columns.SPILLED, Columns.MEAN_GENERATION, Columns.WATER_VALUE);

  private static final double NEGLIGIBLE_HM3 = 1e-7;

  /** An element that reports the water by which it misses a soft limit. */
  private record Minimum(Thing thing, ResultLayout.Column missedHm3) {}

  private record Miss(Thing thing, int stage) {}

  private record StageSeries(Thing thing, List<Distribution> stages) {}

  private record Tracked(
      String table, Variable variable, ResultLayout.Column column, List<StageSeries> things) {}

  private final Snapshot snapshot;
  private final List<Tracked> tracked = new ArrayList<>();
  private final List<Minimum> minimums = new ArrayList<>();
  private final Map<Miss, Statistics.MissedLimit> missed = new LinkedHashMap<>();

  AssetTally(Snapshot snapshot, ResultLayout layout) {
    this.snapshot = snapshot;
    for (ResultLayout.Table table : layout.tables()) {
      if (table.variables().contains(Columns.VIOLATION)) {
        ResultLayout.Column column = layout.column(table.name(), Columns.VIOLATION);
        snapshot
            .assets()
            .rows(table.name())
            .forEach(row -> minimums.add(new Minimum(row.thing(), column)));
      }
      for (int k = 0; k < table.variables().size(); k++) {
        if (!snapshot.assets().rows(table.name()).isEmpty()) {
          track(layout, table, k, thing -> true);
        } else if (table.name().equals(Thing.HYDROS)
            && OF_RESERVOIRS.contains(table.variables().get(k))) {
          track(layout, table, k, thing -> snapshot.hydros().get(thing.index()).hasStorage());
        }
      }
    }
  }

  private void track(
      ResultLayout layout, ResultLayout.Table table, int variable, Predicate<Thing> wanted) {
    tracked.add(
        new Tracked(
            table.name(),
            table.variables().get(variable),
            layout.column(table.name(), table.variables().get(variable)),
            table.rows().stream()
                .filter(row -> row.has(variable))
                .map(ResultLayout.Row::thing)
                .distinct()
                .filter(wanted)
                .sorted(Comparator.comparingInt(Thing::index))
                .limit(table.name().equals(Thing.HYDROS) ? Long.MAX_VALUE : MOST_ELEMENTS)
                .map(
                    thing ->
                        new StageSeries(
                            thing,
                            Stream.generate(Distribution::new)
                                .limit(snapshot.studyStages().size())
                                .toList()))
                .toList()));
  }

  void add(int stage, Dispatch dispatch, double probability) {
    for (Minimum limit : minimums) {
      double hm3 = limit.missedHm3().at(dispatch, limit.thing().index());
      if (hm3 > NEGLIGIBLE_HM3) {
        missed.merge(
            new Miss(limit.thing(), stage),
            new Statistics.MissedLimit(
                limit.thing().name(),
                stage + 1,
                Thing.singular(limit.thing().table()) + "_min",
                probability,
                probability * hm3,
                hm3),
            StageTally::sum);
      }
    }
    List<LoadBlock> blocks = snapshot.stages().get(stage).blocks();
    for (Tracked variable : tracked) {
      for (StageSeries stageSeries : variable.things()) {
        double mean = 0;
        for (int b = 0; b < blocks.size(); b++) {
          mean +=
              blocks.get(b).share()
                  * variable.column().at(dispatch, stageSeries.thing().index(), b);
        }
        stageSeries.stages().get(stage).add(mean, probability);
      }
    }
  }

  List<AssetBands> bands() {
    return tracked.stream()
        .map(
            each ->
                new AssetBands(
                    each.table(),
                    each.variable().name(),
                    each.variable().label(),
                    each.variable().unit(),
                    each.things().stream()
                        .map(
                            stageSeries ->
                                Distribution.band(stageSeries.thing().name(), stageSeries.stages()))
                        .toList()))
        .toList();
  }

  List<Statistics.MissedLimit> missed() {
    return List.copyOf(missed.values());
  }
}
