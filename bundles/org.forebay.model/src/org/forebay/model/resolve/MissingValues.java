package org.forebay.model.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;

/** Finds the codes, such as -9999, that agencies write where a gauge gave no reading. */
public final class MissingValues {
  /** Runs of nines, and the other codes of common data loggers and file formats. */
  private static final Set<Double> CODES =
      Set.of(
          -99.0,
          -99.9,
          -99.99,
          -999.0,
          -999.9,
          -999.99,
          -999.999,
          -9999.0,
          -9999.9,
          -9999.99,
          -9999.999,
          -99_999.0,
          -999_999.0,
          -9_999_999.0,
          -8888.0,
          -7777.0,
          -32_767.0,
          -32_768.0,
          9999.0,
          9999.9,
          9999.99,
          99_999.0,
          999_999.0,
          9_999_999.0);

  /** A code is this many times beyond the plant's other flows of its sign. */
  private static final double BEYOND = 3;

  /** One flow of a table. */
  public record Cell(InflowRow row, int column) {
    public double flowM3s() {
      return row.getFlowsM3s().get(column);
    }
  }

  private MissingValues() {}

  /**
   * The cells that hold a code. A large river can have a flow of 9999, so the number alone does not
   * decide.
   */
  public static List<Cell> in(@Nullable InflowTable table) {
    if (table == null) {
      return List.of();
    }
    int columns = table.getHydros().size();
    double[] lowest = new double[columns];
    double[] highest = new double[columns];
    List<Cell> suspects = new ArrayList<>();
    for (InflowRow row : Inflows.rows(table)) {
      for (int k = 0; k < Math.min(columns, row.getFlowsM3s().size()); k++) {
        Double flow = row.getFlowsM3s().get(k);
        if (CODES.contains(flow)) {
          suspects.add(new Cell(row, k));
        } else if (Double.isFinite(flow)) {
          lowest[k] = Math.min(lowest[k], flow);
          highest[k] = Math.max(highest[k], flow);
        }
      }
    }
    return suspects.stream()
        .filter(
            cell ->
                cell.flowM3s() < 0
                    // An increment that is ever negative may well reach -99.
                    ? cell.flowM3s() < BEYOND * lowest[cell.column()]
                        && (cell.flowM3s() < -100 || lowest[cell.column()] == 0)
                    : cell.flowM3s() > BEYOND * highest[cell.column()]
                        && highest[cell.column()] > 0)
        .toList();
  }

  /**
   * Empties those cells of a case's history, before a scale or a sum makes them look like flows.
   */
  public static void blank(Study study) {
    in(study.getHistory()).forEach(cell -> cell.row().getFlowsM3s().set(cell.column(), Double.NaN));
  }
}
