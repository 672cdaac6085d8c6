package org.forebay.method.component;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.forebay.core.lp.Solvers;
import org.forebay.core.physics.GridAxes;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.solver.choice.SolverChoice;
import org.junit.jupiter.api.Test;

/** The grid has volumes of 0 and 1, flows of 0, 1 and 2, and power (1 + volume) × flow². */
class PlantHullTest {

  /**
   * The hull is the grid itself, except at a flow of 1. There it is the chord: 2 instead of 1, and
   * 4 instead of 2. The least-squares scale is (2 + 16 + 8 + 64) / (4 + 16 + 16 + 64).
   */
  @Test
  void theHullOfAConvexCurveIsItsChordScaledDown() {
    var grid =
        new ProductionGrid(
            new GridAxes(new double[] {0, 1}, new double[] {0, 1, 2}),
            (volume, flow) -> (1 + volume) * flow * flow);
    var hull = new PlantHull(grid, new Solvers(SolverChoice.of("simplex")), 0);
    assertEquals(0.9, hull.scale(), 1e-9);
    assertEquals(0.9 * 2, hull.scaledMw(0, 1), 1e-9);
    // Halfway between the empty reservoir at no flow and the full one at full flow.
    assertEquals(0.9 * 4, hull.scaledMw(0.5, 1), 1e-9);
  }
}
