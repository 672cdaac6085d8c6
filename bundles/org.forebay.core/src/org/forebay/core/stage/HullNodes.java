package org.forebay.core.stage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.search.Box;

/**
 * The nodes of a box of grid cells that its relaxation needs. A node is {@code n * flowCount + m}.
 */
final class HullNodes {
  private static final double TOLERANCE = 1e-11;

  /** Which nodes of a box stay. */
  enum Kept {
    CORNERS,
    /** Also some on each volume line, for a cut that bends on them. */
    EVERY_VOLUME
  }

  private HullNodes() {}

  /**
   * Leaves out each node that lies on or below the line between its neighbours, since it cannot be
   * a corner of the hull. Power is nearly linear in flow, so about four fifths of a grid go.
   */
  static int[] of(ProductionGrid grid, Box box, Kept kept) {
    int lastN = Math.min(box.lastRow() + 1, grid.volumeCount() - 1);
    int lastM = box.lastColumn() + 1;
    IntStream.Builder nodes = IntStream.builder();
    for (int n = box.firstRow(); n <= lastN; n++) {
      for (int m = box.firstColumn(); m <= lastM; m++) {
        boolean byFlow =
            m > box.firstColumn()
                && m < lastM
                && isCovered(
                    grid.nodeMw(n, m - 1),
                    grid.nodeMw(n, m),
                    grid.nodeMw(n, m + 1),
                    share(grid::flowM3s, m));
        boolean byVolume =
            kept == Kept.CORNERS
                && n > box.firstRow()
                && n < lastN
                && isCovered(
                    grid.nodeMw(n - 1, m),
                    grid.nodeMw(n, m),
                    grid.nodeMw(n + 1, m),
                    share(grid::volumeHm3, n));
        if (!byFlow && !byVolume) {
          nodes.add(n * grid.flowCount() + m);
        }
      }
    }
    return nodes.build().toArray();
  }

  /** The nodes that can be corners of the whole grid's hull. */
  static int[] corners(ProductionGrid grid) {
    return of(grid, whole(grid), Kept.CORNERS);
  }

  static Box whole(ProductionGrid grid) {
    return new Box(0, Math.max(0, grid.volumeCount() - 2), 0, grid.flowCount() - 2);
  }

  private static double share(IntToDoubleFunction axis, int k) {
    return (axis.applyAsDouble(k) - axis.applyAsDouble(k - 1))
        / (axis.applyAsDouble(k + 1) - axis.applyAsDouble(k - 1));
  }

  private static boolean isCovered(double before, double value, double after, double share) {
    return value <= before + share * (after - before) + TOLERANCE * value;
  }
}
