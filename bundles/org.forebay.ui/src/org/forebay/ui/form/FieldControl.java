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
import org.eclipse.swt.widgets.Text;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.ui.session.CaseSession;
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
  private final Runnable commit = this::commit;
  private final Runnable pause;
  private Optional<EObject> object = Optional.empty();

  /** Why the text as typed cannot be stored. */
  private Optional<String> refusal = Optional.empty();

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
      control.addListener(SWT.FocusOut, event -> session.flush());
      control.addListener(SWT.DefaultSelection, event -> session.flush());
    }
    control.setData(field.feature());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(70, SWT.DEFAULT)
        .applyTo(control);
    var unit = new Label(parent, SWT.NONE);
    unit.setText(field.unit());
    unit.setForeground(Colours.SOFT);
    session.onChange(control, this::refresh);
    session.onProblems(control, this::decorate);
  }

  void setObject(Optional<EObject> next) {
    object = next;
    refusal = Optional.empty();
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
    control.getDisplay().timerExec(TYPING_MILLIS, pause);
  }

  private void commit() {
    if (control.isDisposed() || object.isEmpty()) {
      return;
    }
    String text = text();
    showing = true;
    try {
      refusal = Optional.empty();
      session.edit(
          "Set " + field.label(),
          () -> Values.set(session.study(), object.orElseThrow(), field, text));
    } catch (IllegalArgumentException e) {
      refusal = Optional.ofNullable(e.getMessage());
    } finally {
      showing = false;
    }
    decorate();
  }

  private void refresh() {
    // Its own edit must not rewrite the text under the cursor, say "1." as "1".
    if (showing) {
      return;
    }
    showing = true;
    refusal = Optional.empty();
    String value = object.map(owner -> Values.text(owner, field.feature())).orElse("");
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
        refusal
            .map(cause -> Problem.error("", cause + " It is not stored."))
            .or(() -> object.flatMap(owner -> session.problemAt(owner, field.feature())));
    mark.setImage(Widgets.icon(problem));
    mark.setToolTipText(problem.map(Problem::message).map(Widgets::literal).orElse(""));
    control.setToolTipText(Widgets.literal(problem.map(Problem::message).orElse(field.help())));
    control.setBackground(
        problem
            .map(each -> each.isError() ? Colours.ERROR : Colours.WARNING)
            .orElse(control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND)));
  }
}
