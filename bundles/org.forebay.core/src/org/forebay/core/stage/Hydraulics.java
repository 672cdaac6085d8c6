package org.forebay.core.stage;

import java.util.Arrays;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Terms;

/** The hydro plants of a stage problem: the part that carries the state. */
public interface Hydraulics {
  /** Sets the state that the stage starts from, and each plant's incremental inflow. */
  void load(double[] state, double[] inflowM3s);

  /** The columns that hold the state at the end of the stage. */
  int[] stateColumns();

  /** The rows whose duals are the cost's slopes in the incoming state. */
  int[] stateRows();

  /**
   * The slopes of a solution's value in the incoming state. By default, the duals of the {@link
   * #stateRows}.
   */
  default double[] stateSlopes(ScaledLp lp) {
    int[] rows = stateRows();
    double[] slopes = new double[rows.length];
    Arrays.setAll(slopes, k -> lp.dual(rows[k]));
    return slopes;
  }

  /**
   * Adds to a plant's water the hm³ that assets bring it, or take from it. It comes before any
   * solve.
   */
  default void receive(int plant, Terms hm3) {
    throw new SolveException("The method does not say how an asset moves water between plants.");
  }

  /**
   * One term for each reservoir, which rises by 1 from empty to full. It breaks ties in decisions.
   */
  default Terms fullness() {
    return new Terms();
  }

  /** The columns that hold the policy's features. While training, they are the state. */
  default int[] featureColumns() {
    return stateColumns();
  }

  /**
   * By plant, the rate at which the last LP's value rises with the incremental inflow, per m³/s.
   * Past inflows in the state need it.
   */
  default double[] inflowSlopes() {
    throw new SolveException(
        "The method does not say how its cost depends on the inflows, which inflow_model = par or basins needs.");
  }
}
