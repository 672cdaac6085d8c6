package org.forebay.core.stage;

import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.core.lp.Solvers;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;

/**
 * Builds a stage from its components, for training and for simulation alike: the thermal units and
 * the reservoirs as a method models them, then the links and every asset, then the balances.
 */
public final class Assembler {
  /** The extension point of the assets. Each contribution's id is its table. */
  public static final String ASSETS = "org.forebay.core.assets";

  private Assembler() {}

  /**
   * Adds the parts that a method has a say in. A {@link Subproblem} then has the rest added.
   *
   * @param reservoirs adds the hydro plants, usually as a {@link WaterBalance}
   */
  public static <H extends Hydraulics> H begin(
      StageDraft draft, Commitment commitment, Function<StageDraft, H> reservoirs) {
    commitment.build(draft);
    return reservoirs.apply(draft);
  }

  /** Begins a stage of the reference model, whose {@link Variables#results} are kept. */
  public static WaterBalance beginReference(StageDraft draft) {
    draft.variables().keepResults();
    ThermalUnits.head(draft);
    return begin(draft, Commitment.EXACT, own -> WaterBalance.of(own, ProductionModel::exact));
  }

  /** Adds what is the same for every method, and closes the balances. */
  static Network finish(StageDraft draft, Hydraulics hydraulics) {
    var links = new Links();
    links.build(draft);
    addAssets(draft);
    for (HydroPlant plant : draft.snapshot().hydros()) {
      if (draft.water(plant.index()).size() > 0) {
        draft.waterRows().orElse(hydraulics).receive(plant.index(), draft.water(plant.index()));
      }
    }
    return new Network(draft, links);
  }

  private static void addAssets(StageDraft draft) {
    Set<String> tables =
        draft.snapshot().assets().rows().stream()
            .map(row -> row.thing().table())
            .collect(Collectors.toCollection(HashSet::new));
    if (tables.isEmpty()) {
      return;
    }
    for (Contribution<Component> kind : Catalog.read(ASSETS, Component.class).entries()) {
      if (tables.remove(kind.id())) {
        try {
          kind.create().build(draft);
        } catch (IllegalArgumentException
            | IndexOutOfBoundsException
            | NoSuchElementException
            | LinkageError e) {
          throw new AssetException(kind.id(), e);
        }
      }
    }
    if (tables.remove(Assets.END_VALUES)) {
      new EndValues().build(draft);
    }
    if (!tables.isEmpty()) {
      throw new IllegalArgumentException(
          "No installed bundle models the table " + tables.iterator().next() + ".");
    }
  }

  /**
   * A stage that is never solved, as far as it is before the assets, with its variables readable.
   */
  private static StageDraft sketch(Snapshot snapshot, Stage stage, Scales scales) {
    var draft = new StageDraft(snapshot, stage, scales, Solvers.none());
    draft.variables().keepReadable();
    begin(
        draft,
        Commitment.RELAXED,
        own -> WaterBalance.of(own, plant -> ProductionModel.linear(plant.meanFactor())));
    new Links().build(draft);
    return draft;
  }

  /** What the first stage of the reference model reports. Its values cannot be asked for. */
  public static Variables results(Snapshot snapshot) {
    var draft =
        new StageDraft(snapshot, snapshot.stages().get(0), new Scales(snapshot), Solvers.none());
    finish(draft, beginReference(draft));
    return draft.variables();
  }

  /**
   * The indices of the plants whose water is moved, in some stage, by a component that is no {@link
   * WaterComponent}.
   */
  public static Set<Integer> plantsWithOpaqueWater(Snapshot snapshot) {
    Set<Integer> plants = new HashSet<>();
    List<Component> kinds =
        Catalog.read(ASSETS, Component.class).entries().stream()
            .filter(kind -> !snapshot.assets().rows(kind.id()).isEmpty())
            .map(Contribution::create)
            .toList();
    var scales = new Scales(snapshot);
    for (Stage stage :
        kinds.stream().allMatch(WaterComponent.class::isInstance)
            ? List.<Stage>of()
            : snapshot.stages()) {
      StageDraft draft = sketch(snapshot, stage, scales);
      for (Component kind : kinds) {
        int[] before =
            snapshot.hydros().stream()
                .mapToInt(plant -> draft.water(plant.index()).size())
                .toArray();
        kind.build(draft);
        IntStream.range(0, kind instanceof WaterComponent ? 0 : before.length)
            .filter(plant -> draft.water(plant).size() > before[plant])
            .forEach(plants::add);
      }
    }
    return plants;
  }

  /** The variables that a case's first stage has once some of its assets are in it. */
  public static Variables variables(Snapshot snapshot) {
    StageDraft draft = sketch(snapshot, snapshot.stages().get(0), new Scales(snapshot));
    addAssets(draft);
    return draft.variables();
  }

  /**
   * Builds the assets of every stage once, to learn their states, what they read, and how low their
   * cost can be.
   *
   * @throws AssetException if a component fails, or breaks its contract
   */
  public static Assets.Survey survey(Snapshot snapshot) {
    if (snapshot.assets().isEmpty()) {
      return Assets.Survey.NONE;
    }
    var scales = new Scales(snapshot);
    var survey = new AssetSurvey();
    for (Stage stage : snapshot.stages()) {
      StageDraft draft = sketch(snapshot, stage, scales);
      int firstColumn = draft.lp().columnCount();
      addAssets(draft);
      survey.add(draft, firstColumn);
    }
    return survey.result();
  }
}
