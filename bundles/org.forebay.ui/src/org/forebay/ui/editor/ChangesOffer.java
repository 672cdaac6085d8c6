package org.forebay.ui.editor;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.model.field.Text;
import org.forebay.report.words.Figures;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Changeable;
import org.forebay.ui.session.Overruled;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** A bar that says when changes override an edit, and offers to scale or drop them with it. */
final class ChangesOffer {
  private final CaseSession session;
  private final Composite bar;
  private final Label notice;
  private final Button scale;

  ChangesOffer(Composite parent, CaseSession session) {
    this.session = session;
    bar = Widgets.row(parent, 4);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 4).applyTo(bar);
    bar.setBackground(Colours.CHANGED);
    bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
    notice = Widgets.paragraph(bar, "");
    notice.setForeground(Colours.INK);
    scale = Widgets.button(bar, "Scale the changes", session::scaleChanges);
    Widgets.button(bar, "Drop the changes", session::dropChanges)
        .setToolTipText("Deletes those rows, so that the new value holds in every stage");
    Widgets.button(bar, "Keep them", session::keepChanges)
        .setToolTipText("The new value holds only where no change applies");
    session.onChange(bar, this::refresh);
    refresh();
  }

  private void refresh() {
    List<Overruled> edits = session.overruled();
    if (!edits.isEmpty()) {
      notice.setText(Widgets.literal(describe(edits)));
      scale.setEnabled(edits.stream().anyMatch(Overruled::canScale));
      scale.setToolTipText(
          edits.size() == 1 && scale.getEnabled()
              ? "Multiplies their values by " + Text.rounded(edits.get(0).ratio())
              : "Multiplies their values by the new value over the old, unless that was empty or 0");
      bar.requestLayout();
    }
    Widgets.show(bar, !edits.isEmpty());
  }

  private String describe(List<Overruled> edits) {
    Changeable last = edits.get(edits.size() - 1).field();
    return edits.size() == 1
        ? last.title() + ": " + session.overrides().describe(last) + " They override your edit."
        : "Changes override your edits of "
            + last.title()
            + " and "
            + Figures.count(edits.size() - 1, "other field")
            + ".";
  }
}
