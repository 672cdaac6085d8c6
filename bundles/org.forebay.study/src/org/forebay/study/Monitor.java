package org.forebay.study;

import org.forebay.core.method.Iteration;
import org.forebay.report.result.Summary;

/** Hears how a run goes, on the thread that started it, and can cancel it. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** A method starts to train. */
  default void training(String method) {}

  default void iteration(String method, Iteration iteration) {}

  /** A method's policy has been saved. */
  default void trained(Summary summary) {}

  default void simulated(String method, int done, int total) {}

  /** Something that the user should know, which stops nothing. */
  default void notice(String message) {}

  /** Something that makes a result less useful than it looks. */
  default void warning(String message) {
    notice(message);
  }

  /** Asked often, and from any thread. A cancelled training keeps the policy that it has so far. */
  default boolean isCancelled() {
    return false;
  }
}
