package org.forebay.ui.explore;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.forebay.report.chart.Charts;
import org.forebay.ui.widgets.Colours;

/** Draws a laid-out system. */
record DiagramPainter(GC gc, Optional<Shading> shading, Predicate<SystemGraph.Node> found) {
  /** The room in a node besides its name. */
  static final int MARGINS = 24;

  private static final int ARROW = 5;
  private static final Color FOUND = Colours.of("#e69f00");

  void paint(SystemLayout layout) {
    gc.setAntialias(SWT.ON);
    for (int k = 0; k < layout.routes().size(); k++) {
      edge(layout.graph().edges().get(k).join(), layout.routes().get(k));
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    for (int k = 0; k < layout.boxes().size(); k++) {
      node(layout.graph().nodes().get(k), layout.boxes().get(k));
    }
  }

  private void edge(SystemGraph.Join join, List<Point2D> route) {
    Color colour =
        switch (join) {
          case RIVER -> Colours.WATER;
          case WATERWAY -> Colours.CHANGED_INK;
          case LINK -> Colours.SOFT;
        };
    gc.setForeground(colour);
    gc.setBackground(colour);
    gc.setLineWidth(1);
    gc.setLineStyle(join == SystemGraph.Join.WATERWAY ? SWT.LINE_DOT : SWT.LINE_SOLID);
    gc.drawPolyline(
        route.stream()
            .flatMapToInt(point -> IntStream.of((int) point.getX(), (int) point.getY()))
            .toArray());
    Point2D end = route.get(route.size() - 1);
    int back = route.get(route.size() - 2).getX() <= end.getX() ? -ARROW : ARROW;
    int x = (int) end.getX();
    int y = (int) end.getY();
    gc.fillPolygon(new int[] {x, y, x + back, y - 3, x + back, y + 4});
  }

  private void node(SystemGraph.Node node, Rectangle2D place) {
    var box = place.getBounds();
    Optional<Double> depth = shading.flatMap(own -> own.value(node).map(own::depth));
    gc.setBackground(
        shading.isPresent()
            ? depth.map(Shading::colour).orElse(Colours.WHITE)
            : Shading.between(
                Colours.WHITE.getRGB(),
                Colours.of(Charts.colour(node.area())).getRGB(),
                node.shape() == SystemGraph.Shape.AREA ? 0.45 : 0.22));
    int round = node.shape() == SystemGraph.Shape.AREA ? 24 : 4;
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, round, round);
    gc.setForeground(found.test(node) ? FOUND : Colours.of("#a9b4bf"));
    gc.setLineWidth(found.test(node) ? 4 : 1);
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, round, round);
    Color ink =
        depth.orElse(0.0) > 0.55
            ? Colours.WHITE
            : shading.isPresent() && depth.isEmpty() ? Colours.SOFT : Colours.INK;
    gc.setForeground(ink);
    gc.setBackground(ink);
    int middle = box.y + box.height / 2;
    if (node.shape() == SystemGraph.Shape.RESERVOIR) {
      gc.fillPolygon(
          new int[] {box.x + 4, middle - 4, box.x + 14, middle - 4, box.x + 9, middle + 5});
    } else if (node.shape() == SystemGraph.Shape.RUN_OF_RIVER) {
      gc.fillOval(box.x + 6, middle - 3, 6, 6);
    }
    gc.drawString(
        node.name(),
        box.x + (node.shape() == SystemGraph.Shape.AREA ? MARGINS / 2 : MARGINS - 7),
        middle - gc.getFontMetrics().getHeight() / 2,
        true);
  }
}
