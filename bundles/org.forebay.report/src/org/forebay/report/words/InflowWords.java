package org.forebay.report.words;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.report.result.InflowCheck;

/** Warns where an inflow model differs from its record by more than a short record explains. */
public final class InflowWords {
  private static final double MEAN_SHARE = 0.1;
  private static final double DEVIATION_FACTOR = 1.35;
  private static final double CORRELATION = 0.2;
  private static final double NEGATIVE_SHARE = 0.03;

  /** The record's driest spell may lie this far outside those of all the model's series. */
  private static final double DROUGHT_SHARE = 0.03;

  private static final int MOST_NAMED = 4;

  private InflowWords() {}

  public static List<String> warnings(InflowCheck check) {
    return check.models().stream()
        .flatMap(
            model -> {
              List<String> faults = faults(check, model);
              return Stream.of(
                      "The "
                          + model.name().toLowerCase(Locale.ROOT)
                          + " differ from the record. "
                          + String.join(" ", faults))
                  .filter(warning -> !faults.isEmpty());
            })
        .toList();
  }

  private static List<String> faults(InflowCheck check, InflowCheck.Source model) {
    double correlation =
        CORRELATION + 1 / Math.sqrt(check.recordedYears() * check.seasons().size());
    List<String> faults = new ArrayList<>();
    BiConsumer<String, BiPredicate<InflowCheck.Site, InflowCheck.Site>> test =
        (sentence, differs) ->
            named(
                    sentence,
                    IntStream.range(0, check.sites().size())
                        // Gaps at different plants can leave a site without any recorded flow.
                        .filter(
                            k ->
                                DoubleStream.of(check.record().sites().get(k).means())
                                    .anyMatch(mean -> mean != 0))
                        .filter(
                            k -> differs.test(model.sites().get(k), check.record().sites().get(k)))
                        .mapToObj(k -> k == 0 ? "the system as a whole" : check.sites().get(k))
                        .toList())
                .ifPresent(faults::add);
    test.accept(
        "The mean is off by more than 10 %% for %s.",
        (own, record) ->
            Math.abs(StatUtils.sum(own.means()) - StatUtils.sum(record.means()))
                > MEAN_SHARE * Math.abs(StatUtils.sum(record.means())) + 1e-6);
    test.accept(
        "Flows scatter much more for %s.",
        (own, record) ->
            StatUtils.sum(own.deviations())
                > DEVIATION_FACTOR * StatUtils.sum(record.deviations()) + 1e-6);
    test.accept(
        "Flows scatter much less for %s.",
        (own, record) ->
            DEVIATION_FACTOR * StatUtils.sum(own.deviations()) + 1e-6
                < StatUtils.sum(record.deviations()));
    test.accept(
        "Persistence is off by more than 0.2 for %s.",
        (own, record) ->
            Math.abs(StatUtils.mean(own.persistence()) - StatUtils.mean(record.persistence()))
                > correlation);
    test.accept(
        "The correlations with other plants are off for %s.",
        (own, record) ->
            MathArrays.distance(own.correlations(), record.correlations())
                > correlation * Math.sqrt(own.correlations().length));
    named(
            "Increments turn negative at %s, where the record has none that are.",
            model.newlyNegative())
        .ifPresent(faults::add);
    if (StatUtils.mean(model.negativeShare())
        > StatUtils.mean(check.record().negativeShare()) + NEGATIVE_SHARE) {
      faults.add("Increments are negative more often.");
    }
    drought(check, model).ifPresent(faults::add);
    return faults;
  }

  /**
   * Single plants have extreme years by chance, so only the whole system's spells of a year or more
   * are judged.
   */
  private static Optional<String> drought(InflowCheck check, InflowCheck.Source model) {
    for (int k = 0; k < check.spells().size(); k++) {
      int spell = k;
      double recorded = check.record().sites().get(0).driest().get(0)[k];
      DoubleSummaryStatistics drawn =
          model.sites().get(0).driest().stream()
              .mapToDouble(series -> series[spell])
              .summaryStatistics();
      boolean mild = recorded < drawn.getMin() - DROUGHT_SHARE;
      if (check.spells().get(k) >= check.seasons().size()
          && (mild || recorded > drawn.getMax() + DROUGHT_SHARE)) {
        return Optional.of(
            "Droughts are too %s: the driest %d stages bring about %s of the usual energy, against %s in the record."
                .formatted(
                    mild ? "mild" : "severe",
                    check.spells().get(k),
                    Figures.percent(drawn.getAverage()),
                    Figures.percent(recorded)));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> named(String sentence, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            sentence.formatted(
                String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                    + (names.size() > MOST_NAMED
                        ? " and " + (names.size() - MOST_NAMED) + " more"
                        : "")));
  }
}
