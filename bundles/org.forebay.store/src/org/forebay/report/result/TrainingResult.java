package org.forebay.report.result;

import java.util.List;
import java.util.Set;
import org.forebay.core.method.Iteration;
import org.forebay.core.policy.Policy;

/**
 * What one training produced. No simulation changes it. Only Forebay implements this interface, and
 * may add methods.
 */
public interface TrainingResult {
  /** The id of the method. */
  String method();

  Policy policy();

  /** The final lower bound, discounted and in the case's currency. */
  double lowerBound();

  /**
   * Empty if no policy can have a lower expected cost than the bound on the case that was trained.
   */
  Set<BoundCaveat> boundCaveats();

  /** One entry for each iteration. */
  List<Iteration> log();

  boolean hasConverged();
}
