package org.example.trainingparts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.BackwardStep;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.stage.StageDraft;

/**
 * Keeps every cut of every outcome, and writes each as a row of the subproblem. It is a plain form
 * of the multicut method, for cases without PAR(p) inflows or CVaR.
 */
public final class OutcomeCuts implements ValueFunction {
  private static final String PROBABILITIES = "probabilities";
  private static final String CUTS = "cuts";

  /** The class that the extension names. */
  public static final class Factory implements Kind {
    @Override
    public ValueFunction create(Cuts cuts) {
      return new OutcomeCuts(cuts);
    }
  }

  private final Cuts ordinary;

  /** Trial state by trial state, with one cut for each outcome. */
  private final List<Cut> cuts = new ArrayList<>();

  private double[] probabilities = new double[0];

  private OutcomeCuts(Cuts ordinary) {
    this.ordinary = ordinary;
  }

  @Override
  public boolean needsEachOutcome() {
    return true;
  }

  @Override
  public void learn(BackwardStep step) {
    // These rows are linear in the state, so they cannot hold slopes in derived coordinates.
    if (ordinary.width() == ordinary.stateSize()) {
      probabilities = step.probabilities();
      for (int trial = 0; trial < step.trialStates().size(); trial++) {
        cuts.addAll(step.cutsByOutcome(trial));
      }
    }
  }

  @Override
  public double at(double[] state) {
    double expectation = cuts.isEmpty() ? Double.NEGATIVE_INFINITY : 0;
    for (int outcome = 0; outcome < probabilities.length; outcome++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int k = outcome; k < cuts.size(); k += probabilities.length) {
        highest = Math.max(highest, cuts.get(k).at(state));
      }
      expectation += probabilities[outcome] * highest;
    }
    return expectation;
  }

  /** Subproblems are built anew whenever there are more cuts. */
  @Override
  public int revision() {
    return cuts.size();
  }

  @Override
  public void attach(FutureCostDraft draft) {
    if (cuts.isEmpty()) {
      return;
    }
    StageDraft stage = draft.stage();
    double money = stage.scales().stageMoney();
    double floor = stage.scales().floorFrom(stage.stage().index() + 1);
    int[] state = draft.stateColumns();
    Terms aboveMean = Terms.of(draft.futureColumn(), 1);
    for (int outcome = 0; outcome < probabilities.length; outcome++) {
      int cost = stage.lp().addColumn(floor, ScaledLp.INFINITY, 0, money);
      aboveMean.add(cost, -probabilities[outcome]);
      for (int k = outcome; k < cuts.size(); k += probabilities.length) {
        Terms aboveCut = Terms.of(cost, 1);
        for (int entry = 0; entry < state.length; entry++) {
          aboveCut.add(state[entry], -cuts.get(k).slopes()[entry]);
        }
        stage.lp().addRow(cuts.get(k).intercept(), aboveCut, ScaledLp.INFINITY, money);
      }
    }
    stage.lp().addRow(0, aboveMean, ScaledLp.INFINITY, money);
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    List<double[]> fresh = cuts.stream().skip(cursor.applyAsInt(CUTS)).map(Cut::numbers).toList();
    return fresh.isEmpty()
        ? List.of()
        : List.of(
            new Section(PROBABILITIES, 1, List.of(probabilities)),
            new Section(CUTS, cuts.size(), fresh));
  }

  @Override
  public void add(Section section) {
    if (section.name().equals(PROBABILITIES)) {
      probabilities = section.rows().get(0);
    } else if (section.rows().stream().allMatch(row -> row.length == 1 + ordinary.stateSize())) {
      section.rows().forEach(row -> cuts.add(Cut.of(row)));
    } else {
      throw new IllegalArgumentException("A cut does not fit the state.");
    }
  }
}
