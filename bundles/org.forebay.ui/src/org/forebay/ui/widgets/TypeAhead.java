package org.forebay.ui.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Lets the user type the name of an item into a read-only list, whether it is open or closed. */
final class TypeAhead {
  /** After such a pause, typing starts a new name. */
  private static final int PAUSE_MILLIS = 1500;

  private final CCombo list;
  private String typed = "";
  private int lastMillis;

  TypeAhead(CCombo list) {
    this.list = list;
    // A filter, since the native list of an open one would otherwise search with each key alone.
    Display display = list.getDisplay();
    Listener filter = this::press;
    display.addFilter(SWT.KeyDown, filter);
    list.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, filter));
  }

  private void press(Event event) {
    if (event.widget != list && !list.isFocusControl()) {
      return;
    }
    if (event.character == 0 || (event.stateMask & SWT.MOD1) != 0) {
      return;
    }
    if (Character.isISOControl(event.character)) {
      typed = "";
      return;
    }
    typed = (event.time - lastMillis > PAUSE_MILLIS ? "" : typed) + event.character;
    lastMillis = event.time;
    event.doit = false;
    event.type = SWT.None;
    List<String> items = List.of(list.getItems());
    Choices.meant(items, typed)
        .or(() -> Choices.matching(items, typed).stream().findFirst())
        .filter(item -> !typed.isBlank() && !item.equals(list.getText()))
        .ifPresent(
            item -> {
              list.select(items.indexOf(item));
              list.notifyListeners(SWT.Selection, new Event());
            });
  }
}
