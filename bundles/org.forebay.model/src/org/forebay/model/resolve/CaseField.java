package org.forebay.model.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.study.Change;
import org.forebay.model.system.SystemPackage;

/**
 * What a change can reach besides the fields of a {@link Schedule}. Such a change is worked into
 * the case's tables.
 */
public enum CaseField {
  DEMAND("demand_mw", SystemPackage.Literals.AREA),
  INFLOW("inflow_m3s", SystemPackage.Literals.HYDRO),
  INITIAL_VOLUME("volume_initial_hm3", SystemPackage.Literals.HYDRO);

  private final String column;
  private final EClass type;

  CaseField(String column, EClass type) {
    this.column = column;
    this.type = type;
  }

  /** The field that a change names, if it is one of these and its element has it. */
  public static Optional<CaseField> of(Change change) {
    return reachable(change).filter(field -> field.column.equals(change.getField())).findFirst();
  }

  private static Stream<CaseField> reachable(Change change) {
    return Stream.of(values())
        .filter(field -> change.getTarget() == null || field.type.isInstance(change.getTarget()));
  }

  /** Every column that a change of this element, or of none, may name. */
  public static List<String> columnsFor(Change change) {
    return Stream.concat(
            change.getTarget() == null
                ? Stream.<String>empty()
                : Schedule.changeableColumns(change.getTarget()).stream(),
            reachable(change).map(field -> field.column))
        .toList();
  }
}
