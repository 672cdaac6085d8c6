package org.forebay.ui.explore;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where ELK's layered algorithm puts a graph. Water runs from left to right.
 *
 * @param boxes by node
 * @param routes by edge
 */
public record SystemLayout(
    SystemGraph graph,
    List<Rectangle2D> boxes,
    List<List<Point2D>> routes,
    double width,
    double height) {
  static final int NODE_HEIGHT = 20;

  /** The widths are by node. */
  static SystemLayout of(SystemGraph graph, int[] widths) {
    LayoutMetaDataService.initElkReflect();
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 6.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 6.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 5.0);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 14.0);
    root.setProperty(LayeredOptions.ASPECT_RATIO, 1.6);
    List<ElkNode> nodes = new ArrayList<>();
    for (int k = 0; k < widths.length; k++) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(
          widths[k],
          graph.nodes().get(k).shape() == SystemGraph.Shape.AREA ? 2 * NODE_HEIGHT : NODE_HEIGHT);
      nodes.add(node);
    }
    List<ElkEdge> edges =
        graph.edges().stream()
            .map(
                edge -> ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())))
            .toList();
    new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
    return new SystemLayout(
        graph,
        nodes.stream()
            .<Rectangle2D>map(
                node ->
                    new Rectangle2D.Double(
                        node.getX(), node.getY(), node.getWidth(), node.getHeight()))
            .toList(),
        edges.stream().map(edge -> route(edge.getSections().get(0))).toList(),
        root.getWidth(),
        root.getHeight());
  }

  private static List<Point2D> route(ElkEdgeSection section) {
    List<Point2D> points = new ArrayList<>();
    points.add(new Point2D.Double(section.getStartX(), section.getStartY()));
    section
        .getBendPoints()
        .forEach(bend -> points.add(new Point2D.Double(bend.getX(), bend.getY())));
    points.add(new Point2D.Double(section.getEndX(), section.getEndY()));
    return points;
  }

  Optional<SystemGraph.Node> nodeAt(Point2D point) {
    return IntStream.range(0, boxes.size())
        .filter(k -> boxes.get(k).contains(point))
        .mapToObj(graph.nodes()::get)
        .findFirst();
  }

  Optional<SystemGraph.Edge> edgeAt(Point2D point) {
    return IntStream.range(0, routes.size())
        .filter(
            k ->
                IntStream.range(1, routes.get(k).size())
                    .anyMatch(
                        p ->
                            new Line2D.Double(routes.get(k).get(p - 1), routes.get(k).get(p))
                                    .ptSegDist(point)
                                < 2.5))
        .mapToObj(graph.edges()::get)
        .findFirst();
  }
}
