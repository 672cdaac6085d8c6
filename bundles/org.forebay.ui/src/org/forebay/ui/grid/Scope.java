package org.forebay.ui.grid;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FIELD;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__TARGET;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VARIANT;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.ui.session.Changeable;

/** Which of a holder's rows a grid has, and what makes a new row one of them. */
interface Scope {
  Scope ALL = new Scope() {};

  /** The rows of a holder that are in it. */
  default List<EObject> rows(List<EObject> all) {
    return all;
  }

  default List<Field> fields(List<Field> all) {
    return all;
  }

  default void claim(EObject row) {}

  /** Gives a new row figures to start from. */
  default void start(EObject row) {}

  /** Refuses an edit that would take a row out of it. */
  default void check(EStructuralFeature feature, String text) {}

  /** The assets of one kind. */
  record OfKind(EClass type) implements Scope {
    @Override
    public List<EObject> rows(List<EObject> all) {
      return all.stream().filter(row -> row.eClass() == type).toList();
    }
  }

  /** The changes that always hold and set one field. */
  record OfField(Changeable field) implements Scope {
    @Override
    public List<EObject> rows(List<EObject> all) {
      return all.stream().filter(row -> field.isSetBy((Change) row)).toList();
    }

    @Override
    public List<Field> fields(List<Field> all) {
      return all.stream()
          .filter(
              each ->
                  !List.of(CHANGE__TARGET, CHANGE__FIELD, CHANGE__VARIANT).contains(each.feature()))
          .toList();
    }

    @Override
    public void claim(EObject row) {
      ((Change) row).setTarget(field.asset());
      ((Change) row).setField(field.field().column());
    }

    @Override
    public void start(EObject row) {
      ((Change) row).setFromStage(1);
      if (!Double.isNaN(field.ownValue())) {
        ((Change) row).setValue(field.ownValue());
      }
    }
  }

  /** The changes that belong to a variant. */
  record OfVariants(Study study) implements Scope {
    @Override
    public List<EObject> rows(List<EObject> all) {
      return all.stream().filter(row -> !Variants.holdsAlways((Change) row)).toList();
    }

    @Override
    public List<Field> fields(List<Field> all) {
      return all.stream()
          .sorted(Comparator.comparing(each -> each.feature() != CHANGE__VARIANT))
          .toList();
    }

    @Override
    public void claim(EObject row) {
      List<String> names = Variants.names(study);
      ((Change) row).setVariant(names.isEmpty() ? "Variant 1" : names.get(names.size() - 1));
    }

    @Override
    public void start(EObject row) {
      ((Change) row).setFromStage(1);
    }

    @Override
    public void check(EStructuralFeature feature, String text) {
      if (feature == CHANGE__VARIANT && Text.tidy(text).isEmpty()) {
        throw new IllegalArgumentException(
            "A row here needs the name of its variant. Without one it would change the base.");
      }
    }
  }
}
