package org.forebay.core.stage;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.LineLimits;
import org.forebay.core.snapshot.Stage;

/**
 * The problems of one stage, on one thread. Conditions that differ only in demand, links and assets
 * share a problem. Plants' limits and links' losses decide what the rows are, so each set of those
 * has its own.
 *
 * @param <P> a problem, or what holds one
 */
public final class StageVariants<P> implements AutoCloseable {
  private final Stage stage;
  private final Function<Stage, P> builder;
  private final Function<P, Subproblem<?>> problemOf;

  /** By condition, the first with the same plants' limits. */
  private final int[] variants;

  private final Map<Integer, P> built = new HashMap<>();
  private final BitSet started = new BitSet();
  private WarmStart start = WarmStart.COLD;

  /** The builder gets the stage under one of its conditions, when that is first needed. */
  public static <P> StageVariants<P> of(
      Stage stage, Function<Stage, P> builder, Function<P, Subproblem<?>> problemOf) {
    return new StageVariants<>(builder, problemOf, stage);
  }

  /**
   * The same for stage problems.
   *
   * @deprecated Use {@link #of}.
   */
  @Deprecated(since = "1.3")
  public StageVariants(
      Stage stage, Function<Stage, P> builder, Function<P, StageProblem<?>> problemOf) {
    this(builder, problemOf.andThen(StageProblem::subproblem), stage);
  }

  private StageVariants(
      Function<Stage, P> builder, Function<P, Subproblem<?>> problemOf, Stage stage) {
    this.stage = stage;
    this.builder = builder;
    this.problemOf = problemOf;
    List<List<?>> limits =
        IntStream.range(0, stage.conditions().count())
            .<List<?>>mapToObj(condition -> plantLimits(stage.under(condition)))
            .toList();
    this.variants = limits.stream().mapToInt(limits::indexOf).toArray();
  }

  private static List<?> plantLimits(Stage stage) {
    return List.of(
        stage.hydros(),
        stage.blocks().stream()
            .map(
                block ->
                    List.of(
                        block.thermals(),
                        DoubleBuffer.wrap(block.hydroCapacityMw()),
                        block.links().stream().map(LineLimits::lossShare).toList()))
            .toList());
  }

  /** Forgets earlier solves, so that what follows depends on this start alone. */
  public void restart(WarmStart next) {
    start = next;
    started.clear();
  }

  /** The problem for a condition, which is yet to be loaded with it. */
  public P under(int condition) {
    int variant = variants[condition];
    P own = built.computeIfAbsent(variant, key -> builder.apply(stage.under(key)));
    if (!started.get(variant)) {
      started.set(variant);
      problemOf.apply(own).restart(start);
    }
    return own;
  }

  @Override
  public void close() {
    built.values().forEach(own -> problemOf.apply(own).close());
  }
}
