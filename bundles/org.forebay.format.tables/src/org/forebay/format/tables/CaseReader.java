package org.forebay.format.tables;

import static java.util.Objects.requireNonNull;
import static org.forebay.model.study.StudyPackage.Literals.DEFICIT_TIER__AREA;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__MONTH;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__YEAR;
import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Dates;
import org.forebay.model.field.Field;
import org.forebay.model.field.Rows;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.LoadedCase;

/** Builds a case from its sheets, and notes every cell that it cannot use. */
final class CaseReader {
  /** A record such as jan/31 lies in the hundred years from this one, as in spreadsheets. */
  private static final int EARLIEST_RECORD = 1930;

  private final Map<String, Table> assetTables = new LinkedHashMap<>();

  /** By the class of a part, such as a segment, the table of the assets that own it. */
  private final Map<EClass, Table> owners = new HashMap<>();

  private final Study study = StudyFactory.eINSTANCE.createStudy();
  private final Names names = new Names(study);
  private final Origins origins;
  private final List<Problem> problems;

  private CaseReader(Origins origins, List<Problem> known) {
    this.origins = origins;
    this.problems = new ArrayList<>(known);
    study.setSystem(SystemFactory.eINSTANCE.createPowerSystem());
    for (Table table : Table.values()) {
      if (table.holdsAssets()) {
        assetTables.put(table.id().toLowerCase(Locale.ROOT), table);
        Rows.partTypes(table.type).forEach(part -> owners.putIfAbsent(part, table));
      }
    }
  }

  static LoadedCase read(Map<Table, Sheet> sheets, Origins origins, List<Problem> known) {
    var reader = new CaseReader(origins, known);
    if (!sheets.containsKey(Table.STUDY)) {
      reader.lackOfStudy(
          Problem.error(
              origins.ofTable("study"),
              "this table is missing or empty. It must at least give the number of stages."));
    }
    Numerals.of(sheets)
        .forEach(
            (table, numerals) -> {
              Sheet sheet = requireNonNull(sheets.get(table));
              var header =
                  new Header(sheet, table, reader.thingsOf(table), numerals, reader.problems);
              if (table.hasKeys()) {
                reader.readKeys(table, sheet, header);
              } else {
                reader.readRows(table, sheet, header);
              }
            });
    return new LoadedCase(reader.study, origins, reader.problems);
  }

  /** The elements that may have a column in a table. */
  private Names.Register thingsOf(Table table) {
    if (table.hasInflows()) {
      return names.of(Table.HYDROS.type);
    }
    var things = new Names.Register();
    if (table.hasThings()) {
      WideRows.things(study.getSystem(), table.type)
          .forEach(thing -> things.add(Field.nameOf(thing), thing));
    }
    return things;
  }

  private void lackOfStudy(Problem problem) {
    problems.add(problem.at(study, STUDY__STAGES));
    problems.add(problem.at(study, STUDY__DEFICIT_COST));
  }

  private void readKeys(Table table, Sheet sheet, Header header) {
    if (table == Table.RUN) {
      study.setRun(StudyFactory.eINSTANCE.createRunChoice());
    }
    EObject owner = table == Table.RUN ? study.getRun() : study;

    if (!header.has("key") || !header.has("value")) {
      lackOfStudy(header.missing(header.has("key") ? "value" : "key"));
      return;
    }
    Set<String> seen = new HashSet<>();
    for (Sheet.Line row : sheet.rows()) {
      String key = Text.key(header.cell(row, "key"));
      Optional<Field> field = Field.named(table.type, key);
      if (field.isEmpty()) {
        problems.add(
            Problem.error(
                sheet.placeOf(row),
                "the key \"" + key + "\" is not known." + Text.suggestion(key, table.columns())));
      } else if (!seen.add(key)) {
        problems.add(
            Problem.error(
                sheet.placeOf(row), "the key " + key + " is a duplicate of an earlier row's."));
      } else {
        origins.put(owner, field.get().feature(), sheet.placeOf(row));
        set(
            owner,
            field.get().feature(),
            key,
            header.cell(row, "value"),
            text -> header.value(row, "value", (EAttribute) field.get().feature()));
      }
    }
  }

