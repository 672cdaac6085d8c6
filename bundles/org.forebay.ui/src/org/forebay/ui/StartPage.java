package org.forebay.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.forebay.extension.Contribution;
import org.forebay.study.Installation;
import org.forebay.ui.start.Example;
import org.forebay.ui.start.RecentFiles;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** Opens an example, starts a new case, or imports one in any installed format. */
@NonNullByDefault({})
public final class StartPage extends EditorPart {
  private static final int MOST_RECENT = 5;

  private Composite page;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = Widgets.page(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    addBanner();
    Composite columns = Widgets.scrolled(page);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(56, 20)
        .spacing(56, 0)
        .applyTo(columns);
    IWorkbenchPage workbench = getSite().getPage();
    Composite own = column(columns, "Your own system");
    entry(
        own,
        "Start a new case",
        "One reservoir and one thermal unit, ready to run and to grow.",
        () -> Editors.openNew(workbench));
    entry(own, "Open a file…", formats(true), () -> Editors.chooseFile(workbench));
    entry(own, "Import a folder…", formats(false), () -> Editors.chooseFolder(workbench));
    List<Path> recent = RecentFiles.list();
    if (!recent.isEmpty()) {
      GridDataFactory.swtDefaults()
          .indent(0, 20)
          .applyTo(text(Widgets.heading(own, "Recent"), 4, SWT.BOLD));
    }
    recent.stream()
        .limit(MOST_RECENT)
        .forEach(
            source ->
                link(
                        own,
                        String.valueOf(source.getFileName()),
                        6,
                        () -> Editors.open(workbench, source))
                    .setToolTipText(Widgets.literal(source.toString())));
    Composite examples = column(columns, "Examples");
    for (Example example : Example.values()) {
      entry(
          examples,
          example.title(),
          example.description(),
          () -> Editors.openExample(workbench, example));
    }
  }

  private void addBanner() {
    Composite banner = Widgets.row(page, 1);
    GridLayoutFactory.fillDefaults().margins(56, 24).applyTo(banner);
    banner.setBackground(Colours.DEEP);
    banner.setBackgroundMode(SWT.INHERIT_DEFAULT);
    text(Widgets.paragraph(banner, "Forebay"), 16, SWT.BOLD).setForeground(Colours.WHITE);
    text(
            Widgets.paragraph(
                banner,
                "Plan how much water to keep. Train several methods, simulate them on the true"
                    + " system, and see which is best."),
            2,
            SWT.NORMAL)
        .setForeground(Colours.TINT);
  }

  private static String formats(boolean files) {
    return "It may be "
        + Installation.formats().entries().stream()
            .filter(format -> format.attribute("extension").isPresent() == files)
            .map(Contribution::name)
            .collect(Collectors.joining(" or "))
        + ".";
  }

  private Composite column(Composite parent, String title) {
    Composite column = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    text(Widgets.heading(column, title), 4, SWT.BOLD);
    return column;
  }

  private void entry(Composite parent, String title, String description, Runnable action) {
    link(parent, title, 14, action);
    Widgets.paragraph(parent, description).setForeground(Colours.SOFT);
  }

  private Link link(Composite parent, String title, int above, Runnable action) {
    Link link = text(new Link(parent, SWT.NONE), 1, SWT.NORMAL);
    link.setText("<a>" + Widgets.literal(title).replace('<', '‹') + "</a>");
    link.setLinkForeground(Colours.WATER);
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().indent(0, above).applyTo(link);
    return link;
  }

  private <T extends Control> T text(T control, int larger, int style) {
    control.setFont(
        JFaceResources.managerFor(control)
            .create(
                JFaceResources.getDialogFontDescriptor().increaseHeight(larger).setStyle(style)));
    return control;
  }

  @Override
  public void setFocus() {
    page.forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It does not allow this.
  }
}
