package org.forebay.core.policy;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * What one stage's future cost has gained since some moment. It only ever grows, so these rebuild
 * it.
 *
 * @param table none or one
 * @deprecated Use {@link PolicyCursor}.
 */
@Deprecated(since = "1.3")
public record PolicyUpdate(int stage, List<Bend> bends, List<Cut> cuts, List<ValueTable> table)
    implements Serializable {
  /** How much each stage of a policy held at one moment. */
  public record Mark(int[] bends, int[] cuts, int[] tables) {
    /** A policy as it is now. */
    public static Mark of(Policy policy) {
      return new Mark(
          count(policy, future -> future.bends().size()),
          count(policy, FutureCost::size),
          count(policy, future -> future.table().isPresent() ? 1 : 0));
    }

    /** A policy before it was trained. */
    public static Mark start(Policy policy) {
      int[] none = new int[policy.stages().size()];
      return new Mark(none, none, none);
    }

    private static int[] count(Policy policy, ToIntFunction<FutureCost> size) {
      return policy.stages().stream().mapToInt(size).toArray();
    }
  }

  /** For each stage that gained anything between two moments. */
  public static List<PolicyUpdate> between(Policy policy, Mark from, Mark to) {
    return IntStream.range(0, policy.stages().size())
        .mapToObj(
            t -> {
              FutureCost future = policy.stages().get(t);
              return new PolicyUpdate(
                  t,
                  List.copyOf(future.bends().subList(from.bends()[t], to.bends()[t])),
                  IntStream.range(from.cuts()[t], to.cuts()[t]).mapToObj(future::cut).toList(),
                  to.tables()[t] > from.tables()[t] ? future.table().stream().toList() : List.of());
            })
        .filter(update -> update.bends().size() + update.cuts().size() + update.table().size() > 0)
        .toList();
  }

  /** Adds it to a policy that is where this began. */
  public void addTo(Policy policy) {
    FutureCost future = policy.stages().get(stage);
    bends.forEach(future::add);
    cuts.forEach(future::add);
    table.forEach(future::setTable);
  }
}
