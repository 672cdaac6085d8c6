package org.forebay.core.snapshot;

/** A link from one area to another. Its limit and cost are in {@link LineLimits}. */
public record Line(int index, String name, int from, int to) {

  /** The key of its variables. */
  public Thing thing() {
    return new Thing(Thing.LINKS, index, name);
  }
}
