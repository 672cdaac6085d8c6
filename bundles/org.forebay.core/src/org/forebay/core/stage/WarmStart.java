package org.forebay.core.stage;

import java.io.Serializable;
import org.forebay.solver.Basis;

/**
 * A point to start solving a stage from: a basis, and the cuts and lazy rows that have rows in it.
 */
public record WarmStart(Basis basis, int[] cuts) implements Serializable {
  public static final WarmStart COLD = new WarmStart(Basis.NONE, new int[0]);
}
