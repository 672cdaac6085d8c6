package org.forebay.model.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.HistoryTable;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.OpeningTable;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;

/** Which table a study's inflows come from. */
public final class Inflows {
  private Inflows() {}

  public static InflowModel model(Study study) {
    if (study.isSetInflowModel()) {
      return study.getInflowModel();
    }
    return openings(study).isEmpty() && !history(study).isEmpty()
        ? InflowModel.HISTORY
        : InflowModel.OPENINGS;
  }

  /** Whether a model in which inflows depend on earlier ones is fitted to the history. */
  public static boolean areFitted(Study study) {
    return model(study) == InflowModel.PAR || model(study) == InflowModel.BASINS;
  }

  /** Whether each opening is one recorded year, as it was or scaled. */
  public static boolean openingsAreYears(Study study) {
    return model(study) == InflowModel.HISTORY || model(study) == InflowModel.BASINS;
  }

  public static List<Opening> openings(Study study) {
    return study.getOpenings() == null ? List.of() : study.getOpenings().getRows();
  }

  public static List<HistoryRecord> history(Study study) {
    return study.getHistory() == null ? List.of() : study.getHistory().getRows();
  }

  /** The tables that the study has. */
  public static List<InflowTable> tables(Study study) {
    return study.eContents().stream()
        .filter(InflowTable.class::isInstance)
        .map(InflowTable.class::cast)
        .toList();
  }

  public static List<? extends InflowRow> rows(InflowTable table) {
    return table instanceof OpeningTable openings
        ? openings.getRows()
        : ((HistoryTable) table).getRows();
  }

  /** A plant's flow in a row of a table. NaN where there is none. */
  public static double flowM3s(InflowTable table, InflowRow row, Hydro hydro) {
    int column = table.getHydros().indexOf(hydro);
    return column >= 0 && column < row.getFlowsM3s().size()
        ? row.getFlowsM3s().get(column)
        : Double.NaN;
  }

  /** Takes a plant's column out of a table that has it. */
  public static void removeColumn(InflowTable table, Hydro hydro) {
    int column = table.getHydros().indexOf(hydro);
    rows(table).stream()
        .map(InflowRow::getFlowsM3s)
        .filter(flows -> column < flows.size())
        .forEach(flows -> flows.remove(column));
    table.getHydros().remove(column);
  }

  /** The openings of each stage that has any, in the table's order. */
  public static Map<Integer, List<Opening>> openingsByStage(Study study) {
    return openings(study).stream()
        .filter(row -> row.getStage() != null)
        .collect(Collectors.groupingBy(Opening::getStage, TreeMap::new, Collectors.toList()));
  }

  /** The first day of a record. Empty if its fields make no date. */
  public static Optional<LocalDate> dateOf(HistoryRecord row) {
    try {
      return row.getYear() == null || row.getMonth() == null
          ? Optional.empty()
          : Optional.of(
              LocalDate.of(row.getYear(), row.getMonth(), requireNonNullElse(row.getDay(), 1)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
