package org.forebay.format.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.field.Field;
import org.forebay.model.field.Limits;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;

/** The tables of a case, in an order in which each refers only to earlier ones and to itself. */
enum Table {
  STUDY(StudyPackage.Literals.STUDY, ""),
  RUN(StudyPackage.Literals.RUN_CHOICE, ""),
  BLOCKS(StudyPackage.Literals.BLOCK_SHARE, "block"),
  DEMAND(StudyPackage.Literals.DEMAND, ""),
  HYDROS(SystemPackage.Literals.HYDRO, ""),
  PRODUCTION(SystemPackage.Literals.FACTOR_POINT, "hydro"),
  CURVES(SystemPackage.Literals.CURVE, "hydro"),
  GRID(SystemPackage.Literals.GRID_POINT, "hydro"),
  EVAPORATION(SystemPackage.Literals.EVAPORATION, "hydro"),
  THERMALS(SystemPackage.Literals.THERMAL, ""),
  SEGMENTS(SystemPackage.Literals.SEGMENT, "thermal"),
  LINKS(SystemPackage.Literals.LINK, ""),
  DEFICIT(StudyPackage.Literals.DEFICIT_TIER, ""),
  CHANGES(StudyPackage.Literals.CHANGE, "table"),
  OPENINGS(StudyPackage.Literals.OPENING, ""),
  HISTORY(StudyPackage.Literals.HISTORY_RECORD, "");

  /** The class of a row. */
  final EClass type;

  /** A first column that is no field: the row's owner, or the table that a change is about. */
  final String lead;

  Table(EClass type, String lead) {
    this.type = type;
    this.lead = lead;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static List<String> ids() {
    return Stream.of(values()).map(Table::id).toList();
  }

  static Optional<Table> named(String name) {
    return Stream.of(values())
        .filter(table -> table.id().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  /** Whether its rows are the keys and values of one object. */
  boolean hasKeys() {
    return this == STUDY || this == RUN;
  }

  boolean hasInflows() {
    return this == OPENINGS || this == HISTORY;
  }

  /** What a header may hold, apart from plants' names. */
  List<String> headings() {
    return hasKeys()
        ? List.of("key", "value")
        : Stream.concat(columns().stream(), Stream.of("date").filter(date -> this == HISTORY))
            .toList();
  }

  /**
   * Why a table of this size is not read, if it is not. The rows include the header and any title.
   */
  Optional<String> sizeFault(long rows, long cells) {
    int most =
        switch (this) {
          case HYDROS -> Limits.HYDROS;
          case THERMALS -> Limits.THERMALS;
          case LINKS -> Limits.LINKS;
          default -> Limits.ROWS;
        };
    if (rows > most + Sheet.MOST_TITLE_ROWS) {
      return Optional.of(Limits.exceeded(most == Limits.ROWS ? "rows" : "rows of " + id(), most));
    }
    return cells > Limits.CELLS
        ? Optional.of(Limits.exceeded("cells", Limits.CELLS))
        : Optional.empty();
  }

  /** The columns, without those of plants' inflows. */
  List<String> columns() {
    return Stream.concat(
            Stream.of(lead).filter(name -> !name.isEmpty()),
            Field.of(type).stream().map(Field::column))
        .toList();
  }
}
