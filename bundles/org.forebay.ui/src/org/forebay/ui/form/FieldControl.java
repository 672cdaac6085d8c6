package org.forebay.ui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.report.words.Figures;
import org.forebay.ui.grid.ChangesDialog;
import org.forebay.ui.session.Carry;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Changeable;
import org.forebay.ui.session.Refusal;
import org.forebay.ui.session.Spot;
import org.forebay.ui.session.Values;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/**
 * One line of a form: a label, a text or a list, a unit, and a mark where the value has a problem.
 */
final class FieldControl {
  private static final int TYPING_MILLIS = 400;

  final Field field;
  final Control control;

  private final CaseSession session;
  private final Label mark;
  private final Link unit;
  private final Runnable commit = this::commit;
  private final Runnable pause;
  private Optional<EObject> object = Optional.empty();

  private boolean showing;

  FieldControl(Composite parent, CaseSession session, Field field) {
    this.session = session;
    this.field = field;
    this.pause = session::flush;
    var label = new Label(parent, SWT.NONE);
    label.setText(field.label());
    label.setToolTipText(field.column());
    mark = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().hint(16, 16).applyTo(mark);
    if (Values.hasChoices(field.feature())) {
      control = new CCombo(parent, SWT.BORDER | SWT.READ_ONLY | SWT.FLAT);
      ((CCombo) control).setVisibleItemCount(16);
      control.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
      control.addListener(SWT.Selection, event -> commit());
    } else {
      control = new Text(parent, SWT.BORDER);
      ((Text) control).setMessage(field.isRequired() ? "required" : field.shortDefault());
      control.addListener(SWT.Modify, event -> typed());
      control.addListener(SWT.FocusOut, event -> confirm());
      control.addListener(SWT.DefaultSelection, event -> confirm());
    }
    control.setData(field.feature());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(70, SWT.DEFAULT)
        .applyTo(control);
    unit = new Link(parent, SWT.NONE);
    unit.setText(field.unit());
    unit.setData(field);
    unit.setLinkForeground(Colours.CHANGED_INK);
    unit.addListener(
        SWT.Selection,
        event ->
            overridden()
                .ifPresent(own -> new ChangesDialog(parent.getShell(), session, own).open()));
    unit.setForeground(Colours.SOFT);
    session.onChange(control, this::refresh);
    session.onProblems(control, this::decorate);
  }

  void setObject(Optional<EObject> next) {
    object = next;
    control.setEnabled(next.isPresent());
    refresh();
  }

  private String text() {
    return control instanceof CCombo list ? list.getText() : ((Text) control).getText();
  }

  private void typed() {
    if (showing) {
      return;
    }
    session.defer(commit);
    // Half a date or half a number must not move the case's rows.
    if (!Carry.follows(field.feature())) {
      control.getDisplay().timerExec(TYPING_MILLIS, pause);
    }
  }

  private void commit() {
    if (control.isDisposed() || object.isEmpty()) {
      return;
    }
    String text = text();
    showing = true;
    EObject owner = object.get();
    try {
      session.enter(
          "Set " + field.label(),
          new Spot(owner, field.feature()),
          text,
          () -> {
            var carry = new Carry(session.study());
            Values.set(session.study(), owner, field, text, Notation.ALONE);
            if (Carry.follows(field.feature())) {
              carry.along();
            }
          });
    } finally {
      showing = false;
    }
    decorate();
  }

  /** Shows the value as it was understood, say 1234.5 for "1.234,5". */
  private void confirm() {
    session.flush();
    if (!control.isDisposed()) {
      refresh();
    }
  }

  private Optional<Refusal> refusal() {
    return object.flatMap(owner -> session.refusalAt(new Spot(owner, field.feature())));
  }

  private Optional<Changeable> overridden() {
    return object
        .flatMap(owner -> Changeable.of(owner, field.feature()))
        .filter(session.overrides()::has);
  }

  private void refresh() {
    // Its own edit must not rewrite the text under the cursor, say "1." as "1".
    if (showing) {
      return;
    }
    showing = true;
    String value =
        refusal()
            .map(Refusal::text)
            .or(() -> object.map(owner -> Values.text(owner, field.feature())))
            .orElse("");
    if (control instanceof CCombo list) {
      List<String> items =
          new ArrayList<>(
              object
                  .map(owner -> Values.choices(session, owner, field.feature()))
                  .orElse(List.of()));
      if (field.feature() instanceof EReference || field.feature().isUnsettable()) {
        items.add(0, "");
      }
      if (!Arrays.asList(list.getItems()).equals(items)) {
        list.setItems(items.toArray(String[]::new));
      }
      list.setText(value.isEmpty() && !items.isEmpty() ? items.get(0) : value);
      list.clearSelection();
    } else if (!text().equals(value)) {
      ((Text) control).setText(value);
    }
    showing = false;
    decorate();
  }

  private void decorate() {
    Optional<Problem> problem =
        refusal()
            .map(Refusal::problem)
            .or(() -> object.flatMap(owner -> session.problemAt(owner, field.feature())));
    mark.setImage(Widgets.icon(problem));
    mark.setToolTipText(problem.map(Problem::message).map(Widgets::literal).orElse(""));
    Optional<Changeable> overridden = overridden();
    Optional<String> changes = overridden.map(session.overrides()::describe);
    control.setToolTipText(
        Widgets.literal(
            problem
                .map(Problem::message)
                .orElse((field.help() + " " + changes.orElse("")).strip())));
    control.setBackground(
        problem
            .map(each -> each.isError() ? Colours.ERROR : Colours.WARNING)
            .orElse(
                overridden.isPresent()
                    ? Colours.CHANGED
                    : control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND)));
    String beside =
        overridden
            .map(
                own ->
                    (field.unit()
                            + "  <a>"
                            + Figures.count(session.overrides().rows(own).size(), "change")
                            + "</a>")
                        .strip())
            .orElse(field.unit());
    unit.setToolTipText(changes.orElse(""));
    if (!unit.getText().equals(beside)) {
      unit.setText(beside);
      unit.requestLayout();
    }
  }
}
