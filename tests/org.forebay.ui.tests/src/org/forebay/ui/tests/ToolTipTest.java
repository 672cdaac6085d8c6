package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;

/** A tool tip stays with its page. */
class ToolTipTest extends InWorkbench {
  @Test
  void aPageThatGoesFromUnderThePointerTakesItsTipAlong() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Button quick = Driver.button(editor.show(Page.RUN), "Quick");
    Driver.settle();
    String tip = quick.getToolTipText();
    quick.notifyListeners(SWT.MouseEnter, new Event());
    editor.show(Page.STUDY);
    assertNull(quick.getToolTipText());

    editor.show(Page.RUN);
    quick.notifyListeners(SWT.MouseEnter, new Event());
    assertEquals(tip, quick.getToolTipText());
  }
}
