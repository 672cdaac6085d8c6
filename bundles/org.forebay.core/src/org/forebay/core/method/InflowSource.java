package org.forebay.core.method;

import java.util.Locale;

/** The inflows that a policy is simulated on. */
public enum InflowSource {
  /** Paths through the openings that it was trained on. Only these does its bound apply to. */
  OPENINGS,
  /** Fresh series from the case's autoregressive model. */
  SYNTHETIC,
  /** One series from each recorded year on. */
  HISTORY;

  /** The name in options and results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
