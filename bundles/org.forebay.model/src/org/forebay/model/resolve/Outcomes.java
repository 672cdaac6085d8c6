package org.forebay.model.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.forebay.model.field.Labels;
import org.forebay.model.field.Text;
import org.forebay.model.study.Availability;
import org.forebay.model.study.Change;
import org.forebay.model.study.Conditional;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;

/**
 * The openings, or the recorded years, that rows of a study hold in. Each goes by its <i>key</i>:
 * its label or its number. All spellings of a whole number, such as 2 and 2.0, have one key.
 */
public final class Outcomes {
  /** The key of the rows that always hold. */
  public static final String ALWAYS = "";

  private Outcomes() {}

  public static String keyOf(Conditional row) {
    return row.getOpening() != null ? keyOf(row.getOpening()) : labelOf(row);
  }

  /** The key of the opening that has a label. */
  public static String keyOf(String label) {
    return Labels.plain(Text.tidy(label));
  }

  /** A row's opening or year as it spells it. */
  public static String labelOf(Conditional row) {
    return row.getOpening() != null
        ? Text.tidy(row.getOpening())
        : Objects.toString(row.getYear(), ALWAYS);
  }

  /** Whether a row holds under a key, or in the opening that has a label. */
  public static boolean holds(Conditional row, String key) {
    String own = keyOf(row);
    return own.equals(ALWAYS) || own.equals(keyOf(key));
  }

  /** The rows that name an opening or a year. */
  public static List<Conditional> rows(Study study) {
    return Stream.<List<? extends Conditional>>of(
            study.getDemand(), study.getChanges(), study.getAvailability())
        .<Conditional>flatMap(List::stream)
        .filter(row -> !keyOf(row).equals(ALWAYS))
        .filter(row -> !(row instanceof Change change) || Variants.holdsAlways(change))
        .toList();
  }

  /** The keys that those rows name, in order. */
  public static List<String> named(Study study) {
    return rows(study).stream().map(Outcomes::keyOf).distinct().sorted().toList();
  }

  /** The stages from 1 to some last that a row is about, if its month is not counted. */
  public static BitSet stagesOf(Conditional row, int last) {
    int from;
    int to;
    if (row instanceof Change change) {
      from = requireNonNullElse(change.getFromStage(), Integer.MAX_VALUE);
      to = requireNonNullElse(change.getToStage(), last);
    } else if (row instanceof Availability shares) {
      from = requireNonNullElse(shares.getStage(), 1);
      to = requireNonNullElse(shares.getStage(), last);
    } else {
      from = requireNonNullElse(((Demand) row).getStage(), 0);
      to = from;
    }
    var stages = new BitSet();
    if (Math.max(1, from) <= Math.min(last, to)) {
      stages.set(Math.max(1, from), Math.min(last, to) + 1);
    }
    return stages;
  }

  /** Whether a row is about a stage, counted from 1, whatever its opening. */
  public static boolean covers(Conditional row, int stage, int month) {
    if (row instanceof Change change) {
      return change.getFromStage() != null
          && change.getFromStage() <= stage
          && stage <= requireNonNullElse(change.getToStage(), stage);
    }
    if (row instanceof Availability shares) {
      return requireNonNullElse(shares.getStage(), stage) == stage
          && requireNonNullElse(shares.getMonth(), month) == month;
    }
    return Objects.equals(((Demand) row).getStage(), stage);
  }
}
