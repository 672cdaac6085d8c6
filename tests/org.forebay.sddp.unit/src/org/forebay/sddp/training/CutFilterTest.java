package org.forebay.sddp.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.forebay.core.lp.SolveException;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.sddp.Tangent;
import org.junit.jupiter.api.Test;

/** Which cuts get into a policy. */
class CutFilterTest {
  private static final double[] EMPTY = {0};

  private final Cuts cuts = new Cuts(1);

  private CutFilter.Batch batch() throws InvalidInputException {
    Snapshot snapshot = Textbook.snapshot();
    return new CutFilter(snapshot, Policy.empty(StateFeature.volumes(snapshot), 3), 1000)
        .batch(cuts);
  }

  private double offer(CutFilter.Batch batch, double value, double slope) {
    return batch.offer(EMPTY, new Tangent(value, new double[] {slope}), cuts.at(EMPTY));
  }

  @Test
  void aCutIsDroppedOnlyIfItIsNowhereAboveAnother() throws InvalidInputException {
    offer(batch(), 100, -50);
    offer(batch(), 100, -50);
    offer(batch(), 90, -60);
    assertEquals(1, cuts.size());
    assertEquals(0, offer(batch(), 90, -10), "it gains nothing at its own state");
    assertEquals(20, offer(batch(), 120, -500));
    assertEquals(3, cuts.size());
  }

  @Test
  void aSlopeOfPureRoundingBecomesZeroWithoutRaisingTheCut() throws InvalidInputException {
    offer(batch(), 100, -1e-7);
    assertEquals(0, cuts.slope(0, 0));
    assertTrue(cuts.intercept(0) < 100 && cuts.intercept(0) > 100 - 1e-6);
  }

  @Test
  void aCutThatIsNotANumberIsRefused() throws InvalidInputException {
    CutFilter.Batch batch = batch();
    assertThrows(SolveException.class, () -> offer(batch, Double.NaN, -1));
  }
}
