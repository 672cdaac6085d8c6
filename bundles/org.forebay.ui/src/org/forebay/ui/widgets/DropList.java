package org.forebay.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Shell;

/**
 * A list that floats below a control. It is drawn here, since a native list takes the focus and
 * searches with the keys that are meant for the control.
 */
public final class DropList {
  static final int MOST_ROWS = 12;

  private static final int PADDING = 6;

  private final Control owner;
  private final Shell shell;
  private final Canvas canvas;
  private final ScrollBar bar;
  private List<String> items = List.of();
  private int marked = -1;
  private int rowHeight = 1;

  /** The action runs once a click has marked an item. */
  DropList(Control owner, Runnable clicked) {
    this.owner = owner;
    shell = new Shell(owner.getShell(), SWT.ON_TOP | SWT.NO_FOCUS | SWT.NO_TRIM);
    shell.setData(this);
    var frame = new FillLayout();
    frame.marginWidth = 1;
    frame.marginHeight = 1;
    shell.setLayout(frame);
    shell.setBackground(Colours.SOFT);
    canvas = new Canvas(shell, SWT.NO_FOCUS | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Colours.WHITE);
    canvas.setFont(owner.getFont());
    bar = canvas.getVerticalBar();
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && canvas.getClientArea().contains(event.x, event.y)) {
            mark(Math.min(items.size() - 1, bar.getSelection() + event.y / rowHeight));
            clicked.run();
          }
        });
  }

  public List<String> items() {
    return items;
  }

  Optional<String> marked() {
    return marked < 0 ? Optional.empty() : Optional.of(items.get(marked));
  }

  void show(List<String> next, Optional<String> toMark) {
    items = next;
    int rows = Math.min(MOST_ROWS, items.size());
    bar.setValues(0, 0, Math.max(1, items.size()), Math.max(1, rows), 1, MOST_ROWS);
    bar.setVisible(items.size() > rows);
    mark(toMark.map(items::indexOf).orElse(-1));
    if (rows > 0) {
      place(rows);
    }
    shell.setVisible(rows > 0);
  }

  /** Below the owner, or above it where the screen ends. */
  private void place(int rows) {
    var gc = new GC(canvas);
    rowHeight = gc.getFontMetrics().getHeight() + PADDING;
    int widest =
        items.stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MOST_ROWS)
            .mapToInt(item -> gc.stringExtent(item).x)
            .max()
            .orElse(0);
    gc.dispose();
    Rectangle screen = owner.getMonitor().getClientArea();
    Rectangle at = owner.getDisplay().map(owner.getParent(), null, owner.getBounds());
    var size = new Point(Math.max(at.width, widest + 5 * PADDING), rows * rowHeight + 2);
    boolean below = at.y + at.height + size.y <= screen.y + screen.height;
    shell.setBounds(
        Math.max(screen.x, Math.min(at.x, screen.x + screen.width - size.x)),
        below ? at.y + at.height : at.y - size.y,
        size.x,
        size.y);
  }

  void move(int rows) {
    mark(Math.min(items.size() - 1, Math.max(0, marked + rows)));
  }

  private void mark(int index) {
    marked = index;
    if (index >= 0) {
      bar.setSelection(Math.max(index - MOST_ROWS + 1, Math.min(index, bar.getSelection())));
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    int top = bar.getSelection();
    gc.setForeground(Colours.INK);
    gc.setBackground(Colours.TINT);
    for (int k = top; k < Math.min(items.size(), top + MOST_ROWS); k++) {
      int y = (k - top) * rowHeight;
      if (k == marked) {
        gc.fillRectangle(0, y, canvas.getSize().x, rowHeight);
      }
      gc.drawString(items.get(k), PADDING, y + PADDING / 2, true);
    }
  }

  void dispose() {
    shell.dispose();
  }
}
