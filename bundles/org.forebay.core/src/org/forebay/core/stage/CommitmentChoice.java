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
  private final List<Terms> outputs;
  private final List<ThermalLimits> limits;
  private final double moneyPerMw;
  private Box box = EITHER;

  /** The outputs and limits are by block. */
  CommitmentChoice(
      ScaledLp lp,
      int switchColumn,
      List<Terms> outputs,
      List<ThermalLimits> limits,
      double moneyPerMw) {
    this.lp = lp;
    this.switchColumn = switchColumn;
    this.outputs = outputs;
    this.limits = limits;
    this.moneyPerMw = moneyPerMw;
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

  /** Only the outputs count: a fractional switch is harmless where they fit one of its ends. */
  @Override
  public double error() {
    return box.equals(EITHER) ? moneyPerMw * Math.min(distanceMw(true), distanceMw(false)) : 0;
  }

  private double distanceMw(boolean on) {
    double distance = 0;
    for (int b = 0; b < outputs.size(); b++) {
      double output = lp.value(outputs.get(b));
      double gap = on ? limits.get(b).minMw() - output : output;
      if (gap > TOLERANCE * limits.get(b).maxMw()) {
        distance += gap / outputs.size();
      }
    }
    return distance;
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
    return distanceMw(true) < distanceMw(false) ? ON : OFF;
  }

  @Override
  public Optional<Move> move() {
    double reducedCost = lp.reducedCost(switchColumn);
    return Optional.of(
        box.equals(ON) ? new Move(OFF, reducedCost, false) : new Move(ON, -reducedCost, false));
  }
}
