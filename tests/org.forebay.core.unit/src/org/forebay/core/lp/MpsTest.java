package org.forebay.core.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.forebay.solver.LinearProblem;
import org.forebay.solver.Row;
import org.junit.jupiter.api.Test;

/** The file that a failed solve leaves for another solver. */
class MpsTest {

  @Test
  void everyKindOfRowAndBoundIsWritten() {
    double none = Double.POSITIVE_INFINITY;
    var problem = new LinearProblem();
    problem.addColumn(1, 4, 7);
    problem.addColumn(-none, none, 0);
    problem.addRow(new Row(2, 2, new int[] {0, 1}, new double[] {1, -1}));
    problem.addRow(new Row(1, 6, new int[] {1}, new double[] {3}));
    problem.addRow(new Row(-none, 8, new int[] {0}, new double[] {2}));
    String text = Mps.of(problem, 1);
    assertEquals(
"""
NAME STAGE
ROWS
 N COST
 E R0
 G R1
 L R2
COLUMNS
 C0 COST 7.0
 C0 R0 1.0
 C0 R2 2.0
 C1 COST 0.0
 C1 R0 -1.0
 C1 R1 3.0
RHS
 RHS R0 2.0
 RHS R1 1.0
 RHS R2 8.0
RANGES
 RANGE R1 5.0
BOUNDS
 LO BOUND C0 1.0
 UP BOUND C0 4.0
 MI BOUND C1
ENDATA
""",
        text.substring(text.indexOf("NAME")));
  }
}
