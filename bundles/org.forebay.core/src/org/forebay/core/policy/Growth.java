package org.forebay.core.policy;

import java.io.Serializable;
import java.util.List;

/**
 * What one stage's future cost has gained since some moment.
 *
 * @deprecated Use {@link PolicyCursor}.
 */
@Deprecated(since = "1.2")
public record Growth(int stage, List<Bend> bends, List<Cut> cuts, List<ValueTable> table)
    implements Serializable {
  /** See {@link PolicyUpdate.Mark}. */
  public record Mark(int[] bends, int[] cuts, int[] tables) {
    public static Mark of(Policy policy) {
      return from(PolicyUpdate.Mark.of(policy));
    }

    public static Mark start(Policy policy) {
      return from(PolicyUpdate.Mark.start(policy));
    }

    private static Mark from(PolicyUpdate.Mark mark) {
      return new Mark(mark.bends(), mark.cuts(), mark.tables());
    }

    private PolicyUpdate.Mark renamed() {
      return new PolicyUpdate.Mark(bends, cuts, tables);
    }
  }

  /** See {@link PolicyUpdate#between}. */
  public static List<Growth> between(Policy policy, Mark from, Mark to) {
    return PolicyUpdate.between(policy, from.renamed(), to.renamed()).stream()
        .map(update -> new Growth(update.stage(), update.bends(), update.cuts(), update.table()))
        .toList();
  }

  public void addTo(Policy policy) {
    new PolicyUpdate(stage, bends, cuts, table).addTo(policy);
  }
}
