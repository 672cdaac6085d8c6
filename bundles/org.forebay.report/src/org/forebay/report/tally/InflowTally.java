package org.forebay.report.tally;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.FlowRecord;
import org.forebay.inflow.History;
import org.forebay.inflow.InflowProcess;
import org.forebay.report.result.InflowCheck;

/** Draws long series from a case's inflow model, and sums them up like the record. */
public final class InflowTally {
  private static final int MOST_PLANTS = 16;

  /** A model's series is this many times as long as the record, to show how far records scatter. */
  private static final int RECORDS = 20;

  /** The lengths of the dry spells that are compared, in years. */
  private static final double[] SPELLS = {0.25, 0.5, 1, 2, 3, 5};

  private final Snapshot snapshot;
  private final FlowRecord record;
  private final double[] factors;

  /** The plants whose increments bring the most energy. */
  private final List<HydroPlant> plants;

  private final List<Integer> spells;

  /** How many recorded periods have no gap. */
  private final long recorded;

  private InflowTally(Snapshot snapshot, FlowRecord record) {
    this.snapshot = snapshot;
    this.record = record;
    factors = snapshot.hydros().stream().mapToDouble(HydroPlant::meanFactor).toArray();
    ToDoubleFunction<HydroPlant> energy =
        plant ->
            IntStream.range(0, record.seasons())
                    .mapToDouble(season -> record.meanM3s(season)[plant.index()])
                    .sum()
                * IntStream.iterate(
                        plant.index(),
                        i -> i != HydroPlant.NONE,
                        i -> snapshot.hydros().get(i).downstream())
                    .mapToDouble(i -> factors[i])
                    .sum();
    plants =
        snapshot.hydros().stream()
            .sorted(Comparator.comparingDouble(energy).reversed())
            .limit(MOST_PLANTS)
            .toList();
    recorded =
        IntStream.range(0, record.periods())
            .filter(period -> History.isWhole(record.flowsM3s(period)))
            .count();
    spells =
        IntStream.concat(
                IntStream.of(1),
                DoubleStream.of(SPELLS)
                    .mapToInt(years -> (int) Math.round(years * record.seasons())))
            .filter(length -> length == 1 || 3 * length <= recorded)
            .boxed()
            .toList();
  }

  /**
   * There is none for a case that fits no model.
   *
   * @param synthetic whether to check the synthetic series too, whose fit takes seconds
   */
  public static Optional<InflowCheck> check(Snapshot snapshot, boolean synthetic) {
    return snapshot
        .hydrology()
        .process()
        .map(process -> new InflowTally(snapshot, process.record()).check(process, synthetic));
  }

  private InflowCheck check(InflowProcess process, boolean synthetic) {
    int years = Math.max(1, (int) Math.round((double) recorded / record.seasons()));
    var ofRecord = new Sample();
    IntStream.range(0, record.periods()).forEach(period -> ofRecord.add(record.flowsM3s(period)));
    var ofOpenings = new Sample();
    process.longSeries(RECORDS * years, ofOpenings::add);
    List<InflowCheck.Source> models =
        new ArrayList<>(List.of(ofOpenings.summary("Training openings", RECORDS, ofRecord)));
    if (synthetic) {
      var ofPar = new Sample();
      for (int series = 0; series < RECORDS; series++) {
        Stream.of(
                snapshot
                    .hydrology()
                    .par()
                    .orElseThrow()
                    .synthetic(years * record.seasons(), 1, series))
            .forEach(ofPar::add);
      }
      models.add(ofPar.summary("Synthetic series", RECORDS, ofRecord));
    }
    var format =
        DateTimeFormatter.ofPattern(record.seasons() == 12 ? "MMM" : "d MMM", Locale.ENGLISH);
    return new InflowCheck(
        IntStream.range(0, record.seasons())
            .mapToObj(season -> snapshot.timeline().after(season).format(format))
            .toList(),
        spells,
        Stream.concat(Stream.of("All plants"), plants.stream().map(HydroPlant::name)).toList(),
        years,
        ofRecord.summary("Record", 1, ofRecord),
        models);
  }

  /** One source's series at the sites. */
  private final class Sample {
    private final List<double[]> periods = new ArrayList<>();
    private final BitSet negative = new BitSet();
    private final double[] negatives = new double[record.seasons()];
    private final double[] known = new double[record.seasons()];

    void add(double[] increments) {
      int season = periods.size() % record.seasons();
      for (int i = 0; i < increments.length; i++) {
        known[season] += Double.isNaN(increments[i]) ? 0 : 1;
        if (increments[i] < 0) {
          negatives[season]++;
          negative.set(i);
        }
      }
      double[] natural = snapshot.accumulate(increments);
      double[] sites = new double[1 + plants.size()];
      for (int i = 0; i < natural.length; i++) {
        sites[0] += factors[i] * natural[i];
      }
      IntStream.range(0, plants.size()).forEach(k -> sites[1 + k] = natural[plants.get(k).index()]);
      periods.add(sites);
    }

    private SiteSeries site(int site) {
      return new SiteSeries(
          periods.stream().mapToDouble(sites -> sites[site]).toArray(), record.seasons());
    }

    InflowCheck.Source summary(String name, int pieces, Sample ofRecord) {
      List<SiteSeries> sites =
          IntStream.rangeClosed(0, plants.size()).mapToObj(this::site).toList();
      return new InflowCheck.Source(
          name,
          IntStream.range(0, sites.size())
              .mapToObj(
                  k -> {
                    SiteSeries own = sites.get(k);
                    double[] usual = ofRecord.site(k).means();
                    return new InflowCheck.Site(
                        own.means(),
                        own.deviations(),
                        own.correlations(own, 1),
                        sites.stream()
                            .mapToDouble(other -> StatUtils.mean(own.correlations(other, 0)))
                            .toArray(),
                        own.driest(usual, spells, pieces),
                        own.droughts(usual));
                  })
              .toList(),
          IntStream.range(0, known.length)
              .mapToDouble(season -> negatives[season] / Math.max(1, known[season]))
              .toArray(),
          negative.stream()
              .filter(plant -> !ofRecord.negative.get(plant))
              .mapToObj(plant -> snapshot.hydros().get(plant).name())
              .toList());
    }
  }
}
