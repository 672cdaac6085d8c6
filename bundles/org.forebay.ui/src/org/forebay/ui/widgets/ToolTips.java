package org.forebay.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/**
 * Keeps each tool tip with its own control. On GTK a window has one tip, which is that of the last
 * control that GTK saw the pointer enter. It would outlast a page that goes from under the pointer.
 */
public final class ToolTips {
  private final Control root;
  private Optional<Control> entered = Optional.empty();
  private Runnable giveBack = () -> {};

  /** Watches a control and everything in it. */
  public ToolTips(Control root) {
    this.root = root;
    Display display = root.getDisplay();
    Listener filter =
        event -> {
          if (event.widget instanceof Control control) {
            enter(control);
          }
        };
    display.addFilter(SWT.MouseEnter, filter);
    root.addListener(SWT.Dispose, event -> display.removeFilter(SWT.MouseEnter, filter));
  }

  /** Takes away the tip of the control under the pointer, until the pointer enters one again. */
  public void withdraw() {
    entered
        .filter(control -> !control.isDisposed() && control.getToolTipText() != null)
        .ifPresent(
            control -> {
              String tip = control.getToolTipText();
              control.setToolTipText(null);
              giveBack =
                  () -> {
                    if (!control.isDisposed() && control.getToolTipText() == null) {
                      control.setToolTipText(tip);
                    }
                  };
            });
  }

  private void enter(Control control) {
    giveBack.run();
    giveBack = () -> {};
    entered = Optional.of(control).filter(this::isWatched);
    // Only a change of text reaches the window. A CLabel keeps a tip of its own for shortened text.
    if (entered.isPresent() && !(control instanceof CLabel)) {
      String tip = control.getToolTipText();
      control.setToolTipText(tip == null ? "" : null);
      control.setToolTipText(tip);
    }
  }

  private boolean isWatched(Control control) {
    return control == root || control.getParent() != null && isWatched(control.getParent());
  }
}
