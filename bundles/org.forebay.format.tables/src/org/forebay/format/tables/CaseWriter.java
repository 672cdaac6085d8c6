package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.study.Change;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;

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
    List<String> header = new ArrayList<>(table.lead.isEmpty() ? List.of() : List.of(table.lead));
    fields.forEach(field -> header.add(field.column()));
    if (objects.get(0).eContainer() instanceof InflowTable inflows) {
      inflows.getHydros().forEach(hydro -> header.add(Field.nameOf(hydro)));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (EObject object : objects) {
      List<String> cells = new ArrayList<>();
      if (object instanceof Change change) {
        cells.add(change.getTarget() == null ? "" : Field.tableOf(change.getTarget().eClass()));
      } else if (!table.lead.isEmpty()) {
        cells.add(Field.nameOf(object.eContainer()));
      }
      fields.forEach(field -> cells.add(Cells.format(object, field.feature())));
      if (object instanceof InflowRow inflows) {
        inflows.getFlowsM3s().forEach(flow -> cells.add(flow.isNaN() ? "" : Text.number(flow)));
      }
      rows.add(cells);
    }
    return rows;
  }
}
