package org.forebay.study;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;

/**
 * The run of a base, which that of its variant may start from.
 *
 * @param firstValidStage the first, counted from 0, from which on the variant costs at least what
 *     the base does, so that the base's cuts on that cost hold
 */
record HeadStart(Path folder, int firstValidStage) {
  static HeadStart of(Path folder, Study original, String variant) {
    var schedule = new Schedule(original);
    int last =
        Variants.rows(original, variant).stream()
            .filter(row -> !onlyRaisesCosts(original, schedule, row))
            .mapToInt(
                row ->
                    Math.min(
                        original.getStages(),
                        requireNonNullElse(row.getToStage(), Integer.MAX_VALUE)))
            .max()
            .orElse(0);
    int repeated =
        requireNonNullElse(original.getPostStudyStages(), 0) > 0
            ? Horizon.of(original).orElseThrow().stagesAYear()
            : requireNonNullElse(original.getPeriodicStages(), 0);
    return new HeadStart(
        folder,
        last > 0 && (last > original.getStages() - repeated || movesPenalties(original, variant))
            ? Integer.MAX_VALUE
            : last);
  }

  /** Default penalties follow the dearest price where there is no deficit cost. */
  private static boolean movesPenalties(Study study, String variant) {
    return study.getDeficitCost() == null
        && study.getDeficit().isEmpty()
        && Variants.rows(study, variant).stream()
            .anyMatch(row -> row.getField().endsWith("_per_mwh"));
  }

  /**
   * A lower limit on power or a higher price of it. An initial volume changes no stage's cost at
   * all.
   */
  private static boolean onlyRaisesCosts(Study study, Schedule schedule, Change row) {
    if (CaseField.of(row).isPresent()) {
      return CaseField.of(row).get() == CaseField.INITIAL_VOLUME;
    }
    boolean limit =
        row.getField().equals(row.getTarget() instanceof Hydro ? "capacity_mw" : "max_mw");
    if (row.getTarget() instanceof NamedAsset || !limit && !row.getField().equals("cost_per_mwh")) {
      return false;
    }
    List<Block> blocks = new Loads(study).blocks();
    var feature = (EAttribute) Schedule.fieldOf(row).orElseThrow().feature();
    return schedule.keys(row.getTarget(), feature).stream()
        .allMatch(
            key ->
                IntStream.rangeClosed(1, study.getStages())
                    .filter(stage -> Outcomes.covers(row, stage, 0))
                    .allMatch(
                        stage ->
                            blocks.stream()
                                .allMatch(
                                    block -> {
                                      double before =
                                          schedule
                                              .under(key)
                                              .value(
                                                  row.getTarget(),
                                                  feature,
                                                  stage,
                                                  block,
                                                  Double.NaN);
                                      return row.getValue() == null
                                          ? (limit
                                              ? row.getScale() <= 1
                                              : row.getScale() >= 1 && before >= 0)
                                          : limit
                                              ? row.getValue() <= before
                                              : row.getValue() >= before;
                                    })));
  }
}
