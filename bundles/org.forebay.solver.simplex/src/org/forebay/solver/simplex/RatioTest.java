package org.forebay.solver.simplex;

/**
 * Chooses the entering variable of a dual pivot. It takes the long step: boxed variables that are
 * passed on the way flip to their other bound. Among near ties it takes the largest pivot (Harris).
 */
final class RatioTest {
  private static final double TIE = 1e-9;

  /** A pivot may be this share of the largest among the ties. */
  private static final double LEAST_PIVOT_SHARE = 0.1;

  private int[] variable = new int[0];
  private double[] size = new double[0];
  private double[] ratio = new double[0];
  private double[] reach = new double[0];
  private double[] relief = new double[0];
  private int count;
  private int passed;
  private double infeasibility;

  /** The step cannot go past a candidate that alone removes the infeasibility. */
  private double limit;

  void clear(int room, double toRemove) {
    infeasibility = toRemove;
    limit = Double.POSITIVE_INFINITY;
    if (variable.length < room) {
      variable = new int[2 * room];
      size = new double[2 * room];
      ratio = new double[2 * room];
      reach = new double[2 * room];
      relief = new double[2 * room];
    }
    count = 0;
    passed = 0;
  }

  /**
   * Offers a candidate.
   *
   * @param pivotSize the magnitude of its entry in the pivot row
   * @param slack how far its reduced cost is from changing sign
   * @param range the distance between its bounds
   */
  void offer(int candidate, double pivotSize, double slack, double range) {
    double inverse = 1 / pivotSize;
    variable[count] = candidate;
    size[count] = pivotSize;
    ratio[count] = slack > 0 ? slack * inverse : 0;
    reach[count] = ratio[count] + TIE * inverse;
    relief[count] = pivotSize * range;
    if (relief[count] >= infeasibility && reach[count] < limit) {
      limit = reach[count];
    }
    count++;
  }

  /** The entering variable, or -1 if all candidates together cannot remove the infeasibility. */
  int choose(double tolerance) {
    double left = infeasibility;
    dropUnreachable();
    while (passed < count) {
      double step = Double.POSITIVE_INFINITY;
      for (int k = passed; k < count; k++) {
        if (reach[k] < step) {
          step = reach[k];
        }
      }
      int end = passed;
      double before = left;
      int best = passed;
      for (int k = passed; k < count; k++) {
        if (ratio[k] <= step) {
          left -= relief[k];
          swap(k, end);
          if (size[end] > size[best]) {
            best = end;
          }
          end++;
        }
      }
      if (left <= tolerance) {
        return variable[relief[best] >= before ? best : roomy(best, end, before)];
      }
      passed = end;
    }
    return -1;
  }

  /**
   * Of the ties, one that can take up the infeasibility without leaving its own bounds, which saves
   * a pivot.
   */
  private int roomy(int largest, int end, double toRemove) {
    int best = largest;
    double least = LEAST_PIVOT_SHARE * size[largest];
    for (int k = passed; k < end; k++) {
      if (relief[k] >= toRemove && size[k] >= least) {
        best = k;
        least = size[k];
      }
    }
    return best;
  }

  private void dropUnreachable() {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (ratio[k] <= limit) {
        swap(k, kept++);
      }
    }
    count = kept;
  }

  /** Whether a candidate is worth an {@link #offer}. */
  boolean mayReach(double pivotSize, double slack) {
    return slack <= limit * pivotSize;
  }

  int flipCount() {
    return passed;
  }

  int flipped(int index) {
    return variable[index];
  }

  private void swap(int a, int b) {
    int held = variable[a];
    variable[a] = variable[b];
    variable[b] = held;
    swap(size, a, b);
    swap(ratio, a, b);
    swap(reach, a, b);
    swap(relief, a, b);
  }

  private static void swap(double[] values, int a, int b) {
    double held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
