package org.forebay.report.result;

/**
 * What one soft limit costs over the horizon.
 *
 * @param name that of the plant, constraint or other element
 * @param kind such as outflow_min, constraint or surplus
 * @param probability that of a miss in any stage
 * @param expectedCost discounted
 */
public record Penalty(String name, String kind, double probability, double expectedCost) {
  /** Such as "the outflow min of Furnas". */
  public String description() {
    return kind.equals("constraint")
        ? "the constraint " + name
        : "the " + kind.replace('_', ' ') + " of " + name;
  }
}
