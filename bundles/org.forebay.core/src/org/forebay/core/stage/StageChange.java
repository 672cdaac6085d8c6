package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;

/**
 * One stage under one opening, in a base case and in a variant of it. Both cases have the same
 * elements.
 */
public final class StageChange {
  private final Snapshot base;
  private final Snapshot variant;
  private final int stage;
  private final int baseCondition;
  private final int variantCondition;

  StageChange(Snapshot base, Snapshot variant, int stage, int opening) {
    this.base = base;
    this.variant = variant;
    this.stage = stage;
    baseCondition = base.stages().get(stage).conditions().inOpening(opening);
    variantCondition = variant.stages().get(stage).conditions().inOpening(opening);
  }

  public Snapshot base() {
    return base;
  }

  public Snapshot variant() {
    return variant;
  }

  /** The base's stage, with the opening's demands, limits and prices. */
  public Stage before() {
    return base.stages().get(stage).under(baseCondition);
  }

  /** The variant's stage, with the opening's demands, limits and prices. */
  public Stage after() {
    return variant.stages().get(stage).under(variantCondition);
  }

  /**
   * Whether every number of an asset's table is as it was in this stage, apart from those that may
   * only have fallen or only have risen.
   */
  public boolean keeps(String table, Set<String> mayFall, Set<String> mayRise) {
    return allRows(
        table,
        (old, now) ->
            old.cells().stream()
                .map(AssetRow.Cell::column)
                .allMatch(
                    column ->
                        IntStream.range(0, base.blocks().size())
                            .allMatch(
                                block -> {
                                  double was =
                                      old.figure(column, before(), block).at(baseCondition);
                                  double is =
                                      now.figure(column, after(), block).at(variantCondition);
                                  return Double.compare(was, is) == 0
                                      || is < was && mayFall.contains(column)
                                      || is > was && mayRise.contains(column);
                                })));
  }

  /**
   * Whether a column that holds for whole stages is as it was in all of them, under every opening.
   */
  public boolean keepsInEveryStage(String table, String column) {
    return allRows(
        table,
        (old, now) ->
            base.stages().stream()
                .allMatch(
                    each ->
                        Arrays.equals(
                            old.figure(column, each).values(), now.figure(column, each).values())));
  }

  private boolean allRows(String table, BiPredicate<AssetRow, AssetRow> test) {
    List<AssetRow> old = base.assets().rows(table);
    List<AssetRow> now = variant.assets().rows(table);
    return IntStream.range(0, old.size()).allMatch(k -> test.test(old.get(k), now.get(k)));
  }

  /** Whether a test holds for each block, as it was and as it is. */
  boolean allBlocks(BiPredicate<LoadBlock, LoadBlock> test) {
    return IntStream.range(0, base.blocks().size())
        .allMatch(b -> test.test(before().blocks().get(b), after().blocks().get(b)));
  }

  /**
   * The first stage, counted from 0, from which on a variant costs at least what its base does, so
   * that the base's cuts hold for it. It is the number of stages if there is none. The variant must
   * differ from the base by rows of changes alone.
   */
  public static int firstValidStage(Snapshot base, Snapshot variant) {
    return CutReuse.firstValidStage(base, variant);
  }
}
