package org.forebay.sddp.training;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.Section;

/**
 * Finds the cuts that no longer matter. Whenever training has grown by half, a cut is dropped if it
 * was made before the last such time and has bound no solution since.
 */
public final class CutSelection {
  /** The paths after which the first period begins. */
  private static final int FIRST_PATHS = 128;

  private static final double GROWTH = 1.5;

  /**
   * The use of one list of cuts in the present period, for a checkpoint.
   *
   * @param earlier how many of its cuts were made before the period
   * @param used as {@link BitSet#toLongArray} has them
   */
  public record Use(int earlier, long[] used) implements Serializable {}

  private final Policy policy;
  private final List<Cuts> pools;
  private final int[] earlier;

  /** The policy must have all its value functions. */
  CutSelection(Policy policy) {
    this.policy = policy;
    pools =
        policy.costsToGo().stream()
            .distinct()
            .flatMap(
                costToGo ->
                    Stream.concat(
                        Stream.of(costToGo.cuts()),
                        costToGo.parts().values().stream()
                            .flatMap(part -> part.pools().values().stream())))
            .toList();
    earlier = new int[pools.size()];
  }

  /** Whether a period ends within a run of paths. */
  static boolean isDue(long pathsBefore, long pathsAfter) {
    double end = FIRST_PATHS;
    while (end <= pathsBefore) {
      end *= GROWTH;
    }
    return end <= pathsAfter;
  }

  /** Begins a period. */
  void begin() {
    pools.forEach(Cuts::takeUsed);
    Arrays.setAll(earlier, k -> pools.get(k).size());
  }

  /** The whole policy without the cuts that no longer matter, which ends the period. */
  List<PolicyCursor.Update> survivors() {
    Map<Cuts, BitSet> kept = new HashMap<>();
    for (int k = 0; k < pools.size(); k++) {
      BitSet own = pools.get(k).takeUsed();
      own.set(earlier[k], pools.get(k).size());
      kept.put(pools.get(k), own);
    }
    return new PolicyCursor(policy)
        .advance().stream()
            .map(
                update ->
                    poolOf(update).map(kept::get).map(own -> select(update, own)).orElse(update))
            .toList();
  }

  private Optional<Cuts> poolOf(PolicyCursor.Update update) {
    CostToGo costToGo = policy.costsToGo().get(update.node());
    return update.kind().equals(CostToGo.CUTS)
        ? Optional.of(costToGo.cuts())
        : Optional.ofNullable(costToGo.part(update.kind()).pools().get(update.section().name()));
  }

  private static PolicyCursor.Update select(PolicyCursor.Update update, BitSet kept) {
    List<double[]> rows = kept.stream().mapToObj(update.section().rows()::get).toList();
    return new PolicyCursor.Update(
        update.node(), update.kind(), new Section(update.section().name(), rows.size(), rows));
  }

  List<Use> saved() {
    return IntStream.range(0, pools.size())
        .mapToObj(
            k -> {
              BitSet used = pools.get(k).takeUsed();
              used.stream().forEach(pools.get(k)::markUsed);
              return new Use(earlier[k], used.toLongArray());
            })
        .toList();
  }

  void restore(List<Use> saved) {
    for (int k = 0; k < saved.size(); k++) {
      earlier[k] = saved.get(k).earlier();
      BitSet.valueOf(saved.get(k).used()).stream().forEach(pools.get(k)::markUsed);
    }
  }

  /** On a worker, the cuts that were used since the last call, as pairs of a list and a cut. */
  int[] takeUse() {
    IntStream.Builder pairs = IntStream.builder();
    for (int k = 0; k < pools.size(); k++) {
      int pool = k;
      pools.get(k).takeUsed().stream().forEach(cut -> pairs.add(pool).add(cut));
    }
    return pairs.build().toArray();
  }

  /** Takes in a worker's {@link #takeUse}. */
  void addUse(int[] pairs) {
    for (int k = 0; k < pairs.length; k += 2) {
      pools.get(pairs[k]).markUsed(pairs[k + 1]);
    }
  }
}
