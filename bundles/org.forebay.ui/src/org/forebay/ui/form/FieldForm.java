package org.forebay.ui.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.field.Field;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Widgets;

/**
 * A form with one line for each field of a class. A new attribute of the metamodel shows by itself.
 */
public final class FieldForm implements Revealer {
  private final CaseSession session;
  private final List<FieldControl> controls;
  private Optional<EObject> object = Optional.empty();

  public FieldForm(Composite parent, CaseSession session, List<Field> fields) {
    this.session = session;
    var lines = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(5, 2).applyTo(lines);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(lines);
    controls = fields.stream().map(field -> new FieldControl(lines, session, field)).toList();
  }

  /** A form for one object that never goes away, such as the study. */
  public static FieldForm of(
      Composite parent, CaseSession session, Supplier<EObject> object, List<Field> fields) {
    var form = new FieldForm(parent, session, fields);
    form.setObject(Optional.of(object.get()));
    // Reloading the file replaces the study's parts.
    session.onChange(parent, () -> form.setObject(Optional.of(object.get())));
    return form;
  }

  public void setObject(Optional<EObject> next) {
    if (next.isPresent() && next.equals(object)) {
      return;
    }
    session.flush();
    object = next;
    controls.forEach(control -> control.setObject(next));
  }

  /** Locks the fields that have a value here, and shows that value. All others are freed. */
  public void impose(Map<EStructuralFeature, String> values) {
    controls.forEach(line -> line.impose(Optional.ofNullable(values.get(line.field.feature()))));
  }

  @Override
  public boolean reveal(EObject owner, EStructuralFeature feature) {
    Optional<FieldControl> found =
        controls.stream()
            .filter(
                control -> object.equals(Optional.of(owner)) && control.field.feature() == feature)
            .findFirst();
    found.ifPresent(
        line -> {
          Widgets.bringToFront(line.control);
          line.control.setFocus();
        });
    return found.isPresent();
  }
}
