package org.forebay.ui.run;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.forebay.report.diff.Difference;
import org.forebay.report.page.DiffPage;
import org.forebay.study.diff.Differences;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Exports;
import org.forebay.ui.widgets.Tables;
import org.forebay.ui.widgets.Widgets;

/** What differs between two runs: the same as the page of {@code forebay diff}. */
final class DifferenceView {
  private static final int LOWEST_TABS = 250;

  private final Composite frame;
  private final Background background;

  DifferenceView(Composite frame) {
    this.frame = frame;
    background = new Background(frame, this::say);
    say("Select two runs and press Compare, or run the base with a variant.");
  }

  void compare(Path first, Path second) {
    say("Comparing…");
    Widgets.bringToFront(frame);
    background.ask("comparing two runs", () -> Differences.between(first, second), this::show);
  }

  private void say(String message) {
    Widgets.empty(frame);
    Widgets.paragraph(frame, message);
    frame.layout(true, true);
  }

  private void show(Difference difference) {
    Widgets.empty(frame);
    Composite page = Widgets.scrolled(frame);
    Composite top = Widgets.row(page, 2);
    Widgets.paragraph(top, difference.title())
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    Widgets.button(
        top,
        "Save as a page…",
        () ->
            Exports.ask(
                frame.getShell(),
                difference.title(),
                "html",
                file -> DiffPage.write(difference, file)));
    Widgets.paragraph(page, difference.verdict() + " " + difference.scenarios());
    Widgets.warnings(page, difference.warnings());
    CTabFolder tabs = Widgets.tabs(page);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, LOWEST_TABS).applyTo(tabs);
    Tables.of(Widgets.tab(tabs, "Effects"), difference.effects(), SWT.NONE)
        .setData(Difference.class);
    Composite inputs = Widgets.tab(tabs, "Inputs");
    if (!difference.inputs().remark().isEmpty()) {
      Widgets.paragraph(inputs, difference.inputs().remark());
    }
    Tables.of(inputs, difference.inputs().table(), SWT.NONE).setData(Difference.Inputs.class);
    Tables.of(Widgets.tab(tabs, "Plants and units"), difference.shifts(), SWT.NONE);
    difference
        .sections()
        .forEach(section -> new SectionView(Widgets.tab(tabs, section.title()), section));
    Tables.of(Widgets.tab(tabs, "The two runs"), difference.runs(), SWT.NONE);
    frame.layout(true, true);
  }
}
