package org.forebay.core.policy;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The linear cuts on one node's future cost. A cut has a slope for each entry of the state, and
 * then one for each coordinate that a {@link ValueFunction} derives from the state.
 *
 * <p>Cuts and coordinates are only ever appended, and never while another thread reads them. Slopes
 * are stored by coordinate, so that evaluating all cuts is a few vectorised loops.
 */
public final class Cuts {
  private final List<ToDoubleFunction<double[]>> derived = new ArrayList<>();
  private double[][] slopes;
  private double[] intercepts = new double[8];
  private int size;

  /**
   * By cut, whether it has bound a solution. Threads only ever write true, so they need no lock.
   */
  private boolean[] used = new boolean[intercepts.length];

  private boolean anyUsed;

  /** The numbers from 0 to the last coordinate's. */
  private int[] places;

  public Cuts(int stateSize) {
    slopes = new double[stateSize][intercepts.length];
    places = IntStream.range(0, stateSize).toArray();
  }

  /** The number of cuts. */
  public int size() {
    return size;
  }

  /** Slopes that the cut leaves out at the end are zero. */
  public void add(Cut cut) {
    if (size == intercepts.length) {
      // A deck's cuts fill most of the heap, so little room is left unused.
      intercepts = Arrays.copyOf(intercepts, size + 8 + size / 4);
      used = Arrays.copyOf(used, intercepts.length);
      Arrays.setAll(slopes, k -> Arrays.copyOf(slopes[k], intercepts.length));
    }
    for (int k = 0; k < Math.min(slopes.length, cut.slopes().length); k++) {
      slopes[k][size] = cut.slopes()[k];
    }
    intercepts[size++] = cut.intercept();
  }

  /**
   * Replaces a cut, in a pool that reuses its slots. Slots before it that are still empty get the
   * same cut.
   */
  public void put(int slot, Cut cut) {
    while (size <= slot) {
      add(cut);
    }
    intercepts[slot] = cut.intercept();
    for (int k = 0; k < slopes.length; k++) {
      slopes[k][slot] = cut.slopes()[k];
    }
  }

  /**
   * Lets later cuts have a slope in one more function of the state. Earlier cuts get a slope of
   * zero.
   */
  public void addCoordinate(ToDoubleFunction<double[]> function) {
    derived.add(function);
    slopes = Arrays.copyOf(slopes, slopes.length + 1);
    slopes[slopes.length - 1] = new double[intercepts.length];
    places = IntStream.range(0, slopes.length).toArray();
  }

  /** Notes that a cut has bound a solution. Several threads may do so at once. */
  public void markUsed(int index) {
    if (!used[index]) {
      used[index] = true;
      anyUsed = true;
    }
  }

  /**
   * The cuts that were {@linkplain #markUsed marked} since the last call. No solve may be going on.
   */
  public BitSet takeUsed() {
    var marked = new BitSet();
    for (int index = 0; anyUsed && index < size; index++) {
      marked.set(index, used[index]);
      used[index] = false;
    }
    anyUsed = false;
    return marked;
  }

  /** The number of entries of the state. */
  public int stateSize() {
    return slopes.length - derived.size();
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

  /** A state, followed by its derived coordinates. */
  public double[] extend(double[] state) {
    double[] point = Arrays.copyOf(state, slopes.length);
    for (int k = 0; k < derived.size(); k++) {
      point[stateSize() + k] = derived.get(k).applyAsDouble(state);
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

  /** The highest cut at a state, or minus infinity if there is none. */
  public double at(double[] state) {
    double[] values = new double[size];
    evaluate(extend(state), values);
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      highest = value > highest ? value : highest;
    }
    return highest;
  }

  /**
   * The cuts from one on, each as {@link Cut#numbers}. The section copies a cut only when it is
   * read, and does not grow.
   */
  public Section since(String name, int first) {
    return new Section(name, size, rows(first));
  }

  private List<double[]> rows(int first) {
    int count = size - first;
    return new AbstractList<>() {
      @Override
      public double[] get(int index) {
        return cut(first + Objects.checkIndex(index, count)).numbers();
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
