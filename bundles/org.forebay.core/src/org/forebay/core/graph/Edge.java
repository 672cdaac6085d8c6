package org.forebay.core.graph;

/** A transition to a node, which takes over the state that the node before leaves. */
public final class Edge {
  private final Node to;
  private final double probability;
  private final double discount;

  Edge(Node to, double probability, double discount) {
    this.to = to;
    this.probability = probability;
    this.discount = discount;
  }

  public Node to() {
    return to;
  }

  public double probability() {
    return probability;
  }

  /** The weight of the next node's costs relative to those of the node before. */
  public double discount() {
    return discount;
  }

  boolean isSameAs(Edge other) {
    return to == other.to && probability == other.probability && discount == other.discount;
  }
}
