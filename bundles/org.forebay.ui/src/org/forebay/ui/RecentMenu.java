package org.forebay.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.forebay.ui.start.RecentFiles;
import org.forebay.ui.widgets.Widgets;

/** The items of the menu of recent cases. */
@NonNullByDefault({})
public final class RecentMenu extends ContributionItem {
  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public void fill(Menu menu, int index) {
    List<Path> recent = RecentFiles.list();
    for (Path source : recent) {
      Widgets.item(
          menu,
          Widgets.literal(source.getFileName() + "  [" + source.getParent() + "]"),
          () ->
              Editors.open(
                  PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), source));
    }
    if (recent.isEmpty()) {
      var none = new MenuItem(menu, SWT.PUSH);
      none.setText("None yet");
      none.setEnabled(false);
    }
  }
}
