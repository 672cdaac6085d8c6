package org.forebay.ui.session;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;

/** Which fields the changes of a case set, and to what. It holds until the next edit. */
public final class Overrides {
  private final Study study;

  private final Map<Changeable, List<Change>> rows = new HashMap<>();

  Overrides(Study study) {
    this.study = study;
    for (Change change : study.getChanges()) {
      Schedule.fieldOf(change)
          .filter(field -> Variants.holdsAlways(change))
          .ifPresent(
              field ->
                  rows.computeIfAbsent(
                          new Changeable(change.getTarget(), field), key -> new ArrayList<>())
                      .add(change));
    }
  }

  public boolean has(Changeable field) {
    return rows.containsKey(field);
  }

  /**
   * Whether a change gives it a value. A scale follows the field's own value, so it overrules no
   * edit.
   */
  boolean sets(Changeable field) {
    return rows(field).stream().anyMatch(row -> row.getValue() != null);
  }

  public List<Change> rows(Changeable field) {
    return rows.getOrDefault(field, List.of());
  }

  private int stages() {
    return study.getStages() == null ? 0 : Math.max(0, Math.min(10_000, study.getStages()));
  }

  /** The value that a run uses in each stage. A null block asks for that of the whole stage. */
  public double[] values(Changeable field, @Nullable Block block) {
    var schedule = new Schedule(study);
    return IntStream.rangeClosed(1, stages())
        .mapToDouble(
            stage ->
                schedule.value(
                    field.asset(),
                    (EAttribute) field.field().feature(),
                    stage,
                    block,
                    field.ownValue()))
        .toArray();
  }

  /** A sentence on where the changes set a field, and to what. */
  public String describe(Changeable field) {
    List<Change> used =
        rows(field).stream()
            .filter(
                row ->
                    row.getFromStage() != null
                        && (row.getValue() != null || row.getScale() != null)
                        && row.getFromStage() <= stages())
            .toList();
    List<Integer> stages =
        IntStream.rangeClosed(1, stages())
            .filter(
                stage ->
                    used.stream()
                        .anyMatch(
                            row ->
                                row.getFromStage() <= stage
                                    && (row.getToStage() == null || stage <= row.getToStage())))
            .boxed()
            .toList();
    if (stages.isEmpty()) {
      return "No change sets it in any stage.";
    }
    boolean scales = used.stream().anyMatch(row -> row.getValue() == null);
    DoubleSummaryStatistics values =
        used.stream()
            .filter(row -> row.getValue() != null)
            .mapToDouble(Change::getValue)
            .summaryStatistics();
    String ranges = Text.ranges(stages);
    String where =
        stages.size() == stages()
            ? "every stage"
            : ranges.length() > 30
                ? stages.size() + " of " + stages() + " stages"
                : (stages.size() == 1 ? "stage " : "stages ") + ranges;
    if (scales) {
      return "Changes scale " + (values.getCount() > 0 ? "or set " : "") + "it in " + where + ".";
    }
    return "Changes set it to "
        + (values.getMin() < values.getMax()
            ? "between " + Text.rounded(values.getMin()) + " and "
            : "")
        + (Text.rounded(values.getMax()) + " " + field.field().unit()).strip()
        + " in "
        + where
        + (used.stream().allMatch(row -> row.getBlock() != null) ? ", block by block." : ".");
  }
}
