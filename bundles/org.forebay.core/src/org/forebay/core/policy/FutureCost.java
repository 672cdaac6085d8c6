package org.forebay.core.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cost after one stage: cuts, or a table. A cut has a slope for each part of the state, then
 * one for each of this stage's bends.
 *
 * <p>Cuts and bends are only ever appended, and never while another thread reads them. They are
 * stored by feature, so that evaluating all of them is a few vectorised loops.
 */
public final class FutureCost {
  private final List<Bend> bends = new ArrayList<>();
  private double[][] slopes;
  private double[] intercepts = new double[8];
  private int size;

  /** Counts from 0 to the last slope. */
  private int[] places;

  private final OpeningCuts byOpening = new OpeningCuts();
  private Optional<ValueTable> table = Optional.empty();

  public FutureCost(int featureCount) {
    slopes = new double[featureCount][intercepts.length];
    places = IntStream.range(0, featureCount).toArray();
  }

  /** The number of cuts. */
  public int size() {
    return size;
  }

  /** Whether it says nothing about the future. */
  public boolean isEmpty() {
    return size == 0 && table.isEmpty();
  }

  /** Slopes that the cut leaves out at the end are zero. */
  public void add(Cut cut) {
    if (size == intercepts.length) {
      // A deck's cuts fill most of the heap, so little room is left unused.
      intercepts = Arrays.copyOf(intercepts, size + 8 + size / 4);
      Arrays.setAll(slopes, k -> Arrays.copyOf(slopes[k], intercepts.length));
    }
    for (int k = 0; k < Math.min(slopes.length, cut.slopes().length); k++) {
      slopes[k][size] = cut.slopes()[k];
    }
    intercepts[size++] = cut.intercept();
  }

  /** Replaces a cut. Slots before it that are still empty get the same. */
  void put(int slot, Cut cut) {
    while (size <= slot) {
      add(cut);
    }
    intercepts[slot] = cut.intercept();
    for (int k = 0; k < slopes.length; k++) {
      slopes[k][slot] = cut.slopes()[k];
    }
  }

  /**
   * Cuts under each opening of the next stage, if training kept any. The future cost is above their
   * mean too.
   */
  public OpeningCuts byOpening() {
    return byOpening;
  }

  /** Lets later cuts bend at one more volume. */
  public void add(Bend bend) {
    bends.add(bend);
    slopes = Arrays.copyOf(slopes, slopes.length + 1);
    slopes[slopes.length - 1] = new double[intercepts.length];
    places = IntStream.range(0, slopes.length).toArray();
  }

  public List<Bend> bends() {
    return Collections.unmodifiableList(bends);
  }

  public Optional<ValueTable> table() {
    return table;
  }

  public void setTable(ValueTable values) {
    table = Optional.of(values);
  }

  /** The number of slopes of a cut. */
  public int width() {
    return slopes.length;
  }

  public double intercept(int index) {
    return intercepts[index];
  }

  /** One slope of a cut. */
  public double slope(int index, int place) {
    return slopes[place][index];
  }

  public Cut cut(int index) {
    double[] own = new double[slopes.length];
    for (int k = 0; k < own.length; k++) {
      own[k] = slopes[k][index];
    }
    return new Cut(intercepts[index], own);
  }

  /** A state, followed by its volume above each bend. */
  public double[] extend(double[] state) {
    double[] point = Arrays.copyOf(state, slopes.length);
    int first = slopes.length - bends.size();
    for (int k = 0; k < bends.size(); k++) {
      point[first + k] = bends.get(k).above(state[bends.get(k).feature()]);
    }
    return point;
  }

  /** Writes each cut's value at an {@linkplain #extend extended} state to the start of an array. */
  public void evaluate(double[] point, double[] values) {
    System.arraycopy(intercepts, 0, values, 0, size);
    addTerms(point, 0, slopes.length, values);
  }

  /** Adds to each cut's value its terms in a range of a point's coordinates. */
  public void addTerms(double[] point, int from, int to, double[] values) {
    addTerms(point, places, from, to, values);
  }

  /** The same for a list of coordinates. */
  public void addTerms(double[] point, int[] coordinates, double[] values) {
    addTerms(point, coordinates, 0, coordinates.length, values);
  }

  private void addTerms(double[] point, int[] list, int from, int to, double[] values) {
    int count = size;
    int k = from;
    // Four terms a pass spare most of the traffic to the values. They are still added in order.
    for (; k + 4 <= to; k += 4) {
      double[] first = slopes[list[k]];
      double[] second = slopes[list[k + 1]];
      double[] third = slopes[list[k + 2]];
      double[] fourth = slopes[list[k + 3]];
      double a = point[list[k]];
      double b = point[list[k + 1]];
      double d = point[list[k + 2]];
      double e = point[list[k + 3]];
      for (int c = 0; c < count; c++) {
        values[c] = values[c] + a * first[c] + b * second[c] + d * third[c] + e * fourth[c];
      }
    }
    for (; k < to; k++) {
      double[] row = slopes[list[k]];
      double factor = point[list[k]];
      for (int c = 0; c < count; c++) {
        values[c] += factor * row[c];
      }
    }
  }

  /** The highest cut at a state, or minus infinity if there is none. A table gives its estimate. */
  public double at(double[] point) {
    if (table.isPresent()) {
      return table.get().estimate(point);
    }
    double[] values = new double[size];
    evaluate(extend(point), values);
    return DoubleStream.of(values).max().orElse(Double.NEGATIVE_INFINITY);
  }
}
