package org.forebay.ui.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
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
  final Text control;

  private final CaseSession session;
  private final Label mark;
  private final Link unit;
  private final Runnable commit = this::commit;
  private final Runnable pause;
  private Optional<EObject> object = Optional.empty();

  private Optional<ChoiceText> list = Optional.empty();
  private Optional<String> imposed = Optional.empty();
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
      list = Optional.of(new ChoiceText(parent, this::choices, this::confirm, this::giveUp));
      control = list.orElseThrow().text;
    } else {
      control = new Text(parent, SWT.BORDER);
    }
    control.setMessage(field.isRequired() ? "required" : field.shortDefault());
    control.addListener(SWT.Modify, event -> typed());
    control.addListener(SWT.FocusOut, event -> confirm());
    control.addListener(SWT.DefaultSelection, event -> confirm());
    control.setData(field.feature());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(70, SWT.DEFAULT)
        .applyTo(frame());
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
    session.onProblems(
        control,
        () -> {
          if (imposed.isPresent() && !control.isFocusControl()) {
            refresh();
          } else {
            decorate();
          }
        });
  }

  void setObject(Optional<EObject> next) {
    object = next;
    refresh();
  }

  /**
   * Shows a value that holds in place of the case's own, and locks the field while there is one.
   */
  void impose(Optional<String> value) {
    if (!imposed.equals(value)) {
      imposed = value;
      refresh();
    }
  }

  private Control frame() {
    return list.<Control>map(own -> own.box).orElse(control);
  }

  private List<String> choices() {
    return object.map(owner -> Values.listItems(session, owner, field.feature())).orElse(List.of());
  }

  private String text() {
    return list.map(own -> own.suggestions.choice()).orElseGet(control::getText);
  }

  private void typed() {
    if (showing) {
      return;
    }
    session.defer(commit);
    list.ifPresent(own -> own.suggestions.narrow());
    // Half a date or half a number must not move the case's rows, nor half a name pick an element.
    if (list.isEmpty() && !Carry.follows(field.feature())) {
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
    if (list.isPresent() && !text().equals(control.getText())) {
      session.defer(commit);
    }
    session.flush();
    if (!control.isDisposed()) {
      refresh();
    }
  }

  private void giveUp() {
    session.withdraw(commit);
    refresh();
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
    list.ifPresent(own -> own.suggestions.close());
    String value =
        refusal()
            .map(Refusal::text)
            .or(this::lockedValue)
            .or(() -> object.map(owner -> Values.text(owner, field.feature())))
            .orElse("");
    if (!control.getText().equals(value)) {
      control.setText(value);
    }

    showing = false;
    decorate();
  }

  private Optional<Problem> problem() {
    return refusal()
        .map(Refusal::problem)
        .or(() -> object.flatMap(owner -> session.problemAt(owner, field.feature())));
  }

  /** A field with an error stays open, since it blocks the run until it is mended. */
  private Optional<String> lockedValue() {
    return imposed.filter(value -> problem().filter(Problem::isError).isEmpty());
  }

  private void decorate() {
    Optional<Problem> problem = problem();
    boolean open = object.isPresent() && lockedValue().isEmpty();
    control.setEnabled(open);
    frame().setEnabled(open);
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
                    : lockedValue().isPresent()
                        ? Colours.PALE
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
