package org.forebay.core.stage;

/** An asset's component cannot model its rows. */
public final class AssetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String table;

  AssetException(String table, String message) {
    super(message);
    this.table = table;
  }

  AssetException(String table, Throwable cause) {
    this(
        table,
        cause instanceof IllegalArgumentException && cause.getMessage() != null
            ? cause.getMessage()
            : "The component of " + table + " failed: " + cause);
    initCause(cause);
  }

  /** The asset's table. Empty where no one table is at fault. */
  public String table() {
    return table;
  }
}
