package org.forebay.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A drop-down list of values. */
public final class Picker<T> {
  private final CCombo list;
  private final Function<T, String> label;
  private List<T> values = List.of();

  /** The list forgets its own when its text is no longer highlighted. */
  private int chosen = -1;

  /** The title is its tool tip. The action runs when the user picks. */
  public Picker(Composite parent, String title, Function<T, String> label, Runnable action) {
    this.label = label;
    list = new CCombo(parent, SWT.BORDER | SWT.READ_ONLY | SWT.FLAT);
    list.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    list.setVisibleItemCount(16);
    list.setToolTipText(title);
    list.setData(title);
    new TypeAhead(list);
    list.addListener(
        SWT.Selection,
        event -> {
          choose(list.getSelectionIndex());
          action.run();
        });
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .align(SWT.FILL, SWT.CENTER)
          .hint(40, SWT.DEFAULT)
          .applyTo(list);
    }
  }

  /** Keeps the choice if a new value has the same label, and else takes the first. */
  public void offer(List<T> next) {
    String before = list.getText();
    values = List.copyOf(next);
    List<String> labels = values.stream().map(label).toList();
    list.setItems(labels.toArray(String[]::new));
    chosen = -1;
    list.setText("");
    choose(Math.max(0, labels.indexOf(before)));
  }

  public void pick(T value) {
    choose(values.indexOf(value));
  }

  private void choose(int index) {
    if (index >= 0 && index < values.size()) {
      chosen = index;
      list.select(index);
      list.clearSelection();
    }
  }

  public Optional<T> value() {
    return chosen < 0 ? Optional.empty() : Optional.of(values.get(chosen));
  }

  public Control control() {
    return list;
  }
}
