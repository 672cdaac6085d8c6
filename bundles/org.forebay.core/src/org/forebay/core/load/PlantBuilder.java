package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.forebay.core.physics.GridAxes;
import org.forebay.core.physics.GridFit;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.Production;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.GridPlacement;
import org.forebay.model.study.Study;
import org.forebay.model.system.Axis;
import org.forebay.model.system.FactorPoint;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;

/** Works out a valid hydro plant's production function and grid. */
public final class PlantBuilder {
  private PlantBuilder() {}

  /** The plant by itself, outside any cascade. */
  public static HydroPlant build(Hydro hydro) {
    return build(hydro, 0, 0, HydroPlant.NONE);
  }

  static HydroPlant build(Hydro hydro, int index, int area, int downstream) {
    double min = hydro.getVolumeMinHm3();
    double max = hydro.getVolumeMaxHm3();
    double typicalM3s =
        Math.min(
            hydro.getTurbineMaxM3s(),
            requireNonNullElse(hydro.getTypicalFlowM3s(), hydro.getTurbineMaxM3s()));
    Production production = described(hydro);
    if (hydro.getHead() == Head.FIXED) {
      production = new Production.Constant(production.meanFactor(min, max, typicalM3s));
    }
    return new HydroPlant(
        index,
        hydro.getName(),
        area,
        downstream,
        min,
        max,
        requireNonNullElse(hydro.getVolumeInitialHm3(), min),
        hydro.getTurbineMaxM3s(),
        hydro.getCapacityMw(),
        production,
        production instanceof Production.Constant
            ? Optional.empty()
            : Optional.of(grid(hydro, production)),
        typicalM3s,
        Text.tidy(requireNonNullElse(hydro.getGroup(), "")));
  }

  private static Production described(Hydro hydro) {
    if (hydro.getFactorMwPerM3s() != null || !Plants.generates(hydro)) {
      return new Production.Constant(Plants.orZero(hydro.getFactorMwPerM3s()));
    }
    if (hydro.getSpecificProductivity() != null) {
      return new Production.Physical(
          hydro.getSpecificProductivity(), Plants.head(hydro).orElseThrow());
    }
    List<FactorPoint> points =
        hydro.getProduction().stream()
            .sorted(Comparator.comparing(FactorPoint::getVolumeHm3))
            .toList();
    return new Production.Tabulated(
        new PiecewiseLinear(
            points.stream().mapToDouble(FactorPoint::getVolumeHm3).toArray(),
            points.stream().mapToDouble(FactorPoint::getFactorMwPerM3s).toArray()));
  }

  private static ProductionGrid grid(Hydro hydro, Production production) {
    double capacity = hydro.getCapacityMw();
    Optional<Study> study =
        Optional.ofNullable(hydro.eContainer()).map(EObject::eContainer).map(Study.class::cast);
    GridAxes standard =
        GridAxes.following(
            production,
            hydro.getVolumeMinHm3(),
            hydro.getVolumeMaxHm3(),
            hydro.getTurbineMaxM3s(),
            capacity,
            study.map(Study::getGridVolumes).orElse(GridAxes.DEFAULT_SIZE),
            study.map(Study::getGridFlows).orElse(GridAxes.DEFAULT_SIZE));
    double[] volumes = Plants.breakpoints(hydro, Axis.VOLUME);
    double[] flows = Plants.breakpoints(hydro, Axis.FLOW);
    var axes =
        new GridAxes(
            volumes.length > 0 && standard.volumesHm3().length > 1
                ? volumes
                : standard.volumesHm3(),
            flows.length > 0 ? flows : standard.flowsM3s());
    DoubleBinaryOperator power =
        (volume, flow) -> Math.max(0, Math.min(capacity, production.powerMw(volume, flow)));
    boolean fitted =
        study.filter(each -> each.getGridPlacement() == GridPlacement.FITTED).isPresent();
    return new ProductionGrid(
        fitted ? GridFit.improve(axes, power, volumes.length == 0, flows.length == 0) : axes,
        power);
  }
}
