package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.inflow.History;
import org.forebay.inflow.Openings;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.MissingValues;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;

/** Gives each stage its openings, from the table of them or from the history. */
final class OpeningsBuilder {
  /** Which records count. */
  enum Records {
    ALL,
    /** Those up to {@code history_last_year}. */
    FITTED
  }

  private OpeningsBuilder() {}

  /** The stages, from 1, that the history of an otherwise valid case has no whole record for. */
  static List<Integer> stagesWithoutRecord(Study study) {
    List<Optional<Openings>> openings = build(study, 0);
    return IntStream.rangeClosed(1, openings.size())
        .filter(stage -> openings.get(stage - 1).isEmpty())
        .boxed()
        .toList();
  }

  static List<Optional<Openings>> build(Study study, long seed) {
    IntFunction<Optional<Openings>> source;
    if (study.getSystem().getHydros().isEmpty()
        && (Outcomes.rows(study).isEmpty() || Inflows.areFitted(study))) {
      int count =
          Outcomes.rows(study).isEmpty()
              ? 1
              : requireNonNullElse(study.getOpeningCount(), HydrologyBuilder.DEFAULT_OPENINGS);
      source = stage -> Optional.of(Openings.equallyLikely(new double[count][0]));
    } else {
      source = Inflows.model(study) == InflowModel.HISTORY ? recorded(study, seed) : listed(study);
    }
    return IntStream.rangeClosed(1, Horizon.trainedStages(study)).mapToObj(source).toList();
  }

  private static IntFunction<Optional<Openings>> listed(Study study) {
    Map<Integer, List<Opening>> byStage = Inflows.openingsByStage(study);
    Function<InflowRow, double[]> flows = byPlant(study, study.getOpenings());
    Horizon horizon = Horizon.of(study).orElseThrow();
    return stage ->
        Optional.ofNullable(byStage.get(horizon.repeated(stage, study.getStages())))
            .map(
                rows ->
                    new Openings(
                        rows.stream().map(flows).toArray(double[][]::new),
                        rows.stream()
                            .mapToDouble(row -> requireNonNullElse(row.getProbability(), 1.0))
                            .toArray()));
  }

  static History history(Study study, Records records) {
    var history = new History();
    if (study.getHistory() != null) {
      Function<InflowRow, double[]> flows = byPlant(study, study.getHistory());
      Map<InflowRow, List<MissingValues.Cell>> codes =
          MissingValues.in(study.getHistory()).stream()
              .collect(Collectors.groupingBy(MissingValues.Cell::row));
      Function<InflowRow, double[]> recorded =
          row -> {
            double[] own = flows.apply(row);
            codes
                .getOrDefault(row, List.of())
                .forEach(
                    cell ->
                        own[
                                study
                                    .getSystem()
                                    .getHydros()
                                    .indexOf(study.getHistory().getHydros().get(cell.column()))] =
                            Double.NaN);
            return own;
          };
      Inflows.history(study).stream()
          .filter(
              row ->
                  records == Records.ALL
                      || row.getYear()
                          <= requireNonNullElse(study.getHistoryLastYear(), Integer.MAX_VALUE))
          .forEach(row -> history.add(Inflows.dateOf(row).orElseThrow(), recorded.apply(row)));
    }
    return history;
  }

  private static IntFunction<Optional<Openings>> recorded(Study study, long seed) {
    History history = history(study, Records.FITTED);
    Horizon horizon = Horizon.of(study).orElseThrow();
    return stage ->
        history.openings(
            stage,
            horizon.startOf(stage),
            horizon.length(),
            requireNonNullElse(study.getOpeningCount(), Integer.MAX_VALUE),
            seed);
  }

  private static Function<InflowRow, double[]> byPlant(Study study, InflowTable table) {
    int[] columns =
        study.getSystem().getHydros().stream().mapToInt(table.getHydros()::indexOf).toArray();
    return row ->
        IntStream.of(columns)
            .mapToDouble(column -> column < 0 ? 0 : row.getFlowsM3s().get(column))
            .toArray();
  }
}
