package org.forebay.solver.simplex;

import java.util.Arrays;

/** Items by their count, so that those with the lowest are found at once. */
final class Buckets {
  static final int END = -1;

  private int[] first = new int[0];
  private int[] next = new int[0];
  private int[] previous = new int[0];
  private int[] counts = new int[0];

  /** Empties it, for items and counts up to a size. */
  void clear(int size) {
    if (first.length <= size) {
      first = new int[2 * size + 2];
      next = new int[first.length];
      previous = new int[first.length];
      counts = new int[first.length];
    }
    Arrays.fill(first, 0, size + 1, END);
  }

  void add(int item, int count) {
    counts[item] = count;
    previous[item] = END;
    next[item] = first[count];
    if (first[count] != END) {
      previous[first[count]] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    if (previous[item] == END) {
      first[counts[item]] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] != END) {
      previous[next[item]] = previous[item];
    }
  }

  void move(int item, int count) {
    if (counts[item] != count) {
      remove(item);
      add(item, count);
    }
  }

  int first(int count) {
    return first[count];
  }

  int next(int item) {
    return next[item];
  }
}
