package org.forebay.core.stage;

/**
 * A quantity that a component publishes for each of its elements.
 *
 * @param name its column in the result table, and its name in a constraint
 * @param label what a chart calls it
 */
public record Variable(String name, String unit, String label, Period period) {
  /** In place of a block, the whole stage. */
  public static final int STAGE = -1;

  /** How many values it has in a stage. */
  public enum Period {
    STAGE,
    BLOCK
  }

  /** A variable with one value in a stage. */
  public static Variable ofStage(String name, String unit, String label) {
    return new Variable(name, unit, label, Period.STAGE);
  }

  /** A variable with a value in each block. */
  public static Variable ofBlock(String name, String unit, String label) {
    return new Variable(name, unit, label, Period.BLOCK);
  }

  /**
   * Whether it is money for each unit of something, such as a dual value. The unit of a price
   * begins with "per".
   */
  public boolean isPrice() {
    return unit.startsWith("per ");
  }
}
