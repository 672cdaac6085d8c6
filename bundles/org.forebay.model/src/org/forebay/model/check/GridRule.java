package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.GRID_POINT__VALUE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MAX_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MIN_HM3;

import java.util.List;
import org.forebay.model.resolve.Plants;
import org.forebay.model.system.Axis;
import org.forebay.model.system.GridPoint;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;

/** Listed breakpoints are distinct and span the plant's whole range. */
final class GridRule {
  private static final int MOST_BREAKPOINTS = 200;

  private GridRule() {}

  static void check(Findings findings) {
    for (Hydro hydro : findings.study.getSystem().getHydros()) {
      if (hydro.getGrid().isEmpty()) {
        continue;
      }
      if (hydro.getHead() == Head.FIXED || hydro.getFactorMwPerM3s() != null) {
        findings.warning(
            hydro.getGrid().get(0),
            GRID_POINT__VALUE,
            "the grid is not used, because the plant has a constant factor or a fixed head.");
      } else if (findings.isSound(
              hydro, HYDRO__VOLUME_MIN_HM3, HYDRO__VOLUME_MAX_HM3, HYDRO__TURBINE_MAX_M3S)
          && hydro.getGrid().stream().allMatch(findings::isWhollySound)) {
        checkAxis(findings, hydro, Axis.VOLUME, hydro.getVolumeMinHm3(), hydro.getVolumeMaxHm3());
        checkAxis(findings, hydro, Axis.FLOW, 0, hydro.getTurbineMaxM3s());
      }
    }
  }

  private static void checkAxis(
      Findings findings, Hydro hydro, Axis axis, double first, double last) {
    List<GridPoint> points =
        hydro.getGrid().stream().filter(point -> point.getAxis() == axis).toList();
    if (points.isEmpty()) {
      return;
    }
    findings.unique(points, GRID_POINT__VALUE);
    double[] values = Plants.breakpoints(hydro, axis);
    if (values.length > MOST_BREAKPOINTS) {
      findings.error(
          points.get(0),
          GRID_POINT__VALUE,
          "the %s axis has %s breakpoints, but may have %s at most.",
          axis,
          values.length,
          MOST_BREAKPOINTS);
    } else if (values[0] > first || values[values.length - 1] < last) {
      findings.error(
          points.get(0),
          GRID_POINT__VALUE,
          "the %s breakpoints run from %s to %s, but must span %s to %s.",
          axis,
          values[0],
          values[values.length - 1],
          first,
          last);
    }
  }
}
