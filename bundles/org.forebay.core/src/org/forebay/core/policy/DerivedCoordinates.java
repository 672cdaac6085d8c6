package org.forebay.core.policy;

import java.util.function.DoubleSupplier;
import org.forebay.core.lp.Terms;
import org.forebay.core.search.Choice;

/**
 * Some of the derived coordinates of {@link Cuts} as columns of an LP. The LP relaxes them, and the
 * stage search makes them exact.
 */
public interface DerivedCoordinates {
  /** What these coordinates add to a cut with some slopes. */
  Terms terms(double[] slopes);

  /** Makes the objective lose what they add to such a cut. */
  void credit(double[] slopes);

  /** How far the relaxation in the last solution puts such a cut below its true value. */
  double shortfall(double[] slopes);

  /** Writes their values in the last solution to their places in an extended state. */
  void read(double[] point);

  /**
   * What the stage search branches on.
   *
   * @param gain what the last solution gains from the relaxation, in money
   */
  Choice choice(DoubleSupplier gain);
}
