package org.forebay.ui.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Plants;
import org.forebay.model.system.Hydro;
import org.forebay.ui.form.MasterList;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/**
 * Draws the selected plant's cascade: a triangle has storage, a circle has none. A click selects.
 */
final class CascadeCanvas {
  private static final int COLUMN = 112;
  private static final int ROW = 54;
  private static final int RADIUS = 9;

  private final CaseSession session;
  private final MasterList list;
  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private CascadeLayout layout = new CascadeLayout(List.of(), Optional.empty());

  CascadeCanvas(Composite parent, CaseSession session, MasterList list) {
    this.session = session;
    this.list = list;
    scroller =
        Widgets.fill(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER));
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Colours.WHITE);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown, event -> plantAt(event.x, event.y).ifPresent(list::selectOwnerOf));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                plantAt(event.x, event.y).map(Field::nameOf).map(Widgets::literal).orElse("")));
    // Its bars get their range only after this event, and until then it cannot scroll.
    scroller.addListener(
        SWT.Resize,
        event ->
            event.display.asyncExec(
                () -> {
                  if (!scroller.isDisposed()) {
                    refresh();
                  }
                }));
    session.onChange(canvas, this::refresh);
    list.follow(selected -> refresh());
  }

  private void refresh() {
    Optional<Hydro> selected = list.selected().map(Hydro.class::cast);
    layout = new CascadeLayout(session.study().getSystem().getHydros(), selected);
    scroller.setMinSize(layout.columns() * COLUMN, layout.rows() * ROW + RADIUS);
    Rectangle view = scroller.getClientArea();
    Point origin = scroller.getOrigin();
    selected
        .map(this::centre)
        .filter(
            point ->
                !new Rectangle(
                        origin.x + COLUMN / 3,
                        origin.y + RADIUS,
                        view.width - 2 * COLUMN / 3,
                        view.height - ROW)
                    .contains(point))
        .ifPresent(
            point -> scroller.setOrigin(point.x - view.width / 2, point.y - view.height / 2));
    canvas.redraw();
  }

  private Point centre(Hydro plant) {
    CascadeLayout.Place place = layout.places.getOrDefault(plant, new CascadeLayout.Place(0, 0));
    Point size = canvas.getSize();
    return new Point(
        (int) ((size.x - layout.columns() * COLUMN) / 2.0 + (place.column() + 0.5) * COLUMN),
        (size.y + layout.rows() * ROW) / 2 - place.row() * ROW - ROW + 2 * RADIUS);
  }

  private Optional<Hydro> plantAt(int x, int y) {
    return layout.places.keySet().stream()
        .filter(
            plant ->
                Math.abs(centre(plant).x - x) < COLUMN / 2
                    && Math.abs(centre(plant).y + RADIUS - y) < ROW / 2)
        .findFirst();
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setLineWidth(2);
    gc.setForeground(Colours.of("#a9cbe6"));
    for (Hydro plant : layout.places.keySet()) {
      if (!layout.places.containsKey(plant.getDownstream())) {
        continue;
      }
      Point from = centre(plant);
      Point to = centre(plant.getDownstream());
      int bend = to.y - RADIUS - 6;
      gc.drawPolyline(new int[] {from.x, from.y, from.x, bend, to.x, bend, to.x, to.y});
    }
    layout.places.keySet().forEach(plant -> paint(gc, plant));
  }

  private void paint(GC gc, Hydro plant) {
    Point at = centre(plant);
    boolean chosen = list.selected().equals(Optional.of(plant));
    gc.setBackground(chosen ? Colours.of("#e69f00") : Colours.WATER);
    if (Plants.orZero(plant.getVolumeMaxHm3()) > Plants.orZero(plant.getVolumeMinHm3())) {
      gc.fillPolygon(
          new int[] {
            at.x - RADIUS - 2, at.y - RADIUS, at.x + RADIUS + 2, at.y - RADIUS, at.x, at.y + RADIUS
          });
    } else {
      gc.fillOval(at.x - RADIUS + 2, at.y - RADIUS + 2, 2 * RADIUS - 4, 2 * RADIUS - 4);
    }
    String name = Field.nameOf(plant);
    while (name.length() > 2 && gc.stringExtent(name).x > COLUMN - 6) {
      name = name.substring(0, name.length() - 2) + "…";
    }
    gc.setBackground(Colours.WHITE);
    gc.setForeground(chosen ? Colours.INK : Colours.SOFT);
    gc.drawString(name, at.x - gc.stringExtent(name).x / 2, at.y + RADIUS + 1);
  }
}
