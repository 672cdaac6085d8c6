package org.forebay.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/**
 * Offers a list below a text, and narrows it as the user types. The text keeps the focus and is
 * never rewritten meanwhile, so no keystroke is lost, however fast they come.
 */
public final class Suggestions {
  private final Text text;
  private final Supplier<List<String>> source;
  private final Runnable picked;
  private Optional<DropList> list = Optional.empty();
  private List<String> all = List.of();

  /** The action runs after a click on an item, which is then the {@link #choice}. */
  public Suggestions(Text text, Supplier<List<String>> source, Runnable picked) {
    this.text = text;
    this.source = source;
    this.picked = picked;
    text.addListener(SWT.Dispose, event -> close());
  }

  /** Shows the whole list, with the text's own value marked. */
  public void showAll() {
    open().show(all, Optional.of(text.getText()).filter(all::contains));
  }

  /** Shows the items that fit the text, and marks the one that it means. */
  public void narrow() {
    open().show(Choices.matching(all, text.getText()), Choices.meant(all, text.getText()));
  }

  private DropList open() {
    if (list.isEmpty()) {
      all = source.get();
      list = Optional.of(new DropList(text, picked));
    }
    return list.orElseThrow();
  }

  public boolean isOpen() {
    return list.isPresent();
  }

  /** Moves the mark for an arrow or page key. Returns whether the key was one of those. */
  public boolean move(int keyCode) {
    int rows =
        switch (keyCode) {
          case SWT.ARROW_DOWN -> 1;
          case SWT.ARROW_UP -> -1;
          case SWT.PAGE_DOWN -> DropList.MOST_ROWS;
          case SWT.PAGE_UP -> -DropList.MOST_ROWS;
          default -> 0;
        };
    if (rows != 0) {
      list.ifPresentOrElse(own -> own.move(rows), this::showAll);
    }
    return rows != 0;
  }

  /** The marked item, or else the text as it was typed. */
  public String choice() {
    return list.flatMap(DropList::marked).orElseGet(text::getText);
  }

  public void close() {
    list.ifPresent(DropList::dispose);
    list = Optional.empty();
  }
}
