package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.forebay.core.physics.GridAxes;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.Production;
import org.forebay.core.physics.ProductionGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductionGridTest {
  /** The factor rises from 1 at 0 hm³ to 2 at 1000 hm³. */
  private static final Production RISING =
      new Production.Tabulated(new PiecewiseLinear(new double[] {0, 1000}, new double[] {1, 2}));

  @Test
  void theDefaultGridHasNodesAlongTheCapacityLimit() {
    GridAxes axes = GridAxes.following(RISING, 0, 1000, 100, 140);
    assertArrayEquals(
        new double[] {0, 400 / 3.0, 800 / 3.0, 400, 500, 600, 700, 800, 900, 1000},
        axes.volumesHm3(),
        1e-8);
    assertArrayEquals(
        new double[] {
          0, 70 / 3.0, 140 / 3.0, 70, 140 / 1.9, 140 / 1.8, 140 / 1.7, 140 / 1.6, 140 / 1.5, 100
        },
        axes.flowsM3s(),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 100, 200, 250})
  void withoutAnEfficientVolumeBothAxesAreEven(double capacityMw) {
    GridAxes axes = GridAxes.following(RISING, 0, 1000, 100, capacityMw);
    assertEquals(1000 / 9.0, axes.volumesHm3()[1], 1e-9);
    assertEquals(100 / 9.0, axes.flowsM3s()[1], 1e-9);
  }

  @Test
  void aFactorThatLevelsOffGivesNoRepeatedFlows() {
    var level =
        new Production.Tabulated(
            new PiecewiseLinear(new double[] {0, 500, 1000}, new double[] {1, 2, 2}));
    double[] flows = GridAxes.following(level, 0, 1000, 100, 140).flowsM3s();
    assertTrue(IntStream.range(1, flows.length).allMatch(m -> flows[m] > flows[m - 1] + 1e-6));
    assertEquals(100, flows[flows.length - 1]);
  }

  @Test
  void aCellTakesItsBetterDiagonalAndTheLeastFlowInvertsIt() {
    var grid =
        new ProductionGrid(
            new GridAxes(new double[] {0, 1000}, new double[] {0, 100}), RISING::powerMw);
    // Halfway between (0, 0, 0 MW) and (1000, 100, 200 MW); the true power is 75.
    assertEquals(100, grid.powerMw(500, 50), 1e-12);
    assertEquals(50, grid.leastFlowM3s(500, 100, 0, 90), 1e-9);
    assertEquals(75, grid.leastFlowM3s(500, 125, 0, 90), 1e-9);
    assertEquals(60, grid.leastFlowM3s(500, 100, 60, 90), 1e-9);
  }

  @Test
  void theMeanFactorOfAQuarticHeadIsExact() {
    assertEquals(
        0.01 * (100 + 16 / 5.0),
        new Production.Physical(0.01, (volume, flow) -> 100 + Math.pow(volume, 4))
            .meanFactor(0, 2, 10),
        1e-12);
  }
}
