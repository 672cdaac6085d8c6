package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Draws;
import org.forebay.inflow.History;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.study.Conditional;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;

/**
 * Works out which openings and years each stage has a {@linkplain Conditions condition} for. Stages
 * count from 1.
 */
final class OutcomeKeys {
  private final Study study;
  private final Horizon horizon;
  private final long seed;
  private final InflowModel model;
  private final History history;
  private final Map<Integer, List<Opening>> listed;

  /** The calendar years in which the recorded series begin. */
  private final List<Integer> series;

  private final List<List<Integer>> openingYears;
  private final List<List<String>> keys;

  OutcomeKeys(Study study, long seed, HydrologyBuilder.Dated dated, int stages) {
    this.study = study;
    this.seed = seed;
    series = dated.years();
    openingYears = dated.openingYears();
    horizon = Horizon.of(study).orElseThrow();
    model = Inflows.model(study);
    history =
        model == InflowModel.HISTORY
            ? OpeningsBuilder.history(study, OpeningsBuilder.Records.FITTED)
            : new History();
    listed = Inflows.openingsByStage(study);
    List<Conditional> rows = Outcomes.rows(study);
    List<String> named = Outcomes.named(study);
    keys =
        IntStream.rangeClosed(1, stages)
            .mapToObj(
                stage -> {
                  List<String> own =
                      rows.stream()
                          .filter(row -> reaches(row, stage))
                          .map(Outcomes::labelOf)
                          .distinct()
                          .sorted()
                          .map(Outcomes::keyOf)
                          .distinct()
                          .toList();
                  // Under par every year is drawn alike, even one that has no row for this stage.
                  return Stream.concat(
                          Stream.of(Outcomes.ALWAYS),
                          (model == InflowModel.PAR && !own.isEmpty() ? named : own).stream())
                      .toList();
                })
            .toList();
  }

  /** A post-study stage takes rows from the years before it. */
  private boolean reaches(Conditional row, int stage) {
    return Outcomes.covers(row, stage, horizon.startOf(stage).getMonthValue())
        || stage > study.getStages() && reaches(row, stage - horizon.stagesAYear());
  }

  /** The key of each of a stage's conditions, the usual one first. */
  List<String> of(int stage) {
    return keys.get(stage - 1);
  }

  /** A stage's conditions, given the stage under each but the usual one. */
  Conditions conditions(int stage, List<Stage> variants, int openings) {
    List<String> own = of(stage);
    List<String> all = labels(stage);
    List<String> labels = all.size() == openings ? all : List.of();
    if (variants.isEmpty()) {
      return new Conditions(List.of(), List.of(), List.of(), labels, List.of());
    }
    ToIntFunction<String> condition =
        key -> Math.max(Conditions.USUAL, own.indexOf(Outcomes.keyOf(key)));
    return new Conditions(
        variants,
        IntStream.range(0, openings)
            .mapToObj(
                k ->
                    model == InflowModel.PAR
                        ? 1 + (int) (Draws.OPENING_YEAR.uniform(seed, stage, k) * variants.size())
                        : labels.isEmpty() ? Conditions.USUAL : condition.applyAsInt(labels.get(k)))
            .toList(),
        IntStream.range(0, model == InflowModel.OPENINGS ? 0 : series.size())
            .mapToObj(k -> condition.applyAsInt(recordedYear(k, stage)))
            .toList(),
        labels,
        model == InflowModel.OPENINGS ? List.of() : own.subList(1, own.size()));
  }

  private List<String> labels(int stage) {
    return switch (model) {
      case OPENINGS ->
          listed.getOrDefault(horizon.repeated(stage, study.getStages()), List.of()).stream()
              .map(opening -> Text.tidy(opening.getName()))
              .toList();
      case HISTORY ->
          history
              .drawnYears(
                  stage,
                  horizon.startOf(stage),
                  horizon.length(),
                  requireNonNullElse(study.getOpeningCount(), Integer.MAX_VALUE),
                  seed)
              .stream()
              .map(String::valueOf)
              .toList();
      case BASINS ->
          openingYears.isEmpty()
              ? List.of()
              : openingYears.get(stage - 1).stream().map(String::valueOf).toList();
      case PAR -> List.of();
    };
  }

  /**
   * The calendar year that a recorded series is in at a stage. It goes on from the last year to the
   * first.
   */
  private String recordedYear(int first, int stage) {
    int year = series.get((first + (stage - 1) / horizon.stagesAYear()) % series.size());
    return Integer.toString(
        horizon
            .start()
            .withYear(year)
            .plus(horizon.length().multipliedBy((stage - 1) % horizon.stagesAYear()))
            .getYear());
  }
}
