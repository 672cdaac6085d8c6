package org.forebay.format.tables;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__TARGET;
import static org.forebay.model.study.StudyPackage.Literals.DEFICIT_TIER__AREA;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__MONTH;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__YEAR;
import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Rows;
import org.forebay.model.field.Text;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.LoadedCase;

/** Builds a case from its sheets, and notes every cell that it cannot use. */
final class CaseReader {
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d{1,2})(?:-(\\d{1,2}))?");
  private static final List<Table> CHANGEABLE = List.of(Table.HYDROS, Table.THERMALS, Table.LINKS);

  private final Study study = StudyFactory.eINSTANCE.createStudy();
  private final Names names = new Names(study);
  private final Origins origins;
  private final List<Problem> problems;

  private CaseReader(Origins origins, List<Problem> known) {
    this.origins = origins;
    this.problems = new ArrayList<>(known);
    study.setSystem(SystemFactory.eINSTANCE.createPowerSystem());
  }

  static LoadedCase read(Map<Table, Sheet> sheets, Origins origins, List<Problem> known) {
    var reader = new CaseReader(origins, known);
    if (!sheets.containsKey(Table.STUDY)) {
      reader.lackOfStudy(
          Problem.error(
              origins.ofTable("study"),
              "this table is missing or empty. It must at least give the number of stages."));
    }
    new EnumMap<>(sheets)
        .forEach(
            (table, sheet) -> {
              if (table.hasKeys()) {
                reader.readKeys(table, sheet);
              } else {
                reader.readRows(table, sheet);
              }
            });
    return new LoadedCase(reader.study, origins, reader.problems);
  }

  private void lackOfStudy(Problem problem) {
    problems.add(problem.at(study, STUDY__STAGES));
    problems.add(problem.at(study, STUDY__DEFICIT_COST));
  }

  private void readKeys(Table table, Sheet sheet) {
    if (table == Table.RUN) {
      study.setRun(StudyFactory.eINSTANCE.createRunChoice());
    }
    EObject owner = table == Table.RUN ? study.getRun() : study;
    var header = new Header(sheet, List.of("key", "value"), Map.of(), problems);
    if (!header.has("key") || !header.has("value")) {
      lackOfStudy(header.missing(header.has("key") ? "value" : "key"));
      return;
    }
    Set<String> seen = new HashSet<>();
    for (Sheet.Line row : sheet.rows()) {
      String key = header.cell(row, "key").toLowerCase(Locale.ROOT);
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
            text -> Cells.parse((EAttribute) field.get().feature(), text));
      }
    }
  }

  private void readRows(Table table, Sheet sheet) {
    List<String> columns = new ArrayList<>(table.columns());
    if (table == Table.HISTORY) {
      columns.add("date");
    }
    var header =
        new Header(sheet, columns, table.hasInflows() ? names.hydros() : Map.of(), problems);
    if (!table.lead.isEmpty() && !header.has(table.lead)) {
      problems.add(header.missing(table.lead));
      return;
    }
    if (table == Table.OPENINGS) {
      study.setOpenings(withColumns(StudyFactory.eINSTANCE.createOpeningTable(), header));
    }
    if (table == Table.HISTORY) {
      study.setHistory(withColumns(StudyFactory.eINSTANCE.createHistoryTable(), header));
    }
    List<Field> fields = Field.of(table.type);
    List<EObject> objects = new ArrayList<>();
    // All rows are named before any is filled, since a plant may flow into a later one.
    for (Sheet.Line row : sheet.rows()) {
      EObject object = EcoreUtil.create(table.type);
      origins.put(object, sheet.placeOf(row));
      if (CHANGEABLE.contains(table)) {
        names.add(header.cell(row, "name"), object);
      }
      attach(table, object, header.cell(row, table.lead), sheet.placeOf(row));
      objects.add(object);
    }
    for (int k = 0; k < objects.size(); k++) {
      fill(objects.get(k), fields, header, sheet.rows().get(k));
    }
  }

  private static <T extends InflowTable> T withColumns(T table, Header header) {
    table.getHydros().addAll(header.inflows.values());
    return table;
  }

  private void attach(Table table, EObject object, String ownerName, String place) {
    try {
      if (!table.lead.isEmpty() && table != Table.CHANGES && ownerName.isEmpty()) {
        problems.add(Problem.error(place, table.lead + " is missing."));
        return;
      }
      EObject owner =
          switch (table) {
            case HYDROS, THERMALS, LINKS -> study.getSystem();
            case PRODUCTION, CURVES, GRID, EVAPORATION -> names.find(Table.HYDROS.type, ownerName);
            case SEGMENTS -> names.find(Table.THERMALS.type, ownerName);
            case BLOCKS -> names.block(ownerName);
            case OPENINGS -> study.getOpenings();
            case HISTORY -> study.getHistory();
            case STUDY, RUN, DEMAND, DEFICIT, CHANGES -> study;
          };
      if (table == Table.BLOCKS) {
        origins.put(owner, place);
      }
      Rows.of(owner, table.type).add(object);
    } catch (IllegalArgumentException e) {
      problems.add(Problem.error(place, Cells.unusable(table.lead, ownerName, e)));
    }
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
                  ? Cells.parse(attribute, text)
                  : resolve((EReference) feature, text, header.cell(row, "table")));
    }
    if (object instanceof HistoryRecord record && header.has("date")) {
      readDate(record, header.cell(row, "date"));
    }
    if (object instanceof InflowRow inflows) {
      header.inflows.forEach(
          (column, hydro) -> inflows.getFlowsM3s().add(flow(inflows, hydro, row.cell(column))));
    }
  }

  private EObject resolve(EReference reference, String name, String tableName) {
    if (reference == CHANGE__TARGET) {
      Table table =
          Table.named(tableName)
              .filter(CHANGEABLE::contains)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "but table is \""
                              + tableName
                              + "\", which must be hydros, thermals or links"));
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

  private void readDate(HistoryRecord record, String text) {
    Matcher date = DATE.matcher(text);
    if (date.matches()) {
      record.setYear(Integer.valueOf(date.group(1)));
      record.setMonth(Integer.valueOf(date.group(2)));
      record.setDay(date.group(3) == null ? null : Integer.valueOf(date.group(3)));
    } else if (!text.isEmpty() || record.getYear() == null) {
      for (EAttribute part : List.of(HISTORY_RECORD__YEAR, HISTORY_RECORD__MONTH)) {
        report(
            record,
            part,
            "date is \""
                + text
                + "\", which is neither a month like 2024-01 nor a day like 2024-01-08.");
      }
    }
  }

  private double flow(InflowRow row, Hydro hydro, String text) {
    try {
      return text.isEmpty() ? Double.NaN : Cells.number(text);
    } catch (IllegalArgumentException e) {
      report(
          row, INFLOW_ROW__FLOWS_M3S, Cells.unusable("the inflow of " + hydro.getName(), text, e));
      return Double.NaN;
    }
  }

  private void report(EObject object, EStructuralFeature feature, String message) {
    problems.add(Problem.error(origins.of(object, feature), message).at(object, feature));
  }
}
