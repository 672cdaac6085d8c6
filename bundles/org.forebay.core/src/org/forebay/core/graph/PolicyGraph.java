package org.forebay.core.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;

/**
 * The nodes of a study and the transitions between them, as in Dowson's policy graphs. A finite
 * horizon is a chain of nodes, a periodic horizon ends in a cycle, and several nodes of one stage
 * are Markov states.
 */
public final class PolicyGraph {
  private final List<Node> nodes;
  private final List<Edge> roots;
  private final int[] owners;

  private PolicyGraph(List<Node> nodes, List<Edge> roots) {
    this.nodes = List.copyOf(nodes);
    this.roots = List.copyOf(roots);
    owners = nodes.stream().mapToInt(PolicyGraph::firstWithSameFuture).toArray();
  }

  /** The graph of a case, which has one node for each of its stages. */
  public static PolicyGraph of(Snapshot snapshot) {
    var builder = new Builder();
    List<Node> nodes = snapshot.stages().stream().map(builder::add).toList();
    builder.root(nodes.get(0), 1);
    for (Node node : nodes) {
      snapshot
          .next(node.stage())
          .ifPresent(
              next -> builder.connect(node, nodes.get(next.index()), 1, snapshot.discountFactor()));
    }
    return builder.build();
  }

  private static int firstWithSameFuture(Node node) {
    return node.successors.stream()
        .limit(1)
        .flatMap(edge -> edge.to().predecessors.stream())
        .filter(
            other ->
                other.successors.size() == node.successors.size()
                    && IntStream.range(0, node.successors.size())
                        .allMatch(k -> node.successors.get(k).isSameAs(other.successors.get(k))))
        .mapToInt(Node::index)
        .min()
        .orElse(node.index());
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** The transitions from the initial state to the nodes of the first stage. */
  public List<Edge> roots() {
    return roots;
  }

  /**
   * Nodes with the same successors have the same cost-to-go. This is the first of those that share
   * a node's.
   */
  public Node owner(Node node) {
    return nodes.get(owners[node.index()]);
  }

  /** Whether some stages repeat for ever. */
  public boolean isCyclic() {
    return nodes.stream()
        .anyMatch(
            node ->
                node.successors.stream()
                    .anyMatch(edge -> edge.to().stage().index() <= node.stage().index()));
  }

  /** Puts a graph together. Nodes are added in the order of their stages. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> roots = new ArrayList<>();

    public Node add(Stage stage) {
      var node = new Node(nodes.size(), stage);
      nodes.add(node);
      return node;
    }

    /** Lets the study begin at a node. */
    public Builder root(Node node, double probability) {
      roots.add(new Edge(node, probability, 1));
      return this;
    }

    public Builder connect(Node from, Node to, double probability, double discount) {
      from.successors.add(new Edge(to, probability, discount));
      to.predecessors.add(from);
      return this;
    }

    /** Refuses transitions whose probabilities do not sum to 1. */
    public PolicyGraph build() {
      Stream.concat(
              Stream.of(roots),
              nodes.stream().map(Node::successors).filter(edges -> !edges.isEmpty()))
          .forEach(
              edges -> {
                if (Math.abs(edges.stream().mapToDouble(Edge::probability).sum() - 1) > 1e-9) {
                  throw new IllegalArgumentException(
                      "The probabilities of the transitions from a node must sum to 1.");
                }
              });
      return new PolicyGraph(nodes, roots);
    }
  }
}
