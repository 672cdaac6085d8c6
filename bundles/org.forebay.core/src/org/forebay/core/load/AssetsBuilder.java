package org.forebay.core.load;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Thing;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.FormulaReader;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.Availability;
import org.forebay.model.study.Block;
import org.forebay.model.study.EndValue;
import org.forebay.model.study.Study;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.Renewable;
import org.forebay.model.system.SystemPackage;

/** Copies a case's assets, whatever their classes, by their annotated fields. */
final class AssetsBuilder {
  private final Study study;
  private final Schedule schedule;
  private final Loads loads;
  private final Horizon horizon;
  private final int stages;
  private final OutcomeKeys keys;
  private final FormulaReader formulas;
  private final Map<EClass, List<Field>> fields = new HashMap<>();
  private final Map<EObject, Thing> things;

  AssetsBuilder(Study study, Schedule schedule, Loads loads, OutcomeKeys keys, int stages) {
    this.keys = keys;
    this.formulas = new FormulaReader(study.getSystem());
    this.study = study;
    this.schedule = schedule;
    this.loads = loads;
    this.horizon = Horizon.of(study).orElseThrow();
    this.stages = stages;
    this.things = things(study);
  }

  /** The key of everything that a row can name. */
  static Map<EObject, Thing> things(Study study) {
    Map<EObject, Thing> things = new HashMap<>();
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
    return things;
  }

  /** Table by table, since a file may hold the kinds in any order. */
  List<AssetRow> rows() {
    return Stream.concat(
            study.getSystem().getAssets().stream().map(asset -> row(asset, thing(asset))),
            SnapshotBuilder.indexed(study.getEndValues(), this::endValue).stream())
        .sorted(Comparator.comparing(row -> row.thing().table()))
        .toList();
  }

  private Thing thing(EObject object) {
    return requireNonNull(things.get(object));
  }

  private AssetRow row(EObject object, Thing thing) {
    List<EObject> parts = new ArrayList<>(object.eContents());
    List<AssetRow.Cell> cells = new ArrayList<>();
    // A formula names its elements, so only its terms are copied.
    fields.computeIfAbsent(object.eClass(), Field::of).stream()
        .filter(
            field ->
                field.feature() != SystemPackage.Literals.NAMED_ASSET__NAME
                    && field.feature() != SystemPackage.Literals.CONSTRAINT__FORMULA)
        .forEach(field -> cells.add(cell(object, field)));
    if (object instanceof Constraint constraint) {
      parts.addAll(formulas.terms(constraint));
    }
    if (object instanceof Renewable plant) {
      cells.add(new AssetRow.Cell("share", "", 1, "", Optional.empty(), shares(plant)));
    }
    return new AssetRow(
        thing,
        List.copyOf(cells),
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
    return figures(
        (stage, block, key) ->
            schedule
                .under(key)
                .value(
                    asset, feature, horizon.repeated(stage, study.getStages()), block, Double.NaN));
  }

  /** A number in one block of a stage, counted from 1, under the key of an opening or year. */
  private interface Values {
    double at(int stage, Block block, String key);
  }

  private List<List<Figure>> figures(Values values) {
    return IntStream.rangeClosed(1, stages)
        .mapToObj(
            stage ->
                loads.blocks().stream()
                    .map(
                        block ->
                            Figure.of(
                                keys.of(stage).size(),
                                condition ->
                                    values.at(stage, block, keys.of(stage).get(condition))))
                    .toList())
        .toList();
  }

  private List<List<Figure>> shares(Renewable plant) {
    record Share(Availability row, int place, double value) {}
    List<Share> all = new ArrayList<>();
    study
        .getAvailability()
        .forEach(
            row ->
                WideRows.entry(row, plant)
                    .ifPresent(entry -> all.add(new Share(row, all.size(), entry.getValue()))));
    // Stage 0 holds the rows that name none.
    record Slot(String key, int stage) {}
    Map<Slot, List<Share>> bySlot =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    share ->
                        new Slot(
                            Outcomes.keyOf(share.row()),
                            requireNonNullElse(share.row().getStage(), 0))));
    return figures(
        (stage, block, key) -> {
          int month = horizon.startOf(stage).getMonthValue();
          return Stream.of(Outcomes.ALWAYS, key)
              .flatMap(
                  own ->
                      Stream.of(
                          new Slot(own, 0),
                          new Slot(own, horizon.repeated(stage, study.getStages()))))
              .flatMap(slot -> bySlot.getOrDefault(slot, List.of()).stream())
              .filter(
                  share ->
                      Outcomes.covers(
                              share.row(), horizon.repeated(stage, study.getStages()), month)
                          && (share.row().getBlock() == null || share.row().getBlock() == block))
              .max(Comparator.comparingInt(Share::place))
              .map(Share::value)
              .orElse(1.0);
        });
  }

  private AssetRow endValue(int index, EndValue cut) {
    return new AssetRow(
        new Thing(Assets.END_VALUES, index, cut.getName()),
        Stream.concat(
                Stream.of(
                    new AssetRow.Cell(
                        "intercept", "", cut.getIntercept(), "", Optional.empty(), List.of())),
                cut.getEntries().stream()
                    .filter(entry -> entry.getValue() != 0)
                    .map(
                        entry ->
                            new AssetRow.Cell(
                                "slope",
                                "",
                                entry.getValue(),
                                "",
                                Optional.of(thing(entry.getTarget())),
                                List.of()))
                    .sorted(
                        Comparator.comparing(
                                (AssetRow.Cell cell) -> cell.reference().orElseThrow().table())
                            .thenComparingInt(cell -> cell.reference().orElseThrow().index())))
            .toList(),
        List.of());
  }
}