  private void readRows(Table table, Sheet sheet, Header header) {
    if (table == Table.DEMAND || table == Table.BLOCKS) {
      names.keepApart(
          sheet.rows(),
          row -> header.cell(row, table == Table.DEMAND ? "area" : "block"),
          row ->
              header.cell(row, "stage")
                  + " "
                  + (table == Table.DEMAND
                      ? header.cell(row, "block")
                          + " "
                          + header.cell(row, "opening")
                          + header.cell(row, "year")
                      : ""));
    }
    if (!table.lead.isEmpty()
        && !header.has(table.lead)
        && (table != Table.CHANGES || header.has("name"))) {
      problems.add(header.missing(table.lead));
      return;
    }
    if (table == Table.OPENINGS) {
      study.setOpenings(withColumns(StudyFactory.eINSTANCE.createOpeningTable(), header));
    }
    if (table == Table.HISTORY) {
      study.setHistory(withColumns(StudyFactory.eINSTANCE.createHistoryTable(), header));
    }
    if (table == Table.CHANGES && !header.has("value") && !header.has("scale")) {
      problems.add(header.missing("value"));
      return;
    }
    List<Field> fields = Field.of(table.type);
    List<EObject> objects = new ArrayList<>();
    // All rows are named before any is filled, since a plant may flow into a later one.
    for (Sheet.Line row : sheet.rows()) {
      EObject object = EcoreUtil.create(table.type);
      origins.put(object, sheet.placeOf(row));
      if (table.holdsAssets()) {
        names.of(table.type).add(header.cell(row, "name"), object);
      }
      attach(table, object, header.cell(row, table.lead), sheet.placeOf(row));
      objects.add(object);
    }
    var dates =
        new Dates(
            header.has("date")
                ? sheet.rows().stream().map(row -> header.cell(row, "date")).toList()
                : List.of(),
            EARLIEST_RECORD);
    for (int k = 0; k < objects.size(); k++) {
      fill(objects.get(k), fields, header, sheet.rows().get(k));
      if (objects.get(k) instanceof HistoryRecord record && header.has("date")) {
        readDate(record, header.cell(sheet.rows().get(k), "date"), dates);
      }
    }
  }

  private static <T extends InflowTable> T withColumns(T table, Header header) {
    header.things.values().forEach(plant -> table.getHydros().add((Hydro) plant));
    return table;
  }

  private void attach(Table table, EObject object, String ownerName, String place) {
    try {
      if (!table.lead.isEmpty() && table != Table.CHANGES && ownerName.isEmpty()) {
        problems.add(Problem.error(place, table.lead + " is missing."));
        return;
      }
      EObject owner = owner(table, ownerName);
      if (table == Table.BLOCKS) {
        origins.put(owner, place);
      }
      Rows.of(owner, table.type).add(object);
    } catch (IllegalArgumentException e) {
      problems.add(Problem.error(place, Cells.unusable(table.lead, ownerName, e)));
    }
  }

  private EObject owner(Table table, String name) {
    if (table.holdsAssets()) {
      return study.getSystem();
    }
    if (table == Table.BLOCKS) {
      return names.block(name);
    }
    if (table.hasInflows()) {
      return table == Table.OPENINGS ? study.getOpenings() : study.getHistory();
    }
    return Optional.ofNullable(owners.get(table.type))
        .map(each -> names.find(each.type, name))
        .orElse(study);
  }

