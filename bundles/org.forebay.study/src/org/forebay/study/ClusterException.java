package org.forebay.study;

/** A cluster cannot be used, or has no worker left. The message says why. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ClusterException(String message) {
    super(message);
  }
}
