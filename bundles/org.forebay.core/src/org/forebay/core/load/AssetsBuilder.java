package org.forebay.core.load;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Thing;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Study;
import org.forebay.model.system.Asset;
import org.forebay.model.system.SystemPackage;

/** Copies a case's assets, whatever their classes, by their annotated fields. */
final class AssetsBuilder {
  private final Study study;
  private final Schedule schedule;
  private final Loads loads;
  private final Horizon horizon;
  private final int stages;
  private final Map<EObject, Thing> things = new HashMap<>();

  AssetsBuilder(Study study, Schedule schedule, Loads loads, int stages) {
    this.study = study;
    this.schedule = schedule;
    this.loads = loads;
    this.horizon = Horizon.of(study).orElseThrow();
    this.stages = stages;
    Map<EClass, Integer> counts = new HashMap<>();
    Stream.concat(study.getSystem().eContents().stream(), study.getBlocks().stream())
        .forEach(
            object ->
                things.put(
                    object,
                    new Thing(
                        Field.tableOf(object.eClass()),
                        counts.merge(object.eClass(), 1, Integer::sum) - 1,
                        Field.nameOf(object))));
  }

  /** Table by table, since a file may hold the kinds in any order. */
  List<AssetRow> rows() {
    return study.getSystem().getAssets().stream()
        .map(asset -> row(asset, thing(asset)))
        .sorted(Comparator.comparing(row -> row.thing().table()))
        .toList();
  }

  Thing thing(EObject object) {
    return requireNonNull(things.get(object));
  }

  private AssetRow row(EObject object, Thing thing) {
    List<EObject> parts = object.eContents();
    return new AssetRow(
        thing,
        Field.of(object.eClass()).stream()
            .filter(field -> field.feature() != SystemPackage.Literals.NAMED_ASSET__NAME)
            .map(field -> cell(object, field))
            .toList(),
        IntStream.range(0, parts.size())
            .mapToObj(
                k ->
                    row(
                        parts.get(k),
                        new Thing(Field.tableOf(parts.get(k).eClass()), k, thing.name())))
            .toList());
  }

  private AssetRow.Cell cell(EObject object, Field field) {
    Object value = object.eGet(field.feature());
    String text =
        value instanceof Boolean flag
            ? (flag ? "yes" : "no")
            : value instanceof String || value instanceof Enumerator ? value.toString() : "";
    return new AssetRow.Cell(
        field.column(),
        field.unit(),
        value instanceof Number number ? number.doubleValue() : Double.NaN,
        text,
        field.feature() instanceof EReference && value instanceof EObject target
            ? Optional.of(thing(target))
            : Optional.empty(),
        object instanceof Asset asset && schedule.isChanged(asset, field.feature())
            ? changed(asset, (EAttribute) field.feature())
            : List.of());
  }

  private List<List<Figure>> changed(Asset asset, EAttribute feature) {
    return IntStream.rangeClosed(1, stages)
        .map(stage -> horizon.repeated(stage, study.getStages()))
        .mapToObj(
            stage ->
                loads.blocks().stream()
                    .map(
                        block ->
                            Figure.of(schedule.value(asset, feature, stage, block, Double.NaN)))
                    .toList())
        .toList();
  }
}
