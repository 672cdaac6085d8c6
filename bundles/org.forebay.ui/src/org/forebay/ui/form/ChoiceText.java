package org.forebay.ui.form;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.widgets.Suggestions;

/** A form's field whose value is typed, or picked from the list that its arrow opens. */
final class ChoiceText {
  final Composite box;
  final Text text;
  final Suggestions suggestions;

  /** The first action takes the choice, and the second gives up the typing. */
  ChoiceText(Composite parent, Supplier<List<String>> items, Runnable take, Runnable giveUp) {
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(box);
    text = new Text(box, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(20, SWT.DEFAULT).applyTo(text);
    var arrow = new Button(box, SWT.ARROW | SWT.DOWN);
    GridDataFactory.fillDefaults().hint(26, 20).applyTo(arrow);
    box.setTabList(new Control[] {text});
    suggestions = new Suggestions(text, items, take);

    // The click takes the focus from the text, which closes an open list before the arrow acts.
    boolean[] wasOpen = {false};
    arrow.addListener(SWT.MouseEnter, event -> wasOpen[0] = suggestions.isOpen());
    arrow.addListener(
        SWT.Selection,
        event -> {
          take.run();
          text.setFocus();
          text.selectAll();
          if (!wasOpen[0]) {
            suggestions.showAll();
          }
          wasOpen[0] = suggestions.isOpen();
        });
    // Typing replaces the value, as it does in a cell.
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (!suggestions.isOpen()) {
            text.selectAll();
            suggestions.showAll();
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            giveUp.run();
          }
          event.doit = !suggestions.move(event.keyCode);
        });
  }
}
