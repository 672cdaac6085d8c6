package org.forebay.ui.session;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.study.StudyPackage.Literals.AVAILABILITY__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.BLOCK_SHARE__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.DEMAND__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.OPENING__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__START;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.study.Step;
import org.forebay.model.study.Study;

/**
 * Carries the rows of a case along when its horizon grows or moves. A row keeps its date. A stage
 * that is left without rows gets copies of those of the nearest stage in the same season, or else
 * of the nearest stage.
 */
public final class Carry {
  private static final int MOST_STAGES = 2000;

  private final Study study;
  private final int stagesBefore;
  private final Optional<Horizon> before;

  /** Notes the horizon as it is before an edit. */
  public Carry(Study study) {
    this.study = study;
    stagesBefore = requireNonNullElse(study.getStages(), 0);
    before = Horizon.of(study);
  }

  /** Whether an edit of this field moves the horizon. */
  public static boolean follows(EStructuralFeature feature) {
    return feature == STUDY__STAGES || feature == STUDY__START;
  }

  /** Call it inside the same edit, after the horizon has changed. */
  public void along() {
    int stages = requireNonNullElse(study.getStages(), 0);
    Optional<Horizon> now = Horizon.of(study);
    int shift = now.flatMap(after -> before.map(own -> shift(own, after))).orElse(0);
    if (now.isEmpty()
        || stages < 1
        || stages > MOST_STAGES
        || shift == 0 && stages <= stagesBefore) {
      return;
    }
    var move = new Move(shift, stages, now.get().stagesAYear());
    move.rows(study.getDemand(), DEMAND__STAGE);
    if (study.getOpenings() != null) {
      move.rows(study.getOpenings().getRows(), OPENING__STAGE);
    }
    move.exceptions(study.getAvailability(), AVAILABILITY__STAGE, stagesBefore);
    study
        .getBlocks()
        .forEach(block -> move.exceptions(block.getShares(), BLOCK_SHARE__STAGE, stagesBefore));
    moveChanges(shift, stages);
  }

  /** By how many stages the start has moved on. */
  private static int shift(Horizon from, Horizon to) {
    if (!from.dated() || !to.dated() || from.step() != to.step()) {
      return 0;
    }
    return (int)
        (to.step() == Step.MONTH
            ? ChronoUnit.MONTHS.between(YearMonth.from(from.start()), YearMonth.from(to.start()))
            : Math.round(ChronoUnit.DAYS.between(from.start(), to.start()) / 7.0));
  }

  /**
   * A change that held at an end of the horizon holds at its new end too, unless it is a variant's
   * event. One that is over goes.
   */
  private void moveChanges(int shift, int stages) {
    Set<Change> over = new HashSet<>();
    for (Change change : study.getChanges()) {
      if (change.getFromStage() == null
          || CaseField.of(change).equals(Optional.of(CaseField.INITIAL_VOLUME))) {
        continue;
      }
      Integer last = change.getToStage();
      boolean lasting =
          last == null
              || last == stagesBefore
                  && (Variants.holdsAlways(change) || change.getFromStage() == 1);
      if (last != null) {
        change.setToStage(lasting ? Math.max(stages, last - shift) : last - shift);
      }
      if (change.getFromStage() > 1 || !lasting && !Variants.holdsAlways(change)) {
        change.setFromStage(Math.max(1, change.getFromStage() - shift));
      }
      if (!lasting && change.getToStage() < 1) {
        over.add(change);
      }
    }
    study.getChanges().removeAll(over);
  }

  private record Move(int shift, int stages, int stagesAYear) {
    private <T extends EObject> Map<Integer, List<T>> byStage(List<T> table, EAttribute stage) {
      return table.stream()
          .filter(row -> row.eGet(stage) != null)
          .collect(Collectors.groupingBy(row -> (Integer) row.eGet(stage) - shift));
    }

    /** For a table that every stage needs rows in. */
    <T extends EObject> void rows(List<T> table, EAttribute stage) {
      Map<Integer, List<T>> byStage = byStage(table, stage);
      carry(table, stage, byStage, byStage.keySet());
    }

    /** For a table in which a stage may have none. */
    <T extends EObject> void exceptions(List<T> table, EAttribute stage, int stagesBefore) {
      Map<Integer, List<T>> byStage = byStage(table, stage);
      carry(
          table,
          stage,
          byStage,
          Stream.concat(
                  byStage.keySet().stream(),
                  IntStream.rangeClosed(1 - shift, stagesBefore - shift).boxed())
              .collect(Collectors.toSet()));
    }

    private <T extends EObject> void carry(
        List<T> table, EAttribute stage, Map<Integer, List<T>> byStage, Set<Integer> covered) {
      List<T> copies = new ArrayList<>();
      for (int empty :
          IntStream.rangeClosed(1, stages).filter(own -> !covered.contains(own)).toArray()) {
        covered.stream()
            .min(
                Comparator.<Integer, Boolean>comparing(own -> (own - empty) % stagesAYear != 0)
                    .thenComparing(own -> Math.abs(own - empty)))
            .ifPresent(
                source ->
                    byStage
                        .getOrDefault(source, List.of())
                        .forEach(
                            row -> {
                              T copy = EcoreUtil.copy(row);
                              copy.eSet(stage, empty);
                              copies.add(copy);
                            }));
      }
      if (shift != 0) {
        byStage.forEach((moved, own) -> own.forEach(row -> row.eSet(stage, moved)));
        table.removeAll(
            byStage.entrySet().stream()
                .filter(each -> each.getKey() < 1)
                .flatMap(each -> each.getValue().stream())
                .collect(Collectors.toSet()));
      }
      table.addAll(copies);
    }
  }
}
