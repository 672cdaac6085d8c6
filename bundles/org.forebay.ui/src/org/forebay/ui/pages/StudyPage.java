package org.forebay.ui.pages;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.field.Field;
import org.forebay.ui.form.FieldForm;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** The study's keys, and its changes. */
public final class StudyPage {
  private StudyPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    SashForm split = Widgets.split(page, SWT.HORIZONTAL);
    FieldForm form =
        FieldForm.of(
            Widgets.scrolled(Widgets.section(split, "Horizon, prices and inflow model")),
            session,
            session::study,
            Field.of(session.study().eClass()));
    Composite right = Widgets.section(split, "Changes");
    Widgets.paragraph(
            right,
            "Limits and costs that hold only for some stages, such as an outage or a new price."
                + " Later rows win.")
        .setForeground(Colours.SOFT);
    Grid changes = Grid.of(right, session, session::study, STUDY__CHANGES);
    split.setWeights(2, 3);
    return Revealer.anyOf(List.of(form, changes));
  }
}
