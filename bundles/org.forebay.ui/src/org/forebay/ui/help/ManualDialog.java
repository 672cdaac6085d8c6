package org.forebay.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.forebay.core.io.FileFaults;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;
import org.osgi.framework.FrameworkUtil;

/**
 * The manual in a window that stays open beside the editor. Where no browser can be embedded, it
 * shows the plain text.
 */
@NonNullByDefault({})
public final class ManualDialog extends Dialog {
  public ManualDialog(Shell parent) {
    super(parent);
    setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createContents(Composite parent) {
    getShell().setText("Forebay manual");
    Composite page = Widgets.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(1100, 620).applyTo(page);
    try {
      Path first =
          Manual.write(
              Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class))
                  .toPath()
                  .resolve("manual"));
      try {
        Widgets.fill(new Browser(page, SWT.NONE)).setUrl(first.toUri().toString());
      } catch (SWTError e) {
        Widgets.empty(page);
        plain(page, first);
      }
    } catch (IOException e) {
      Widgets.paragraph(page, "The manual cannot be shown. " + FileFaults.describe(e));
    }
    return page;
  }

  private void plain(Composite page, Path first) throws IOException {
    Composite bar = Widgets.row(page, 2);
    var text =
        Widgets.fill(
            new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    text.setFont(JFaceResources.getTextFont());
    List<Manual.Chapter> chapters = Manual.chapters();
    var chapter = new Picker<Manual.Chapter>(bar, "Chapter", Manual.Chapter::title, () -> {});
    chapter.offer(chapters);
    chapter
        .control()
        .addListener(
            SWT.Selection, event -> text.setText(chapter.value().orElseThrow().markdown()));
    text.setText(chapters.get(0).markdown());
    Widgets.button(
        bar,
        "Open in a browser",
        () ->
            Dialogs.browse(
                getShell(), first.resolveSibling(chapter.value().orElseThrow().name() + ".html")));
  }
}
