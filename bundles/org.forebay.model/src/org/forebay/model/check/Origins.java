package org.forebay.model.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;

/** Where each part of a case was read from, so that a problem can name its file and row. */
public final class Origins {
  private record Cell(EObject object, EStructuralFeature feature) {}

  private final UnaryOperator<String> tablePlace;
  private final Map<EObject, String> rows = new HashMap<>();
  private final Map<Cell, String> cells = new HashMap<>();

  /** The function gives the place of a whole table, such as "demand.csv" for "demand". */
  public Origins(UnaryOperator<String> tablePlace) {
    this.tablePlace = tablePlace;
  }

  /** For a case that was not read from a file. */
  public static Origins none() {
    return new Origins(table -> table);
  }

  public void put(EObject object, String place) {
    rows.putIfAbsent(object, place);
  }

  /** Records a field that stands elsewhere than its object. */
  public void put(EObject object, EStructuralFeature feature, String place) {
    cells.put(new Cell(object, feature), place);
  }

  public String ofTable(String table) {
    return tablePlace.apply(table);
  }

  /** Such as "hydros.csv, row 7 (Furnas)". */
  public String of(EObject object, EStructuralFeature feature) {
    String place =
        cells.getOrDefault(
            new Cell(object, feature),
            rows.getOrDefault(object, ofTable(Field.tableOf(object.eClass()))));
    String name = Field.nameOf(object);
    return name.isEmpty() ? place : place + " (" + name + ")";
  }
}
