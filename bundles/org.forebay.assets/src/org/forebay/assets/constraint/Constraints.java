package org.forebay.assets.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.LazyRow;
import org.forebay.core.stage.StageChange;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;
import org.forebay.core.stage.WaterComponent;

/** Asks that {@code min - missed <= sum of terms <= max + missed}, at a penalty for each miss. */
public final class Constraints implements WaterComponent {
  private static final Variable VALUE = Variable.ofBlock("value", "", "Value");
  private static final Variable MISSED = Variable.ofBlock("missed", "", "Miss");
  private static final Variable SHADOW_PRICE =
      Variable.ofBlock("shadow_price", "per unit", "Shadow price");

  /** The variables of a plant that its water alone decides. */
  private static final Set<String> OF_WATER =
      Stream.of(Columns.VOLUME, Columns.TURBINED, Columns.SPILLED, Columns.OUTFLOW)
          .map(Variable::name)
          .collect(Collectors.toSet());

  @Override
  public void build(StageDraft draft) {
    draft.snapshot().assets().rows("constraints").forEach(row -> add(draft, row));
  }

  @Override
  public boolean movesWater() {
    return false;
  }

  @Override
  public Set<Integer> plantsOf(AssetRow row, Assets assets) {
    Set<Integer> plants = new HashSet<>();
    for (AssetRow term : row.parts()) {
      Thing thing = term.reference("name").orElseThrow();
      if (thing.table().equals(Thing.HYDROS) && OF_WATER.contains(term.text("variable"))) {
        plants.add(thing.index());
      } else if (thing.table().equals("waterways") && term.text("variable").equals("flow_m3s")) {
        plants.add(
            assets.rows("waterways").stream()
                .filter(way -> way.thing().equals(thing))
                .findFirst()
                .flatMap(way -> way.reference("from"))
                .orElseThrow()
                .index());
      } else {
        return Set.of();
      }
    }
    // A floor on the sum of several volumes keeps energy in reserve, and so belongs to the system.
    boolean reserve =
        plants.size() > 1
            && row.parts().stream()
                .allMatch(term -> term.text("variable").equals(Columns.VOLUME.name()));
    return reserve ? Set.of() : plants;
  }

  @Override
  public AssetRow priced(AssetRow row, double penaltyShare, double costShare) {
    return row.scaled("penalty", penaltyShare);
  }

  @Override
  public void add(StageDraft draft, AssetRow row) {
    List<DoubleSupplier> costs = new ArrayList<>();
    if (row.text("per").equals("stage")) {
      costs.add(add(draft, row, Variable.STAGE, 1));
    } else {
      for (int b = 0; b < draft.stage().blocks().size(); b++) {
        costs.add(add(draft, row, b, draft.stage().blocks().get(b).hours()));
      }
    }
    draft
        .variables()
        .report(
            row.thing(),
            Columns.MISS_COST,
            Variable.STAGE,
            () -> costs.stream().mapToDouble(DoubleSupplier::getAsDouble).sum());
  }

  /** A miss of one unit costs the penalty times the weight. Returns what the solution pays. */
  private static DoubleSupplier add(StageDraft draft, AssetRow row, int block, double weight) {
    var sum = new Terms();
    for (AssetRow term : row.parts()) {
      sum.add(
          draft
              .variables()
              .read(term.reference("name").orElseThrow(), term.text("variable"), block),
          term.number("coefficient"));
    }
    Function<String, Figure> figure =
        column -> row.figure(column, draft.stage(), Math.max(0, block));
    Figure min = figure.apply("min").orElse(-ScaledLp.INFINITY);
    Figure max = figure.apply("max").orElse(ScaledLp.INFINITY);
    ScaledLp lp = draft.lp();
    List<LazyRow> sides = new ArrayList<>();
    if (min.highest() > -ScaledLp.INFINITY || max.lowest() < ScaledLp.INFINITY) {
      int missed =
          draft.addColumn(
              Figure.ZERO, Figure.UNLIMITED, figure.apply("penalty").times(weight), lp.size(sum));
      if (min.highest() > -ScaledLp.INFINITY) {
        sides.add(draft.addLazyRow(min, sum.times(1).append(missed, 1)));
      }
      if (max.lowest() < ScaledLp.INFINITY) {
        sides.add(draft.addLazyRow(max.times(-1), sum.times(-1).append(missed, 1)));
      }
    }
    DoubleSupplier least = draft.loaded(min);
    DoubleSupplier most = draft.loaded(max);
    draft.variables().report(row.thing(), VALUE, block, () -> lp.value(sum));
    DoubleSupplier miss =
        () ->
            Math.max(
                0,
                Math.max(least.getAsDouble() - lp.value(sum), lp.value(sum) - most.getAsDouble()));
    draft.variables().report(row.thing(), MISSED, block, miss);
    draft
        .variables()
        .report(
            row.thing(),
            SHADOW_PRICE,
            block,
            () -> sides.stream().mapToDouble(LazyRow::dual).sum() / weight);
    DoubleSupplier penalty = draft.loaded(figure.apply("penalty"));
    return () -> weight * penalty.getAsDouble() * miss.getAsDouble();
  }

  @Override
  public boolean costsNoLess(StageChange change) {
    return change.keeps("constraints", Set.of("max"), Set.of("min", "penalty"));
  }
}
