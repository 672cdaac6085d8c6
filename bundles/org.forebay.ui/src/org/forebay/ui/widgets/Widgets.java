package org.forebay.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.forebay.model.check.Problem;

/** The editor's common layouts and controls. */
public final class Widgets {
  private static final int MARGIN = 10;

  private Widgets() {}

  /** A panel with columns and no margin, which fills its place. */
  public static Composite panel(Composite parent, int columns) {
    var panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(panel);
    return fill(panel);
  }

  /** A row of controls that keeps its own height. */
  public static Composite row(Composite parent, int columns) {
    Composite row = panel(parent, columns);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** The white background of a page. */
  public static Composite page(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(page);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    return page;
  }

  public static <T extends Control> T fill(T control) {
    if (control.getParent().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
    }
    return control;
  }

  /** Panes side by side, or one above another. Set their weights once they are made. */
  public static SashForm split(Composite parent, int orientation) {
    var sash = new SashForm(parent, orientation);
    sash.setSashWidth(MARGIN + 2);
    return fill(sash);
  }

  /** A panel under a heading. */
  public static Composite section(Composite parent, String title) {
    Composite section = panel(parent, 1);
    heading(section, title);
    return section;
  }

  public static Label heading(Composite parent, String title) {
    var label = new Label(parent, SWT.NONE);
    label.setText(literal(title));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return label;
  }

  /** Wrapped text across its column. */
  public static Label paragraph(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(40, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Text in which '&amp;' is not a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Button button(Composite parent, String text, Runnable action) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static void item(Menu menu, String text, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** A row of controls that goes on to further lines where it is too long for its place. */
  public static Composite wrapping(Composite parent) {
    var row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(8).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(row);
    return row;
  }

  public static Button check(
      Composite parent, String text, boolean ticked, Consumer<Boolean> action) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(literal(text));
    button.setSelection(ticked);
    button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
    return button;
  }

  /** A field to search in. */
  public static Text search(Composite parent, String hint, Consumer<String> action) {
    var text = new Text(parent, SWT.BORDER | SWT.SEARCH | SWT.ICON_CANCEL);
    text.setMessage(hint);
    text.setData(hint);
    text.addListener(SWT.Modify, event -> action.accept(text.getText()));
    return text;
  }

  public static void empty(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
  }

  /** A coloured strip with warnings, unless there are none. */
  public static void warnings(Composite parent, List<String> warnings) {
    if (!warnings.isEmpty()) {
      Composite banner = row(parent, 1);
      banner.setBackground(Colours.WARNING);
      Label text = paragraph(banner, String.join("\n", warnings));
      text.setBackground(Colours.WARNING);
      text.setForeground(Colours.INK);
    }
  }

  public static CTabFolder tabs(Composite parent) {
    var folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    folder.setSelectionBackground(Colours.TINT);
    folder.setSelectionForeground(Colours.INK);
    return fill(folder);
  }

  /** Adds a tab and returns its panel. */
  public static Composite tab(CTabFolder folder, String title) {
    var item = new CTabItem(folder, SWT.NONE);
    item.setText(" " + literal(title) + " ");
    var panel = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).applyTo(panel);
    panel.setBackground(folder.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
    item.setControl(panel);
    if (folder.getItemCount() == 1) {
      folder.setSelection(0);
    }
    return panel;
  }

  /** Selects every tab that a control lies behind. */
  public static void bringToFront(Control control) {
    for (Control inner = control; inner.getParent() != null; inner = inner.getParent()) {
      if (inner.getParent() instanceof CTabFolder folder
          && folder.getSelection() != null
          && folder.getSelection().getControl() != inner) {
        for (CTabItem item : folder.getItems()) {
          if (item.getControl() == inner) {
            folder.setSelection(item);
          }
        }
      }
    }
  }

  /** A panel that scrolls when it is too high for its place. */
  public static Composite scrolled(Composite parent) {
    ScrolledComposite scroller = fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    var content = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 12, 0, 0).applyTo(content);
    content.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    content.setBackgroundMode(SWT.INHERIT_DEFAULT);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(
                content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    return content;
  }

  /** Shows a control of a grid layout, or takes it out. */
  public static void show(Control control, boolean shown) {
    if (control.getVisible() == shown) {
      return;
    }
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.getParent().layout(true, true);
  }

  /** Null where there is no problem, as SWT expects. */
  public static @Nullable Image icon(Optional<Problem> problem) {
    if (problem.isEmpty()) {
      return null;
    }
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(
            problem.get().isError()
                ? ISharedImages.IMG_OBJS_ERROR_TSK
                : ISharedImages.IMG_OBJS_WARN_TSK);
  }
}
