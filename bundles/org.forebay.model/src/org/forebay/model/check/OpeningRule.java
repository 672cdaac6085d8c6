package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CONDITIONAL__OPENING;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.study.Availability;
import org.forebay.model.study.Conditional;
import org.forebay.model.study.Opening;

/** The opening that a row names is one, and only one, of those listed for the row's stages. */
final class OpeningRule {
  /** A suggestion compares a label with all others, so only the first errors get one. */
  private static final int MOST_SUGGESTIONS = 20;

  private final Findings findings;
  private final int lastStage;
  private final Map<Integer, BitSet> stagesByMonth = new HashMap<>();
  private final Map<String, NavigableSet<Integer>> stagesByKey = new TreeMap<>();

  /** By key, the stages that have it in two spellings. */
  private final Map<String, NavigableSet<Integer>> ambiguous = new HashMap<>();

  private int suggestions;

  OpeningRule(Findings findings) {
    this.findings = findings;
    List<Integer> stages = findings.stages();
    lastStage = stages.size();
    Optional<Horizon> horizon = Horizon.of(findings.study);
    Map<Integer, List<Opening>> listed = Inflows.openingsByStage(findings.study);
    for (int stage : stages) {
      int month = horizon.map(own -> own.startOf(stage).getMonthValue()).orElse(1);
      stagesByMonth.computeIfAbsent(month, key -> new BitSet()).set(stage);
      for (String label :
          listed.getOrDefault(stage, List.of()).stream()
              .map(Field::nameOf)
              .map(Text::tidy)
              .distinct()
              .toList()) {
        if (!stagesByKey
            .computeIfAbsent(Outcomes.keyOf(label), key -> new TreeSet<>())
            .add(stage)) {
          ambiguous.computeIfAbsent(Outcomes.keyOf(label), key -> new TreeSet<>()).add(stage);
        }
      }
    }
  }

  void check(Conditional row) {
    BitSet covered = Outcomes.stagesOf(row, lastStage);
    if (row instanceof Availability shares && shares.getMonth() != null) {
      covered.and(stagesByMonth.getOrDefault(shares.getMonth(), new BitSet()));
    }
    if (covered.isEmpty()) {
      return;
    }
    String key = Outcomes.keyOf(row);
    if (isIn(covered, ambiguous, key)) {
      findings.error(
          row,
          CONDITIONAL__OPENING,
          "opening is \"%s\", but a stage of this row has two openings with that number. Rename one.",
          row.getOpening());
    } else if (!isIn(covered, stagesByKey, key)) {
      findings.error(
          row,
          CONDITIONAL__OPENING,
          "opening is \"%s\", which no stage of this row has.%s",
          row.getOpening(),
          suggestions++ < MOST_SUGGESTIONS
              ? Text.suggestion(row.getOpening(), keysIn(covered))
              : "");
    }
  }

  private List<String> keysIn(BitSet covered) {
    return stagesByKey.keySet().stream()
        .filter(key -> !key.isEmpty() && isIn(covered, stagesByKey, key))
        .toList();
  }

  private static boolean isIn(
      BitSet covered, Map<String, NavigableSet<Integer>> stages, String key) {
    return stages
        .getOrDefault(key, Collections.emptyNavigableSet())
        .subSet(covered.nextSetBit(0), covered.length())
        .stream()
        .anyMatch(covered::get);
  }
}
