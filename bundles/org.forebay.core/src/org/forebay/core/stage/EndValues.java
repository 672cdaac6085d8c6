package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.snapshot.Thing;

/**
 * The cost after the last stage, as the highest of the case's own cuts. Being a component, it
 * serves every method.
 */
final class EndValues implements Component {
  @Override
  public void build(StageDraft draft) {
    if (draft.stage().index() < draft.snapshot().stages().size() - 1) {
      return;
    }
    record Plane(double intercept, Terms slopes) {}
    Map<Thing, Terms> stores = new HashMap<>();
    List<Plane> planes = new ArrayList<>();
    for (AssetRow row : draft.snapshot().assets().rows(Assets.END_VALUES)) {
      var slopes = new Terms();
      for (AssetRow.Cell cell : row.cells()) {
        cell.reference()
            .ifPresent(
                thing ->
                    slopes.add(
                        stores.computeIfAbsent(thing, key -> store(draft, key)), cell.number()));
      }
      planes.add(new Plane(row.number("intercept"), slopes));
    }
    ScaledLp lp = draft.lp();
    double least =
        planes.stream()
            .mapToDouble(plane -> plane.intercept() + lp.lowest(plane.slopes()))
            .max()
            .orElseThrow();
    double discount = draft.snapshot().discountFactor();
    int value = lp.addColumn(least, ScaledLp.INFINITY, discount, draft.scales().stageMoney());
    planes.forEach(
        plane ->
            draft.addLazyRow(
                Figure.of(plane.intercept()), plane.slopes().times(-1).append(value, 1)));
    draft.endValue().append(value, discount);
  }

  /** What a reservoir, or an asset with one state, holds at the end. */
  private static Terms store(StageDraft draft, Thing thing) {
    List<String> states =
        thing.table().equals(Thing.HYDROS)
            ? List.of(Columns.VOLUME.name())
            : draft.copies().variables().stream()
                .filter(state -> state.thing().equals(thing))
                .map(StateVariable::variable)
                .toList();
    if (states.size() != 1) {
      throw new AssetException(
          Assets.END_VALUES,
          "%s has %d states, so its column cannot hold a slope."
              .formatted(thing.name(), states.size()));
    }
    return draft.variables().read(thing, states.get(0), Variable.STAGE);
  }
}
