package org.forebay.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** Threads share a problem and its rows, so a change to a copy must stay in the copy. */
class LinearProblemTest {

  private static LinearProblem threeRows() {
    var problem = new LinearProblem();
    problem.addColumn(0, 4, 7);
    problem.addColumn(1, 5, 8);
    for (int row = 0; row < 3; row++) {
      problem.addRow(new Row(row, 9, new int[] {1}, new double[] {2}));
    }
    return problem;
  }

  @Test
  void aCopyChangesAlone() {
    LinearProblem original = threeRows();
    LinearProblem copy = original.copy();
    copy.setCoefficient(0, 1, 5);
    copy.setCost(0, -1);
    copy.setColumnBounds(1, 2, 3);
    copy.markInteger(0);
    assertEquals(15, copy.row(0).activity(new double[] {1, 3}));
    assertEquals(6, original.row(0).activity(new double[] {1, 3}));
    assertEquals(7, original.cost(0));
    assertEquals(5, original.upper(1));
    assertFalse(original.isInteger(0));
  }

  @Test
  void rowsAreRemovedByTheirOldIndices() {
    LinearProblem problem = threeRows();
    problem.removeRows(new int[] {0, 2});
    assertEquals(1, problem.rowCount());
    assertEquals(1, problem.row(0).lower());
  }

  @Test
  void onlyAnEntryThatExistsCanChange() {
    assertThrows(IllegalArgumentException.class, () -> threeRows().setCoefficient(0, 0, 1));
  }
}
