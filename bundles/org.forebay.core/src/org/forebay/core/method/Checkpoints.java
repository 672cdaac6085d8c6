package org.forebay.core.method;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Keeps a training's progress, so that it can go on after a kill. A method that uses none starts
 * again instead.
 */
public interface Checkpoints {
  /** Keeps nothing. */
  Checkpoints NONE = new Checkpoints() {};

  /**
   * The progress that an earlier run saved, if this one resumes it. Ask once the method is set up,
   * since the count of solves then goes back to that run's.
   */
  default <T extends Serializable> Optional<T> restore(Class<T> type) {
    return Optional.empty();
  }

  /**
   * The progress of a training on a like case, which a fresh one may start from.
   *
   * @param firstValidStage the first stage, counted from 0, on whose cost its cuts still hold
   */
  record Start<T>(T progress, int firstValidStage) {}

  /** Where this training has such a start, and nothing of its own to restore. */
  default <T extends Serializable> Optional<Start<T>> headStart(Class<T> type) {
    return Optional.empty();
  }

  /**
   * Marks a point that training can go on from. The progress is a record of records, arrays and
   * lists. It is asked for now and then, and also after training has gone further or failed, so it
   * must stay that of this point.
   */
  default void reached(Supplier<? extends Serializable> progress) {}
}
