package org.forebay.sddp.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Component;
import org.forebay.core.stage.WaterComponent;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;

/**
 * Plants that water can pass between, with the assets' rows that concern their water alone.
 *
 * @param plants their indices
 */
record River(Set<Integer> plants, List<Row> rows) {
  /** An asset's row, and the component that models it. */
  record Row(WaterComponent component, AssetRow row, Set<Integer> plants) {}

  /** The rivers of a case that can pay penalties, and whose water is all accounted for. */
  static List<River> all(Snapshot snapshot) {
    List<Row> rows = waterRows(snapshot);
    int[] riverOf = IntStream.range(0, snapshot.hydros().size()).toArray();
    Stream.concat(
            snapshot.hydros().stream()
                .filter(plant -> plant.downstream() != HydroPlant.NONE)
                .map(plant -> Set.of(plant.index(), plant.downstream())),
            rows.stream().filter(row -> row.component().movesWater()).map(Row::plants))
        .forEach(
            joined -> {
              Set<Integer> merged =
                  joined.stream().map(plant -> riverOf[plant]).collect(Collectors.toSet());
              Arrays.setAll(
                  riverOf,
                  plant ->
                      merged.contains(riverOf[plant]) ? Collections.min(merged) : riverOf[plant]);
            });
    Set<Integer> opaque = Assembler.plantsWithOpaqueWater(snapshot);
    return IntStream.of(riverOf)
        .distinct()
        .mapToObj(
            river ->
                IntStream.range(0, riverOf.length)
                    .filter(plant -> riverOf[plant] == river)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new)))
        .map(
            plants ->
                new River(
                    plants, rows.stream().filter(row -> plants.containsAll(row.plants())).toList()))
        .filter(river -> Collections.disjoint(river.plants(), opaque) && river.hasLimits(snapshot))
        .toList();
  }

  private static List<Row> waterRows(Snapshot snapshot) {
    List<Row> rows = new ArrayList<>();
    for (Contribution<Component> kind : Catalog.read(Assembler.ASSETS, Component.class).entries()) {
      List<AssetRow> own = snapshot.assets().rows(kind.id());
      if (!own.isEmpty() && kind.create() instanceof WaterComponent component) {
        own.stream()
            .map(row -> new Row(component, row, component.plantsOf(row, snapshot.assets())))
            .filter(row -> !row.plants().isEmpty())
            .forEach(rows::add);
      }
    }
    return rows;
  }

  private boolean hasLimits(Snapshot snapshot) {
    return !rows.isEmpty()
        || plants.stream().anyMatch(plant -> snapshot.hasSoftLimits(snapshot.hydros().get(plant)));
  }

  /** The places of its reservoirs among those of the case. */
  int[] reservoirs(Snapshot snapshot) {
    List<HydroPlant> all = snapshot.reservoirs();
    return IntStream.range(0, all.size())
        .filter(k -> plants.contains(all.get(k).index()))
        .toArray();
  }

  /** The entries of the past that decide its inflows. */
  int[] lags(Snapshot snapshot) {
    return snapshot
        .hydrology()
        .process()
        .map(process -> process.entriesFor(plants))
        .orElse(new int[0]);
  }
}
