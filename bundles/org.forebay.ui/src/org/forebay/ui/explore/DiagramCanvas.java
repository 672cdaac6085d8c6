package org.forebay.ui.explore;

import static org.forebay.model.field.Text.folded;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.forebay.report.words.Figures;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** Shows a laid-out system. A drag moves it, the wheel zooms, and a click opens an element. */
public final class DiagramCanvas extends Canvas {
  /** At first it is no smaller than this, so that names can be read. */
  private static final double READABLE = 0.8;

  private static final double LARGEST_FIT = 1.8;
  private static final int CLICK_PIXELS = 4;

  private Optional<SystemLayout> drawn = Optional.empty();
  private Optional<Shading> shading = Optional.empty();
  private Optional<Point2D> pressed = Optional.empty();
  private String sought = "";
  private boolean dragged;
  private double scale = 1;
  private double left;
  private double top;

  DiagramCanvas(Composite parent, Consumer<EObject> opener) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    setBackground(Colours.WHITE);
    setFont(
        JFaceResources.managerFor(this)
            .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-1)));
    Widgets.fill(this);
    addPaintListener(event -> drawn.ifPresent(layout -> paint(event.gc, layout)));
    addListener(
        SWT.MouseDown,
        event -> {
          pressed = Optional.of(new Point2D.Double(event.x, event.y));
          dragged = false;
        });
    addListener(SWT.MouseMove, this::move);
    addListener(
        SWT.MouseUp,
        event -> {
          pressed = Optional.empty();
          Point2D at = inside(event.x, event.y);
          drawn
              .filter(layout -> !dragged && event.button == 1)
              .flatMap(
                  layout ->
                      layout
                          .nodeAt(at)
                          .map(SystemGraph.Node::thing)
                          .or(() -> layout.edgeAt(at).map(SystemGraph.Edge::thing)))
              .ifPresent(opener);
        });
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(1.15, Integer.signum(event.count)), event.x, event.y));
  }

  /** What it shows, once that is laid out. */
  public Optional<SystemLayout> drawn() {
    return drawn;
  }

  /** Where a place in the layout is on the canvas. */
  public Point2D onScreen(double x, double y) {
    return new Point2D.Double(left + scale * x, top + scale * y);
  }

  private Point2D inside(double x, double y) {
    return new Point2D.Double((x - left) / scale, (y - top) / scale);
  }

  int[] widths(SystemGraph graph) {
    var gc = new GC(this);
    int[] widths =
        graph.nodes().stream()
            .mapToInt(node -> gc.stringExtent(node.name()).x + DiagramPainter.MARGINS)
            .toArray();
    gc.dispose();
    return widths;
  }

  void show(SystemLayout layout) {
    boolean first = drawn.isEmpty();
    drawn = Optional.of(layout);
    if (first) {
      fit(READABLE);
    }
    redraw();
  }

  void shade(Optional<Shading> next) {
    shading = next;
    redraw();
  }

  /** Shows the whole, or as much as fits at a least scale. */
  void fit(double least) {
    drawn.ifPresent(
        layout -> {
          var view = getClientArea();
          scale =
              Math.max(
                  least,
                  Math.min(
                      LARGEST_FIT,
                      Math.min(
                          view.width / (layout.width() + 1), view.height / (layout.height() + 1))));
          left = Math.max(0, (view.width - scale * layout.width()) / 2);
          top = Math.max(0, (view.height - scale * layout.height()) / 2);
          redraw();
        });
  }

  void zoom(double factor) {
    zoom(factor, getSize().x / 2, getSize().y / 2);
  }

  private void zoom(double factor, int x, int y) {
    Point2D fixed = inside(x, y);
    scale = Math.max(0.1, Math.min(3, scale * factor));
    left = x - scale * fixed.getX();
    top = y - scale * fixed.getY();
    redraw();
  }

  /** Marks the elements whose names have these words, and brings the first to the middle. */
  void find(String words) {
    sought = folded(words.strip());
    drawn
        .flatMap(
            layout ->
                IntStream.range(0, layout.boxes().size())
                    .filter(k -> isFound(layout.graph().nodes().get(k)))
                    .mapToObj(layout.boxes()::get)
                    .findFirst())
        .ifPresent(
            box -> {
              scale = Math.max(scale, READABLE);
              left = getSize().x / 2.0 - scale * box.getCenterX();
              top = getSize().y / 2.0 - scale * box.getCenterY();
            });
    redraw();
  }

  private boolean isFound(SystemGraph.Node node) {
    return !sought.isEmpty() && folded(node.name()).contains(sought);
  }

  private void move(Event event) {
    Optional<Point2D> from =
        pressed.filter(point -> dragged || point.distance(event.x, event.y) > CLICK_PIXELS);
    if (from.isPresent()) {
      dragged = true;
      left += event.x - from.get().getX();
      top += event.y - from.get().getY();
      pressed = Optional.of(new Point2D.Double(event.x, event.y));
      redraw();
      return;
    }
    Point2D at = inside(event.x, event.y);
    String words =
        drawn
            .flatMap(
                layout ->
                    layout
                        .nodeAt(at)
                        .map(this::describe)
                        .or(() -> layout.edgeAt(at).map(SystemGraph.Edge::name)))
            .orElse("");
    setToolTipText(Widgets.literal(words));
    setCursor(getDisplay().getSystemCursor(words.isEmpty() ? SWT.CURSOR_ARROW : SWT.CURSOR_HAND));
  }

  private String describe(SystemGraph.Node node) {
    return node.name()
        + "\n"
        + node.details()
        + shading
            .flatMap(
                own ->
                    own.value(node)
                        .map(value -> "\n" + own.quantity().title() + ": " + Figures.amount(value)))
            .orElse("");
  }

  private void paint(GC gc, SystemLayout layout) {
    var transform =
        new Transform(getDisplay(), (float) scale, 0, 0, (float) scale, (float) left, (float) top);
    gc.setTransform(transform);
    new DiagramPainter(gc, shading, this::isFound).paint(layout);
    gc.setTransform(null);
    transform.dispose();
  }
}