  private void fill(EObject object, List<Field> fields, Header header, Sheet.Line row) {
    for (Field field : fields) {
      EStructuralFeature feature = field.feature();
      if (field.isRequired() && !header.has(field.column()) && !header.has("date")) {
        problems.add(header.missing(field.column()).at(object, feature));
      }
      set(
          object,
          feature,
          field.column(),
          header.cell(row, field.column()),
          text ->
              feature instanceof EAttribute attribute
                  ? header.value(row, field.column(), attribute)
                  : resolve((EReference) feature, text, header.cell(row, "table")));
    }

    if (object instanceof WideRow wide) {
      header.things.forEach((column, thing) -> addEntry(wide, thing, header, row, column));
    }
    if (object instanceof InflowRow inflows) {
      header.things.forEach(
          (column, hydro) ->
              inflows
                  .getFlowsM3s()
                  .add(
                      flow(
                          inflows,
                          hydro,
                          row.cell(column),
                          () -> header.number(row, column, false))));
    }
  }

  private void addEntry(WideRow wide, Asset thing, Header header, Sheet.Line row, int column) {
    try {
      if (!row.cell(column).isEmpty()) {
        WideRows.add(wide, thing, header.figure(row, column));
      }
    } catch (IllegalArgumentException e) {
      report(
          wide,
          StudyPackage.Literals.WIDE_ROW__ENTRIES,
          Cells.unusable(Field.nameOf(thing), row.cell(column), e));
    }
  }

  private EObject resolve(EReference reference, String name, String tableName) {
    if (reference == StudyPackage.Literals.CHANGE__TARGET && tableName.equalsIgnoreCase("areas")) {
      return names.find(SystemPackage.Literals.AREA, name);
    }
    if (reference.getEReferenceType() == SystemPackage.Literals.ASSET) {
      Table table =
          Optional.ofNullable(assetTables.get(tableName.toLowerCase(Locale.ROOT)))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "but table is \""
                              + tableName
                              + "\", which must be "
                              + String.join(", ", assetTables.keySet())
                                  .replaceFirst(", (\\w+)$", " or $1")));
      return names.find(table.type, name);
    }
    boolean introducesArea =
        reference.getEReferenceType() == SystemPackage.Literals.AREA
            && reference != DEFICIT_TIER__AREA;
    return introducesArea ? names.area(name) : names.find(reference.getEReferenceType(), name);
  }

  private void set(
      EObject object,
      EStructuralFeature feature,
      String column,
      String text,
      Function<String, Object> parser) {
    try {
      if (!text.isEmpty()) {
        object.eSet(feature, parser.apply(text));
      }
    } catch (IllegalArgumentException e) {
      report(object, feature, Cells.unusable(column, text, e));
    }
  }

  private void readDate(HistoryRecord record, String text, Dates dates) {
    if (text.isEmpty() && record.getYear() != null) {
      return;
    }
    try {
      String[] parts = dates.iso(text).split("-");
      if (record.getYear() != null && !record.getYear().equals(Integer.valueOf(parts[0]))
          || record.getMonth() != null && !record.getMonth().equals(Integer.valueOf(parts[1]))) {
        throw new IllegalArgumentException("but the row's year and month say otherwise");
      }
      record.setYear(Integer.valueOf(parts[0]));
      record.setMonth(Integer.valueOf(parts[1]));
      if (parts.length > 2) {
        record.setDay(Integer.valueOf(parts[2]));
      }
    } catch (IllegalArgumentException e) {
      Stream.of(HISTORY_RECORD__YEAR, HISTORY_RECORD__MONTH)
          .forEach(part -> report(record, part, Cells.unusable("date", text, e)));
    }
  }

  private double flow(InflowRow row, Asset hydro, String text, Supplier<String> plain) {
    try {
      return text.isEmpty() ? Double.NaN : Cells.number(plain.get());
    } catch (IllegalArgumentException e) {
      report(
          row,
          INFLOW_ROW__FLOWS_M3S,
          Cells.unusable("the inflow of " + Field.nameOf(hydro), text, e));
      return Double.NaN;
    }
  }

  private void report(EObject object, EStructuralFeature feature, String message) {
    problems.add(Problem.error(origins.of(object, feature), message).at(object, feature));
  }
}
