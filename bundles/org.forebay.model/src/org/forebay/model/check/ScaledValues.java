package org.forebay.model.check;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.system.Asset;

/** What the scales of a case's changes give, wherever each is the last change of its field. */
final class ScaledValues {
  private record Series(Asset asset, EAttribute feature, String outcome) {}

  private final Map<Change, DoubleSummaryStatistics> given = new HashMap<>();

  /** Goes through the stages once for each field, however many scales it has. */
  ScaledValues(Findings findings, Schedule schedule) {
    int lastStage = findings.stages().size();
    Map<Series, BitSet> scaled = new HashMap<>();
    for (Change change : findings.study.getChanges()) {
      if (change.getValue() == null && Variants.holdsAlways(change)) {
        Schedule.fieldOf(change)
            .ifPresent(
                field ->
                    scaled
                        .computeIfAbsent(
                            new Series(
                                change.getTarget(),
                                (EAttribute) field.feature(),
                                Outcomes.keyOf(change)),
                            key -> new BitSet())
                        .or(Outcomes.stagesOf(change, lastStage)));
      }
    }
    scaled.forEach(
        (series, stages) -> {
          Schedule own = schedule.under(series.outcome());
          stages.stream()
              .forEach(
                  stage ->
                      findings.loads.blocks().forEach(block -> add(own, series, stage, block)));
        });
  }

  private void add(Schedule schedule, Series series, int stage, Block block) {
    schedule
        .change(series.asset(), series.feature(), stage, block)
        .filter(last -> last.getValue() == null && Outcomes.keyOf(last).equals(series.outcome()))
        .ifPresent(
            last -> {
              double value =
                  schedule.value(series.asset(), series.feature(), stage, block, Double.NaN);
              if (Double.isFinite(value)) {
                given.computeIfAbsent(last, key -> new DoubleSummaryStatistics()).accept(value);
              }
            });
  }

  /**
   * A change's value, or the least and the most that its scale gives. A variant's scale is judged
   * once it is applied.
   */
  double[] of(Change change) {
    if (change.getValue() != null) {
      return new double[] {change.getValue()};
    }
    return Stream.ofNullable(given.get(change))
        .flatMapToDouble(range -> DoubleStream.of(range.getMin(), range.getMax()))
        .distinct()
        .toArray();
  }
}
