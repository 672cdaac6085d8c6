package org.forebay.core.lp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Row;

/** Writes an LP in free MPS format, which every solver reads. */
final class Mps {
  private final StringBuilder text = new StringBuilder();

  private Mps() {}

  static String of(LinearProblem problem, double moneyUnit) {
    var mps = new Mps();
    mps.text
        .append("* Rows and columns are scaled as the solver saw them. An objective of 1 is ")
        .append(moneyUnit)
        .append(" in the case's money.\nNAME STAGE\nROWS\n N COST\n");
    List<Row> rows = IntStream.range(0, problem.rowCount()).mapToObj(problem::row).toList();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      mps.line(
          row.lower() == row.upper()
              ? "E"
              : Double.isFinite(row.lower()) ? "G" : Double.isFinite(row.upper()) ? "L" : "N",
          "R" + i);
    }
    mps.columns(problem, rows);
    mps.sides(rows);
    mps.bounds(problem);
    return mps.text.append("ENDATA\n").toString();
  }

  private void line(Object... words) {
    for (Object word : words) {
      text.append(' ').append(word);
    }
    text.append('\n');
  }

  private void columns(LinearProblem problem, List<Row> rows) {
    List<Mps> parts = Stream.generate(Mps::new).limit(problem.columnCount()).toList();
    for (int j = 0; j < parts.size(); j++) {
      parts.get(j).line("C" + j, "COST", problem.cost(j));
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int k = 0; k < rows.get(i).columns().length; k++) {
        int j = rows.get(i).columns()[k];
        parts.get(j).line("C" + j, "R" + i, rows.get(i).values()[k]);
      }
    }
    text.append("COLUMNS\n");
    parts.forEach(part -> text.append(part.text));
  }

  private void sides(List<Row> rows) {
    var ranges = new Mps();
    text.append("RHS\n");
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
      if (Double.isFinite(side)) {
        line("RHS", "R" + i, side);
      }
      if (row.upper() > row.lower() && Double.isFinite(row.upper() - row.lower())) {
        ranges.line("RANGE", "R" + i, row.upper() - row.lower());
      }
    }
    text.append("RANGES\n").append(ranges.text);
  }

  private void bounds(LinearProblem problem) {
    text.append("BOUNDS\n");
    for (int j = 0; j < problem.columnCount(); j++) {
      if (Double.isFinite(problem.lower(j))) {
        line("LO", "BOUND", "C" + j, problem.lower(j));
      } else {
        line("MI", "BOUND", "C" + j);
      }
      if (Double.isFinite(problem.upper(j))) {
        line("UP", "BOUND", "C" + j, problem.upper(j));
      }
    }
  }
}
