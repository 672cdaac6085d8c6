package org.forebay.ui.run;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.forebay.report.chart.Section;
import org.forebay.ui.widgets.ChartRow;
import org.forebay.ui.widgets.Choices;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;

/** One section of the results: lists to choose a method and an item, and the charts that match. */
public final class SectionView {
  private final Section section;
  private final ChartRow charts;
  private final Supplier<String> method;
  private final Supplier<String> item;

  public SectionView(Composite parent, Section section) {
    this.section = section;
    Composite body = Widgets.panel(parent, 2);
    var side = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(side);
    GridDataFactory.fillDefaults().hint(180, 40).applyTo(side);
    method = picker(side, "Method", section.methods(), section.methods());
    item = picker(side, section.itemKind(), section.items(), Choices.sorted(section.items()));
    Widgets.paragraph(side, section.introduction()).setForeground(Colours.SOFT);
    charts = new ChartRow(body);
    refresh();
  }

  /** It starts at the first of the names, wherever that is listed. */
  private Supplier<String> picker(
      Composite parent, String label, List<String> names, List<String> listed) {
    if (names.size() < 2) {
      return () -> names.isEmpty() ? "" : names.get(0);
    }
    Widgets.heading(parent, label);
    var list = new Picker<String>(parent, label, name -> name, this::refresh);
    list.offer(listed);
    list.pick(names.get(0));
    return () -> list.value().orElse("");
  }

  private void refresh() {
    charts.show(
        section.views().stream()
            .filter(
                view ->
                    (view.method().isEmpty() || view.method().equals(method.get()))
                        && (view.item().isEmpty() || view.item().equals(item.get())))
            .map(Section.View::chart)
            .toList());
  }
}
