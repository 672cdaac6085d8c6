package org.forebay.core.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.forebay.core.snapshot.Stage;

/** A point at which a decision is taken, once one of its stage's openings is known. */
public final class Node {
  private final int index;
  private final Stage stage;
  final List<Edge> successors = new ArrayList<>();
  final List<Node> predecessors = new ArrayList<>();

  Node(int index, Stage stage) {
    this.index = index;
    this.stage = stage;
  }

  /** Its place among the graph's nodes, and among a policy's costs-to-go. */
  public int index() {
    return index;
  }

  /** Its data. The stage's openings are the node's noise. */
  public Stage stage() {
    return stage;
  }

  /** There are none at the end of a finite horizon. */
  public List<Edge> successors() {
    return Collections.unmodifiableList(successors);
  }

  public List<Node> predecessors() {
    return Collections.unmodifiableList(predecessors);
  }
}
