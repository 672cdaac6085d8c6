package org.forebay.model.resolve;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.system.Axis;
import org.forebay.model.system.CurveKind;
import org.forebay.model.system.GridPoint;
import org.forebay.model.system.Hydro;

/** Facts about a hydro plant that follow from several of its fields. */
public final class Plants {
  private Plants() {}

  public static Optional<PolynomialFunction> curve(Hydro hydro, CurveKind kind) {
    return hydro.getCurves().stream()
        .filter(curve -> curve.isSetKind() && curve.getKind() == kind)
        .findFirst()
        .map(
            c ->
                new PolynomialFunction(
                    new double[] {
                      orZero(c.getA0()),
                      orZero(c.getA1()),
                      orZero(c.getA2()),
                      orZero(c.getA3()),
                      orZero(c.getA4())
                    }));
  }

  /** The net head in m as a function of volume and flow. Empty without both curves. */
  public static Optional<DoubleBinaryOperator> head(Hydro hydro) {
    double lossM = orZero(hydro.getLossM());
    double kept = 1 - orZero(hydro.getLossShare());
    return curve(hydro, CurveKind.FOREBAY)
        .flatMap(
            forebay ->
                curve(hydro, CurveKind.TAILRACE)
                    .<DoubleBinaryOperator>map(
                        tailrace ->
                            (volume, flow) ->
                                (forebay.value(volume) - tailrace.value(flow)) * kept - lossM));
  }

  /** The reservoir's area in km² at a volume. Empty without the forebay and area curves. */
  public static Optional<Double> areaKm2(Hydro hydro, double volumeHm3) {
    return curve(hydro, CurveKind.FOREBAY)
        .flatMap(
            forebay ->
                curve(hydro, CurveKind.AREA).map(area -> area.value(forebay.value(volumeHm3))));
  }

  /** The listed breakpoints of an axis, in ascending order. */
  public static double[] breakpoints(Hydro hydro, Axis axis) {
    return hydro.getGrid().stream()
        .filter(point -> point.isSetAxis() && point.getAxis() == axis && point.getValue() != null)
        .mapToDouble(GridPoint::getValue)
        .sorted()
        .toArray();
  }

  public static boolean generates(Hydro hydro) {
    return orZero(hydro.getTurbineMaxM3s()) > 0 && orZero(hydro.getCapacityMw()) > 0;
  }

  public static double orZero(@Nullable Double value) {
    return value == null ? 0 : value;
  }
}
