package org.forebay.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.report.chart.Section;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** One section of the results: lists to choose a method and an item, and the charts that match. */
final class SectionView {
  private final Section section;
  private final Composite charts;
  private final Supplier<String> method;
  private final Supplier<String> item;

  SectionView(Composite parent, Section section) {
    this.section = section;
    Composite body = Widgets.panel(parent, 2);
    var side = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(side);
    GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(side);
    method = picker(side, "Method", section.methods());
    item = picker(side, section.itemKind(), section.items());
    Widgets.paragraph(side, section.introduction()).setForeground(Colours.SOFT);
    charts = Widgets.fill(new Composite(body, SWT.NONE));
    var layout = new FillLayout();
    layout.spacing = 12;
    charts.setLayout(layout);
    refresh();
  }

  private Supplier<String> picker(Composite parent, String label, List<String> names) {
    if (names.size() < 2) {
      return () -> names.isEmpty() ? "" : names.get(0);
    }
    Widgets.heading(parent, label);
    var list = new CCombo(parent, SWT.BORDER | SWT.READ_ONLY | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(list);
    list.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    list.setItems(names.toArray(String[]::new));
    list.setVisibleItemCount(16);
    list.select(0);
    list.clearSelection();
    list.addListener(SWT.Selection, event -> refresh());
    return list::getText;
  }

  private void refresh() {
    Stream.of(charts.getChildren()).forEach(Control::dispose);
    section.views().stream()
        .filter(
            view ->
                (view.method().isEmpty() || view.method().equals(method.get()))
                    && (view.item().isEmpty() || view.item().equals(item.get())))
        .forEach(view -> new ChartCanvas(charts, "", () -> Optional.of(view.chart())));
    charts.layout();
  }
}
