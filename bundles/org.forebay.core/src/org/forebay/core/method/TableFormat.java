package org.forebay.core.method;

import java.util.Locale;

/** How the tables of a simulation are written. */
public enum TableFormat {
  CSV,
  PARQUET;

  /** Its name in an option, and the ending of its files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
