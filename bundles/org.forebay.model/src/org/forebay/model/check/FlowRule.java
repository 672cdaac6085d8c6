package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.MissingValues;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.HistoryTable;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.system.Hydro;

/**
 * Points out flows that no river has: codes for a missing value, and numbers far outside a plant's
 * others.
 */
final class FlowRule {
  /** Fewer flows do not show what is usual. */
  private static final int FEWEST_FLOWS = 12;

  /**
   * A flood this many times the plant's high flows is more likely a slip of the unit or the decimal
   * point.
   */
  private static final double SPIKE = 30;

  /** A river does not lose this many times what its high flows bring. */
  private static final double LOSS = 3;

  /** So many cells of a plant are named. The rest are counted. */
  private static final int MOST_NAMED = 3;

  private FlowRule() {}

  static void check(Findings findings) {
    for (InflowTable table : Inflows.tables(findings.study)) {
      List<? extends InflowRow> rows =
          Inflows.rows(table).stream()
              .filter(
                  row ->
                      findings.isSound(row, INFLOW_ROW__FLOWS_M3S)
                          && row.getFlowsM3s().size() == table.getHydros().size())
              .toList();
      Set<MissingValues.Cell> codes = Set.copyOf(MissingValues.in(table));
      List<List<MissingValues.Cell>> flows = new ArrayList<>();
      for (int k = 0; k < table.getHydros().size(); k++) {
        int column = k;
        Map<Boolean, List<MissingValues.Cell>> cells =
            rows.stream()
                .map(row -> new MissingValues.Cell(row, column))
                .filter(cell -> Double.isFinite(cell.flowM3s()))
                .collect(Collectors.partitioningBy(codes::contains));
        String plant = Field.nameOf(table.getHydros().get(k));
        warn(
            findings,
            plant,
            cells.get(true),
            table instanceof HistoryTable
                ? "which is a code for a missing value, so this record is left out"
                : "which looks like a code for a missing value. It is used as a flow");
        flows.add(cells.get(false));
      }
      double[] high = flows.stream().mapToDouble(FlowRule::highFlow).toArray();
      double[] ofBasin = accumulated(table.getHydros(), high);
      for (int k = 0; k < high.length; k++) {
        checkRange(
            findings, Field.nameOf(table.getHydros().get(k)), flows.get(k), high[k], ofBasin[k]);
      }
    }
  }

  /**
   * The size that 98 % of some flows are within, and never that of the most extreme. It is 0 for
   * too few flows.
   */
  private static double highFlow(List<MissingValues.Cell> cells) {
    double[] sorted = cells.stream().mapToDouble(MissingValues.Cell::flowM3s).sorted().toArray();
    int outside = 1 + sorted.length / 50;
    return sorted.length < FEWEST_FLOWS
        ? 0
        : Math.max(sorted[sorted.length - 1 - outside], -sorted[outside]);
  }

  /**
   * For each plant, the sum over it and the plants above it. A cascade with a loop is another
   * rule's matter.
   */
  private static double[] accumulated(List<Hydro> plants, double[] own) {
    Map<Hydro, Double> sums = new HashMap<>();
    for (int k = 0; k < own.length; k++) {
      Set<Hydro> passed = new HashSet<>();
      for (Hydro plant = plants.get(k);
          plant != null && passed.add(plant);
          plant = plant.getDownstream()) {
        sums.merge(plant, own[k], Double::sum);
      }
    }
    return plants.stream().mapToDouble(plant -> sums.getOrDefault(plant, 0.0)).toArray();
  }

  /**
   * An increment is a difference of two gauges, so its errors are of the size of the whole river's
   * flow.
   */
  private static void checkRange(
      Findings findings,
      String plant,
      List<MissingValues.Cell> cells,
      double high,
      double ofBasin) {
    if (high == 0) {
      return;
    }
    warn(
        findings,
        plant,
        cells.stream()
            .filter(
                cell ->
                    Math.abs(cell.flowM3s()) > ofBasin
                        && (cell.flowM3s() > SPIKE * high || cell.flowM3s() < -LOSS * high))
            .toList(),
        "but nearly all its flows are within "
            + Text.rounded(high)
            + " m³/s. It is used as it stands");
    if (cells.stream().allMatch(cell -> cell.flowM3s() == -1 || cell.flowM3s() > 1)) {
      warn(
          findings,
          plant,
          cells.stream().filter(cell -> cell.flowM3s() == -1).toList(),
          "which may be a code for a missing value. It is used as a flow");
    }
  }

  private static void warn(
      Findings findings, String plant, List<MissingValues.Cell> cells, String remark) {
    for (int k = 0; k < Math.min(MOST_NAMED, cells.size()); k++) {
      int more = k == MOST_NAMED - 1 ? cells.size() - MOST_NAMED : 0;
      findings.warning(
          cells.get(k).row(),
          INFLOW_ROW__FLOWS_M3S,
          "the inflow of %s%s is %s, %s.%s",
          plant,
          cells.get(k).row() instanceof HistoryRecord record
              ? Inflows.dateOf(record)
                  .map(date -> " for " + (record.getDay() == null ? YearMonth.from(date) : date))
                  .orElse("")
              : "",
          cells.get(k).flowM3s(),
          remark,
          more == 0 ? "" : " The same holds for " + more + " more of its rows.");
    }
  }
}
