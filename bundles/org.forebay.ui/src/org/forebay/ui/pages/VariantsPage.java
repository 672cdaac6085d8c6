package org.forebay.ui.pages;

import org.eclipse.swt.widgets.Composite;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** The changes that hold only in a variant. */
public final class VariantsPage {
  private VariantsPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    Widgets.paragraph(
            page,
            "A variant is a named set of changes to the base, such as an outage or a more expensive fuel. Each row sets a field to a value, or scales it."
                + " Leave the element's name empty to scale all demand, inflows or initial storage. Tick variants on the Run page to run them beside the base.")
        .setForeground(Colours.SOFT);
    return Grid.ofVariants(page, session);
  }
}
