package org.forebay.sddp.parts;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.ValueFunction;

/**
 * The future cost in the rivers' own problem: the sum of their parts. It is a view, so it is never
 * saved or sent.
 */
record RiversAlone(List<RiverWater.Piece> pieces, List<Cuts> cuts) implements ValueFunction {
  @Override
  public void attach(FutureCostDraft draft) {
    int[] volumes = draft.stateColumns();
    var sum = new Terms();
    for (int r = 0; r < pieces.size(); r++) {
      sum.append(
          draft.addPart(
              cuts.get(r),
              IntStream.of(pieces.get(r).reservoirs()).map(k -> volumes[k]).toArray(),
              pieces.get(r).lags(),
              0),
          1);
    }
    draft.addSum(0, sum);
  }

  @Override
  public double at(double[] state) {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    return List.of();
  }

  @Override
  public void add(Section section) {
    throw new IllegalArgumentException("The rivers' cuts are added to their policy.");
  }
}
