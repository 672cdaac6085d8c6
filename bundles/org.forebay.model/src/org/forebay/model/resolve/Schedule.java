package org.forebay.model.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.field.Field;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.Thermal;

/** The limits and costs of plants and links, stage by stage, after the changes that always hold. */
public final class Schedule {
  private static final List<String> HYDRO_FIELDS =
      List.of(
          "volume_max_hm3",
          "turbine_min_m3s",
          "turbine_max_m3s",
          "capacity_mw",
          "outflow_min_m3s",
          "storage_floor_hm3",
          "storage_ceiling_hm3",
          "spill_cost_per_hm3",
          "withdrawal_m3s",
          "production_scale",
          "spill_max_m3s");

  private record Key(Asset asset, EStructuralFeature feature) {}

  /** By class and column, the fields that can change. Finding them in the metamodel is slow. */
  private static final Map<EClass, Map<String, Field>> CHANGEABLE = new ConcurrentHashMap<>();

  private final Map<Key, FieldChanges> changes;
  private final String outcome;

  /** The values that hold whatever the opening. */
  public Schedule(Study study) {
    changes = new HashMap<>();
    outcome = Outcomes.ALWAYS;
    Map<Key, List<Change>> rows = new HashMap<>();
    for (Change change : study.getChanges()) {
      if (change.getFromStage() != null
          && (change.getValue() != null || change.getScale() != null)
          && Variants.holdsAlways(change)) {
        fieldOf(change)
            .ifPresent(
                field ->
                    rows.computeIfAbsent(
                            new Key(change.getTarget(), field.feature()), key -> new ArrayList<>())
                        .add(change));
      }
    }
    rows.forEach((key, own) -> changes.put(key, new FieldChanges(own)));
  }

  private Schedule(Schedule whole, String outcome) {
    this.changes = whole.changes;
    this.outcome = outcome;
  }

  /** The values in the opening or year that has a key. */
  public Schedule under(String key) {
    return new Schedule(this, Outcomes.keyOf(key));
  }

  /**
   * The keys under which some fields of an asset have values of their own, led by that of the rest.
   */
  public List<String> keys(Asset asset, EStructuralFeature... features) {
    return Stream.concat(
            Stream.of(Outcomes.ALWAYS),
            Stream.of(features)
                .flatMap(feature -> Stream.ofNullable(changes.get(new Key(asset, feature))))
                .flatMap(own -> own.outcomes().stream()))
        .distinct()
        .toList();
  }

  /** The columns that a change may name. */
  public static List<String> changeableColumns(Asset asset) {
    if (asset instanceof NamedAsset) {
      return Field.of(asset.eClass()).stream()
          .filter(field -> field.changesBy().isPresent())
          .map(Field::column)
          .toList();
    }
    if (asset instanceof Area) {
      return List.of();
    }
    if (asset instanceof Hydro) {
      return HYDRO_FIELDS;
    }
    return asset instanceof Thermal
        ? List.of("min_mw", "max_mw", "cost_per_mwh")
        : List.of("max_mw", "cost_per_mwh", "loss_share");
  }

  /** The field that a change sets, if it names one that can change. */
  public static Optional<Field> fieldOf(Change change) {
    Asset asset = change.getTarget();
    String column = change.getField();
    if (asset == null || column == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        CHANGEABLE.computeIfAbsent(asset.eClass(), type -> changeableFields(asset)).get(column));
  }

  private static Map<String, Field> changeableFields(Asset asset) {
    List<String> columns = changeableColumns(asset);
    return Field.of(asset.eClass()).stream()
        .filter(field -> columns.contains(field.column()))
        .collect(Collectors.toMap(Field::column, field -> field, (first, second) -> first));
  }

  /** Whether any change sets a field. */
  public boolean isChanged(Asset asset, EStructuralFeature feature) {
    return changes.containsKey(new Key(asset, feature));
  }

  /** The last change that applies. A null block asks for a value of the whole stage. */
  public Optional<Change> change(
      Asset asset, EAttribute feature, int stage, @Nullable Block block) {
    List<Change> held = held(asset, feature, stage, block);
    return held.isEmpty() ? Optional.empty() : Optional.of(held.get(held.size() - 1));
  }

  /** The last change that sets a value, if any, and the scales after it. */
  private List<Change> held(Asset asset, EAttribute feature, int stage, @Nullable Block block) {
    return Optional.ofNullable(changes.get(new Key(asset, feature)))
        .map(own -> own.held(stage, block, outcome))
        .orElse(List.of());
  }

  public double value(
      Asset asset, EAttribute feature, int stage, @Nullable Block block, double otherwise) {
    double value = asset.eGet(feature) instanceof Double own ? own : otherwise;
    for (Change change : held(asset, feature, stage, block)) {
      value = change.getValue() == null ? scaled(value, change.getScale()) : change.getValue();
    }
    return value;
  }

  /** Another figure under a field's scales alone, such as the price of a unit's later segment. */
  public double scaledAs(
      Asset asset, EAttribute feature, int stage, @Nullable Block block, double figure) {
    double value = figure;
    for (Change change : held(asset, feature, stage, block)) {
      value = change.getValue() == null ? scaled(value, change.getScale()) : value;
    }
    return value;
  }

  /**
   * The product in decimals, which is the number that a user would type instead. No limit stays
   * none.
   */
  static double scaled(double value, double scale) {
    return Double.isFinite(value) && Double.isFinite(scale)
        ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(scale)).doubleValue()
        : value;
  }
}
