package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.snapshot.Thing;
import org.forebay.model.field.Field;
import org.forebay.model.field.Limits;
import org.forebay.model.field.Rows;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.Installation;

/**
 * A table of a case. Tables sort into an order in which each refers only to earlier ones and to
 * itself.
 */
final class Table implements Comparable<Table> {
  static final Table STUDY = new Table(StudyPackage.Literals.STUDY, "", 0);
  static final Table RUN = new Table(StudyPackage.Literals.RUN_CHOICE, "", 1);
  static final Table BLOCKS = new Table(StudyPackage.Literals.BLOCK_SHARE, "block", 2);
  static final Table DEMAND = new Table(StudyPackage.Literals.DEMAND, "", 3);
  static final Table HYDROS = new Table(SystemPackage.Literals.HYDRO, "", 4);
  static final Table PRODUCTION = new Table(SystemPackage.Literals.FACTOR_POINT, "hydro", 5);
  static final Table CURVES = new Table(SystemPackage.Literals.CURVE, "hydro", 6);
  static final Table GRID = new Table(SystemPackage.Literals.GRID_POINT, "hydro", 7);
  static final Table EVAPORATION = new Table(SystemPackage.Literals.EVAPORATION, "hydro", 8);
  static final Table THERMALS = new Table(SystemPackage.Literals.THERMAL, "", 9);
  static final Table SEGMENTS = new Table(SystemPackage.Literals.SEGMENT, "thermal", 10);
  static final Table LINKS = new Table(SystemPackage.Literals.LINK, "", 11);
  static final Table DEFICIT = new Table(StudyPackage.Literals.DEFICIT_TIER, "", 12);
  static final Table CHANGES = new Table(StudyPackage.Literals.CHANGE, "table", Table.AFTER_ASSETS);
  static final Table AVAILABILITY =
      new Table(StudyPackage.Literals.AVAILABILITY, "", 3 + Table.AFTER_ASSETS);
  static final Table END_VALUES =
      new Table(StudyPackage.Literals.END_VALUE, "", 4 + Table.AFTER_ASSETS);
  static final Table OPENINGS =
      new Table(StudyPackage.Literals.OPENING, "", 1 + Table.AFTER_ASSETS);
  static final Table HISTORY =
      new Table(StudyPackage.Literals.HISTORY_RECORD, "", 2 + Table.AFTER_ASSETS);

  private static final int ASSETS = 100;
  private static final int PARTS = 10_000;
  private static final int AFTER_ASSETS = 20_000;
  private static final List<Table> OWN =
      List.of(
          STUDY,
          RUN,
          BLOCKS,
          DEMAND,
          HYDROS,
          PRODUCTION,
          CURVES,
          GRID,
          EVAPORATION,
          THERMALS,
          SEGMENTS,
          LINKS,
          DEFICIT,
          CHANGES,
          OPENINGS,
          HISTORY,
          AVAILABILITY,
          END_VALUES);

  /** The class of a row. */
  final EClass type;

  /** A first column that is no field: the row's owner, or the table that a change is about. */
  final String lead;

  private final int rank;

  private Table(EClass type, String lead, int rank) {
    this.type = type;
    this.lead = lead;
    this.rank = rank;
  }

  /** Forebay's own tables and those of the installed assets, in their order. */
  static List<Table> values() {
    List<Table> all = new ArrayList<>(OWN);
    for (EClass asset : Installation.assetTypes()) {
      all.add(new Table(asset, "", ASSETS + all.size()));
      Rows.partTypes(asset)
          .forEach(
              part ->
                  all.add(
                      new Table(part, Thing.singular(Field.tableOf(asset)), PARTS + all.size())));
    }
    return all.stream().sorted().toList();
  }

  /** A table of which nothing is known but that its rows have names. */
  static Table unknown() {
    return new Table(SystemPackage.Literals.NAMED_ASSET, "", ASSETS);
  }

  String id() {
    return Field.tableOf(type);
  }

  /** Whether it is one of plants, links or other assets, which changes can name. */
  boolean holdsAssets() {
    return SystemPackage.Literals.ASSET.isSuperTypeOf(type);
  }

  /** Whether it is there whatever assets are installed. */
  boolean isOwn() {
    return OWN.contains(this);
  }

  @Override
  public int compareTo(Table other) {
    return Integer.compare(rank, other.rank);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Table table && table.type == type;
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  static List<String> ids() {
    return values().stream().map(Table::id).toList();
  }

  static Optional<Table> named(String name) {
    return values().stream().filter(table -> table.id().equalsIgnoreCase(name.strip())).findFirst();
  }

  /** Whether its rows are the keys and values of one object. */
  boolean hasKeys() {
    return this == STUDY || this == RUN;
  }

  boolean hasInflows() {
    return this == OPENINGS || this == HISTORY;
  }

  /** Whether it has a column for each of some elements, after those of its fields. */
  boolean hasThings() {
    return hasInflows() || WideRows.isWide(type);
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
    int most = Limits.rowsOf(type);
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
            Field.of(type).stream()
                .flatMap(
                    field ->
                        field.needsTable()
                            ? Stream.of("table", field.column())
                            : Stream.of(field.column())))
        .distinct()
        .toList();
  }
}
