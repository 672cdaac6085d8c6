package org.forebay.ui.grid;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer.MoveDirectionEnum;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.session.Values;
import org.forebay.ui.widgets.Suggestions;

/** Edits a cell that offers a list. It is typed like any other, and the list follows the typing. */
@NonNullByDefault({})
final class CellChoice extends CellText {
  private final GridModel model;
  private Suggestions suggestions;

  CellChoice(GridModel model) {
    super(model.session);
    this.model = model;
  }

  @Override
  protected Control activateCell(Composite table, Object value) {
    suggestions = null;
    var text = (Text) super.activateCell(table, value);
    List<String> items =
        Values.listItems(
            model.session,
            model.rows().get(getRowIndex()),
            model.columns().get(getColumnIndex()).feature());
    var own = new Suggestions(text, () -> items, () -> commit(MoveDirectionEnum.NONE));
    suggestions = own;
    // The value is a character where typing has opened the cell.
    Runnable show = value instanceof Character ? own::narrow : own::showAll;
    text.addListener(SWT.Modify, event -> own.narrow());
    // The text gets its place only after this.
    text.getDisplay()
        .asyncExec(
            () -> {
              if (!text.isDisposed() && !own.isOpen()) {
                show.run();
              }
            });
    return text;
  }

  @Override
  protected KeyListener getTextKeyListener() {
    KeyListener usual = super.getTextKeyListener();
    return KeyListener.keyPressedAdapter(
        event -> {
          if (suggestions.move(event.keyCode)) {
            event.doit = false;
          } else {
            usual.keyPressed(event);
          }
        });
  }

  @Override
  public String getEditorValue() {
    return suggestions == null ? super.getEditorValue() : suggestions.choice();
  }
}
