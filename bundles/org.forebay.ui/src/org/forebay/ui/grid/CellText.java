package org.forebay.ui.grid;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer.MoveDirectionEnum;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.session.CaseSession;

/**
 * Edits a cell's text. Enter moves down, and whatever needs the case, such as Save or Run, first
 * takes in what is being typed.
 */
@NonNullByDefault({})
class CellText extends TextCellEditor {
  private final CaseSession session;
  private final Runnable pending = () -> commit(MoveDirectionEnum.NONE);

  CellText(CaseSession session) {
    super(true, true);
    this.session = session;
  }

  @Override
  protected Control activateCell(Composite table, Object value) {
    Control text = super.activateCell(table, value);
    text.addDisposeListener(event -> session.withdraw(pending));
    session.defer(pending);
    return text;
  }

  @Override
  public boolean commit(MoveDirectionEnum direction, boolean close, boolean skipValidation) {
    session.withdraw(pending);
    return super.commit(direction, close, skipValidation);
  }

  /** The next cell is only selected, as in a spreadsheet. */
  @Override
  public boolean activateOnTraversal(IConfigRegistry registry, List<String> labels) {
    return false;
  }
}
