package org.forebay.ui.explore;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.run.LatestResults;
import org.forebay.ui.run.Runner;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** The rivers, waterways, areas and links of the whole system. */
public final class DiagramPage implements Revealer {
  private static final String KEY =
      "▼ reservoir, ● run of river, dotted: waterway. Drag to move, scroll to zoom, click to open. ";

  private final CaseSession session;
  private final DiagramCanvas canvas;
  private final Background background;

  public DiagramPage(Composite page, CaseSession session, Runner runner, Consumer<EObject> opener) {
    this.session = session;
    Composite bar = Widgets.wrapping(page);
    canvas = new DiagramCanvas(page, opener);
    Label key = Widgets.paragraph(page, KEY);
    key.setForeground(Colours.SOFT);
    Consumer<String> remark =
        words -> {
          key.setText(Widgets.literal(KEY + words));
          key.requestLayout();
        };
    Widgets.search(bar, "Find", canvas::find).setLayoutData(new RowData(110, SWT.DEFAULT));
    Widgets.button(bar, "−", () -> canvas.zoom(0.8)).setToolTipText("Zoom out");
    Widgets.button(bar, "+", () -> canvas.zoom(1.25)).setToolTipText("Zoom in");
    Widgets.button(bar, "Fit", () -> canvas.fit(0.1));
    new Colouring(bar, runner, canvas, remark);
    // The diagram needs no results, so it says nothing where there are none.
    new LatestResults(page, runner, words -> {});
    background = new Background(page, remark);
    page.addListener(SWT.Show, event -> arrange());
    session.onChange(
        page,
        () -> {
          if (page.isVisible()) {
            arrange();
          }
        });
    arrange();
  }

  private void arrange() {
    SystemGraph graph = SystemGraph.of(session.study());
    if (canvas.drawn().filter(layout -> layout.graph().equals(graph)).isEmpty()) {
      int[] widths = canvas.widths(graph);
      background.ask("laying out the diagram", () -> SystemLayout.of(graph, widths), canvas::show);
    } else {
      background.drop();
    }
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return false;
  }
}
