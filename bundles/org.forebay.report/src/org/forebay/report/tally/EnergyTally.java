package org.forebay.report.tally;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.report.result.Band;
import org.forebay.report.result.EnergyBands;

/** Collects the {@link EnergyBands} of a simulation. */
final class EnergyTally {
  private record Area(
      int index,
      List<Distribution> percent,
      List<Distribution> stored,
      List<Distribution> inflow) {}

  private final Snapshot snapshot;
  private final AreaEnergy energy;
  private final List<Area> areas;

  EnergyTally(Snapshot snapshot) {
    this.snapshot = snapshot;
    energy = new AreaEnergy(snapshot);
    Supplier<List<Distribution>> series =
        () -> Stream.generate(Distribution::new).limit(snapshot.studyStages().size()).toList();
    areas =
        IntStream.of(energy.areas())
            .mapToObj(a -> new Area(a, series.get(), series.get(), series.get()))
            .toList();
  }

  void add(int stage, double[] volumesHm3, double[] inflowsM3s, double probability) {
    double[] stored = energy.storedMwMonth(volumesHm3);
    double[] inflow = energy.inflowMw(inflowsM3s);
    for (Area area : areas) {
      area.percent()
          .get(stage)
          .add(energy.percent(area.index(), stored[area.index()]), probability);
      area.stored().get(stage).add(stored[area.index()], probability);
      area.inflow().get(stage).add(inflow[area.index()], probability);
    }
  }

  EnergyBands bands() {
    return new EnergyBands(bands(Area::percent), bands(Area::stored), bands(Area::inflow));
  }

  private List<Band> bands(Function<Area, List<Distribution>> figure) {
    return areas.stream()
        .map(area -> Distribution.band(snapshot.areas().get(area.index()), figure.apply(area)))
        .toList();
  }
}
