package org.forebay.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.forebay.report.chart.Chart;

/** Charts side by side. Those that would be too narrow go below, and the whole scrolls. */
public final class ChartRow {
  private static final int NARROWEST = 360;
  private static final int LOWEST = 210;

  private final ScrolledComposite scroller;
  private final Composite content;

  public ChartRow(Composite parent) {
    scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    content = new Composite(scroller, SWT.NONE);
    content.setBackground(Colours.WHITE);
    GridLayoutFactory.fillDefaults().applyTo(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> arrange());
  }

  public void show(List<Chart> charts) {
    Widgets.empty(content);
    charts.forEach(chart -> new ChartCanvas(content, "", () -> Optional.of(chart)));
    arrange();
  }

  private void arrange() {
    int count = content.getChildren().length;
    int columns = Math.max(1, Math.min(count, scroller.getSize().x / NARROWEST));
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(12, 6)
        .applyTo(content);
    scroller.setMinHeight((count + columns - 1) / columns * LOWEST);
    content.layout();
  }
}
