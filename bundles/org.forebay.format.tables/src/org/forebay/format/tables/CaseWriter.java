package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.Entry;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;

/** Lays a case out as tables. A column that no row uses is left out unless it is required. */
final class CaseWriter {
  private CaseWriter() {}

  /** The header and rows of each table that has rows. */
  static Map<Table, List<List<String>>> tables(Study study) {
    Map<EClass, List<EObject>> byType = new HashMap<>();
    study
        .eAllContents()
        .forEachRemaining(
            object ->
                byType.computeIfAbsent(object.eClass(), type -> new ArrayList<>()).add(object));
    Map<Table, List<List<String>>> tables = new TreeMap<>();
    for (Table table : Table.values()) {
      if (table == Table.STUDY) {
        tables.put(table, keys(study));
      } else if (table == Table.RUN) {
        Optional.ofNullable(study.getRun())
            .map(CaseWriter::keys)
            .filter(rows -> rows.size() > 1)
            .ifPresent(rows -> tables.put(table, rows));
      } else if (byType.containsKey(table.type)) {
        tables.put(table, rows(table, byType.get(table.type)));
      }
    }
    return tables;
  }

  private static List<List<String>> keys(EObject owner) {
    return Stream.concat(
            Stream.of(List.of("key", "value")),
            Field.of(owner.eClass()).stream()
                .filter(field -> owner.eIsSet(field.feature()))
                .map(field -> List.of(field.column(), Cells.format(owner, field.feature()))))
        .toList();
  }

  private static List<List<String>> rows(Table table, List<EObject> objects) {
    List<Field> fields =
        Field.of(table.type).stream()
            .filter(
                field ->
                    field.isRequired()
                        || objects.stream().anyMatch(object -> object.eIsSet(field.feature())))
            .toList();
    boolean owned = !table.lead.isEmpty() && table != Table.CHANGES;
    List<String> header = new ArrayList<>(owned ? List.of(table.lead) : List.of());
    fields.forEach(
        field ->
            header.addAll(
                field.needsTable() ? List.of("table", field.column()) : List.of(field.column())));
    List<Asset> things =
        objects.stream()
            .filter(WideRow.class::isInstance)
            .flatMap(row -> ((WideRow) row).getEntries().stream())
            .map(Entry::getTarget)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    things.forEach(thing -> header.add(Field.nameOf(thing)));
    if (objects.get(0).eContainer() instanceof InflowTable inflows) {
      inflows.getHydros().forEach(hydro -> header.add(Field.nameOf(hydro)));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (EObject object : objects) {
      List<String> cells = new ArrayList<>();
      if (owned) {
        cells.add(Field.nameOf(object.eContainer()));
      }
      for (Field field : fields) {
        if (field.needsTable()) {
          cells.add(
              object.eGet(field.feature()) instanceof Asset target
                  ? Field.tableOf(target.eClass())
                  : "");
        }
        cells.add(Cells.format(object, field.feature()));
      }
      things.forEach(
          thing ->
              cells.add(
                  WideRows.entry((WideRow) object, thing)
                      .map(entry -> Cells.format(entry, StudyPackage.Literals.ENTRY__VALUE))
                      .orElse("")));
      if (object instanceof InflowRow inflows) {
        inflows.getFlowsM3s().forEach(flow -> cells.add(flow.isNaN() ? "" : Text.number(flow)));
      }
      rows.add(cells);
    }
    return rows;
  }
}
