package org.forebay.sddp.multicut;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.BackwardStep;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.stage.StageDraft;

/**
 * The latest cuts on the future cost under each outcome, as in the multicut method of Birge and
 * Louveaux. An ordinary cut is their mean at one state. Kept apart, each outcome takes its own
 * highest cut, and the mean of those is higher.
 */
public final class Multicut implements ValueFunction {
  /**
   * The cuts of so many trial states are kept. More would cost more time to evaluate than they
   * save.
   */
  static final int SLOTS = 512;

  private static final String KIND = "multicut";
  private static final String PROBABILITIES = "probabilities";

  /**
   * Its rows go trial state by trial state, with one for each outcome. Its position counts trial
   * states.
   */
  private static final String CUTS = "cuts";

  /** The extension's class. */
  public static final class Factory implements Kind {
    @Override
    public ValueFunction create(Cuts cuts) {
      return new Multicut(cuts);
    }
  }

  private final Cuts ordinary;
  private final Deque<List<double[]>> latest = new ArrayDeque<>();
  private double[] probabilities = new double[0];

  /** Each outcome's cuts, by their slots. A slot is reused once its cut is among the oldest. */
  private List<Cuts> byOutcome = List.of();

  /** How many trial states have been cut at. */
  private int count;

  private Multicut(Cuts ordinary) {
    this.ordinary = ordinary;
  }

  /** Has a cost-to-go keep multicuts, for outcomes of these probabilities. */
  public static void addTo(CostToGo costToGo, double[] probabilities) {
    costToGo.add(KIND, new Section(PROBABILITIES, 1, List.of(probabilities)));
  }

  @Override
  public boolean needsEachOutcome() {
    return true;
  }

  /**
   * Adds the multicuts. Old ones are evicted, so their expectation at each visited state is also
   * kept as an ordinary cut.
   */
  @Override
  public void learn(BackwardStep step) {
    // A multicut is linear in the state, so it cannot hold slopes in derived coordinates.
    if (ordinary.width() == ordinary.stateSize()) {
      IntStream.range(0, step.trialStates().size())
          .forEach(trial -> keep(step.cutsByOutcome(trial).stream().map(Cut::numbers).toList()));
      step.visitedStates().forEach(state -> step.offer(state, expectationAt(state)));
    }
  }

  private void keep(List<double[]> cuts) {
    for (int j = 0; j < cuts.size(); j++) {
      byOutcome.get(j).put(count % SLOTS, Cut.of(cuts.get(j)));
    }
    count++;
    latest.addLast(cuts);
    if (latest.size() > SLOTS) {
      latest.removeFirst();
    }
  }

  /** The mean of each outcome's highest cut at a state. */
  private Cut expectationAt(double[] state) {
    double[] values = new double[SLOTS];
    double[] slopes = new double[state.length];
    double intercept = 0;
    for (int j = 0; j < byOutcome.size(); j++) {
      Cuts own = byOutcome.get(j);
      own.evaluate(state, values);
      int highest = 0;
      for (int slot = 1; slot < own.size(); slot++) {
        highest = values[slot] > values[highest] ? slot : highest;
      }
      intercept += probabilities[j] * own.intercept(highest);
      for (int k = 0; k < slopes.length; k++) {
        slopes[k] += probabilities[j] * own.slope(highest, k);
      }
    }
    return new Cut(intercept, slopes);
  }

  @Override
  public double at(double[] state) {
    return count == 0 ? Double.NEGATIVE_INFINITY : expectationAt(state).at(state);
  }

  /** Gives each outcome's cost a column, and holds the future cost above their mean. */
  @Override
  public void attach(FutureCostDraft draft) {
    StageDraft stage = draft.stage();
    double money = stage.scales().stageMoney();
    Terms excess = Terms.of(draft.futureColumn(), 1);
    for (int j = 0; j < probabilities.length; j++) {
      int column =
          stage
              .lp()
              .addColumn(
                  stage.scales().floorFrom(stage.stage().index() + 1), ScaledLp.INFINITY, 0, money);
      excess.append(column, -probabilities[j]);
      stage.addRowFamily(new OutcomeRows(byOutcome.get(j), column, draft.stateColumns(), money));
    }
    stage.lp().addRow(0, excess, ScaledLp.INFINITY, money);
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    int fresh = count - cursor.applyAsInt(CUTS);
    return fresh == 0
        ? List.of()
        : List.of(
            new Section(PROBABILITIES, 1, List.of(probabilities)),
            new Section(
                CUTS,
                count,
                latest.stream()
                    .skip(Math.max(0, latest.size() - fresh))
                    .flatMap(List::stream)
                    .toList()));
  }

  @Override
  public void add(Section section) {
    List<double[]> rows = section.rows();
    if (section.name().equals(PROBABILITIES)) {
      probabilities = rows.get(0);
      byOutcome =
          byOutcome.isEmpty()
              ? Stream.generate(() -> new Cuts(ordinary.stateSize()))
                  .limit(probabilities.length)
                  .toList()
              : byOutcome;
      return;
    }
    int outcomes = probabilities.length;
    count = section.end() - rows.size() / outcomes;
    for (int first = 0; first < rows.size(); first += outcomes) {
      keep(List.copyOf(rows.subList(first, first + outcomes)));
    }
  }
}
