package org.forebay.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.field.Field;
import org.forebay.ui.form.FieldForm;
import org.forebay.ui.form.MasterList;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Widgets;

/** The form and the tables of whatever a list has selected. */
final class Details implements Revealer {
  private final MasterList list;
  private final List<Revealer> parts = new ArrayList<>();

  /**
   * Adds the form to one panel, and a tab to the folder for each kind of part that the class has.
   */
  Details(
      MasterList list, CaseSession session, EClass type, Composite formPanel, CTabFolder tables) {
    this.list = list;
    var form = new FieldForm(formPanel, session, Field.of(type));
    list.follow(form::setObject);
    parts.add(form);
    for (EReference holder : type.getEAllContainments()) {
      String name = holder.getName();
      var grid =
          new Grid(
              Widgets.tab(
                  tables, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)),
              session,
              list::selected,
              holder);
      list.follow(selected -> grid.refresh());
      parts.add(grid);
    }
    list.follow(selected -> selected.ifPresent(object -> preferFilled(tables, object)));
  }

  /** Leaves an empty table for the first that has rows. */
  private static void preferFilled(CTabFolder tables, EObject selected) {
    List<EReference> holders = selected.eClass().getEAllContainments();
    if (!selected.eIsSet(holders.get(tables.getSelectionIndex()))) {
      holders.stream()
          .filter(selected::eIsSet)
          .findFirst()
          .ifPresent(filled -> tables.setSelection(holders.indexOf(filled)));
    }
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return list.selectOwnerOf(object) && Revealer.anyOf(parts).reveal(object, feature);
  }
}
