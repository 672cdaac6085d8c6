package org.forebay.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;

/**
 * All the {@link RowFamily} rows of a stage, under one numbering. Those of its {@link LazyRow}s
 * come first.
 */
final class LazyRows {
  private final ScaledLp lp;
  private final RowFamily[] families;
  private final int[] firsts;
  private final boolean[] changed;

  /** The families that have had a row since the last restart. */
  private final BitSet used = new BitSet();

  LazyRows(StageDraft draft) {
    lp = draft.lp();
    families =
        Stream.concat(
                draft.lazyRows().stream().map(row -> row.family), draft.rowFamilies().stream())
            .toArray(RowFamily[]::new);
    firsts = new int[families.length];
    changed = new boolean[families.length];
    for (int k = 1; k < families.length; k++) {
      firsts[k] = firsts[k - 1] + Math.max(1, families[k - 1].size());
    }
  }

  private int familyOf(int number) {
    int found = Arrays.binarySearch(firsts, number);
    return found >= 0 ? found : -found - 2;
  }

  /** A row with its dual, if it is the cut of a part. */
  Optional<PartSums.Binding> asCutOfPart(int number, double dual) {
    int k = familyOf(number);
    return families[k] instanceof PartRows part
        ? Optional.of(new PartSums.Binding(part, number - firsts[k], dual))
        : Optional.empty();
  }

  /** Notes that a row binds, if it is the cut of a part. */
  void markUsed(int number) {
    int k = familyOf(number);
    if (families[k] instanceof PartRows part) {
      part.markUsed(number - firsts[k]);
    }
  }

  void reload(int condition) {
    for (int k = 0; k < families.length; k++) {
      changed[k] = families[k].reload(condition);
    }
  }

  void restart() {
    used.clear();
  }

  /** Names the most violated row of each family that has had one lately. */
  void findAmongUsed(IntConsumer sink) {
    for (int k = used.nextSetBit(0); k >= 0; k = used.nextSetBit(k + 1)) {
      find(k, sink);
    }
  }

  /**
   * The same for the other families. There may be hundreds that never bind, so ask only once
   * nothing else is violated.
   */
  void findAmongOthers(IntConsumer sink) {
    for (int k = used.nextClearBit(0); k < families.length; k = used.nextClearBit(k + 1)) {
      find(k, sink);
    }
  }

  private void find(int family, IntConsumer sink) {
    int row = families[family].mostViolated(lp);
    if (row != RowFamily.NONE) {
      sink.accept(firsts[family] + row);
    }
  }

  /** Appends a row to the LP. */
  void add(int number) {
    int k = familyOf(number);
    used.set(k);
    RowFamily family = families[k];
    lp.addRow(
        family.least(number - firsts[k]),
        family.terms(number - firsts[k]),
        ScaledLp.INFINITY,
        family.scale());
  }

  /** Brings a row up to date with the last {@link #reload}. */
  void refresh(int number, int index) {
    int k = familyOf(number);
    if (changed[k]) {
      families[k].refresh(number - firsts[k], lp, index);
    }
  }
}
