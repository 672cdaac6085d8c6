package org.forebay.core.stage;

import java.util.List;
import java.util.Optional;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.search.Box;
import org.forebay.core.search.Choice;
import org.forebay.core.snapshot.ThermalLimits;

/** Whether a thermal unit is on for the stage. */
final class CommitmentChoice implements Choice {
  private static final Box OFF = Box.cell(0, 0);
  private static final Box ON = Box.cell(1, 0);
  private static final Box EITHER = new Box(0, 1, 0, 0);
  private static final double TOLERANCE = 1e-8;

  private final ScaledLp lp;
  private final int switchColumn;
  private final Distance distance;
  private final double money;
  private Box box = EITHER;

  /** How far the last solution is from the unit being on, or off. */
  private interface Distance {
    double from(boolean on);
  }

  private CommitmentChoice(ScaledLp lp, int switchColumn, Distance distance, double money) {
    this.lp = lp;
    this.switchColumn = switchColumn;
    this.distance = distance;
    this.money = money;
  }

  /**
   * Only the outputs, by block, count: a fractional switch is harmless where they fit one of its
   * ends.
   */
  static CommitmentChoice ofOutput(
      ScaledLp lp,
      int switchColumn,
      List<Terms> outputs,
      List<ThermalLimits> limits,
      double moneyPerMw) {
    return new CommitmentChoice(
        lp,
        switchColumn,
        on -> {
          double distance = 0;
          for (int b = 0; b < outputs.size(); b++) {
            double output = lp.value(outputs.get(b));
            double gap = on ? limits.get(b).minMw() - output : output;
            if (gap > TOLERANCE * limits.get(b).maxMw()) {
              distance += gap / outputs.size();
            }
          }
          return distance;
        },
        moneyPerMw);
  }

  /** The switch itself counts, since the next stage starts from it. */
  static CommitmentChoice ofState(ScaledLp lp, int switchColumn, double money) {
    return new CommitmentChoice(
        lp,
        switchColumn,
        on -> {
          double gap = Math.abs(lp.value(switchColumn) - (on ? 1 : 0));
          return gap > TOLERANCE ? gap : 0;
        },
        money);
  }

  @Override
  public Box whole() {
    return EITHER;
  }

  @Override
  public void restrict(Box next) {
    if (!next.equals(box)) {
      lp.setColumnBounds(switchColumn, next.firstRow(), next.lastRow());
    }
    box = next;
  }

  @Override
  public double error() {
    return box.equals(EITHER) ? money * Math.min(distance.from(true), distance.from(false)) : 0;
  }

  @Override
  public List<Box> split() {
    return List.of(OFF, ON);
  }

  @Override
  public Box nearestCell() {
    if (!box.equals(EITHER)) {
      return box;
    }
    return distance.from(true) < distance.from(false) ? ON : OFF;
  }

  @Override
  public Optional<Move> move() {
    double reducedCost = lp.reducedCost(switchColumn);
    return Optional.of(
        box.equals(ON) ? new Move(OFF, reducedCost, false) : new Move(ON, -reducedCost, false));
  }
}
