package org.forebay.method.component;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.ProductionModel;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/**
 * Replaces each production grid by its upper concave hull, and each fleet with commitment by the
 * lower convex hull of its cost. A hull errs to one side, so each is scaled by least squares. It
 * sees the value of head at the price of an LP, but its bound proves nothing.
 */
public final class HullMethod extends SddpMethod {
  /**
   * Before aggregated stages, a hull need not be more exact than this share of a plant's output.
   */
  private static final double HYBRID_TOLERANCE = 0.003;

  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new Hulls(context);
  }

  private static final class Hulls implements Convexification, Approximation {
    private final List<Optional<PlantHull>> plants;
    private final FleetHulls fleets;

    Hulls(TrainingContext context) {
      double asked = context.numberOption("corner-tolerance");
      double tolerance =
          asked == 0 && context.settings().aggregates(context.snapshot().stages().size())
              ? HYBRID_TOLERANCE
              : asked;
      plants =
          context.snapshot().hydros().stream()
              .map(
                  plant ->
                      plant.grid().map(grid -> new PlantHull(grid, context.solvers(), tolerance)))
              .toList();
      fleets =
          new FleetHulls(context.snapshot(), context.solvers(), context.integerOption("samples"));
    }

    @Override
    public ProductionModel production(HydroPlant plant) {
      return plants
          .get(plant.index())
          .map(PlantHull::model)
          .orElseGet(() -> ProductionModel.exact(plant));
    }

    @Override
    public Commitment commitment() {
      return fleets;
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return snapshot.isConvex();
    }

    @Override
    public Approximation approximation() {
      return this;
    }

    @Override
    public Optional<DoubleBinaryOperator> power(HydroPlant plant) {
      return plants
          .get(plant.index())
          .map(
              hull ->
                  (volume, flow) ->
                      Math.max(0, Math.min(plant.capacityMw(), hull.scaledMw(volume, flow))));
    }

    @Override
    public List<String> notes() {
      DoubleSummaryStatistics scales =
          plants.stream()
              .flatMap(Optional::stream)
              .mapToDouble(PlantHull::scale)
              .summaryStatistics();
      if (scales.getCount() == 0) {
        return List.of();
      }
      return List.of(
          scales.getCount() == 1
              ? String.format(
                  Locale.ROOT, "The production hull is scaled by %.4f.", scales.getMin())
              : String.format(
                  Locale.ROOT,
                  "The production hulls are scaled by %.4f to %.4f.",
                  scales.getMin(),
                  scales.getMax()));
    }
  }
}
