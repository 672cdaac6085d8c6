package org.forebay.tests.physics;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;

/** A hydro plant as its tables describe it, worked out here without any of Forebay's code. */
final class AuditedPlant {
  final CsvRow row;
  final String name;
  final double min;
  final double max;
  private final double turbineMax;
  private final List<CsvRow> table;
  private final List<CsvRow> curves;
  private final double[] volumes;
  private final double[] flows;

  AuditedPlant(CsvRow row, Path folder) {
    this.row = row;
    name = row.text("name");
    min = row.number("volume_min_hm3");
    max = row.number("volume_max_hm3");
    turbineMax = row.number("turbine_max_m3s");
    table = own(folder, "production");
    curves = own(folder, "curves");
    double[][] standard = hasGrid() ? defaultAxes() : new double[2][0];
    volumes = axis(own(folder, "grid"), "volume", standard[0]);
    flows = axis(own(folder, "grid"), "flow", standard[1]);
  }

  List<CsvRow> own(Path folder, String file) {
    return Data.csv(folder.resolve(file + ".csv")).stream()
        .filter(each -> each.text("hydro").equals(name))
        .toList();
  }

  private static double[] axis(List<CsvRow> grid, String axis, double[] otherwise) {
    double[] listed =
        grid.stream()
            .filter(point -> point.text("axis").equals(axis))
            .mapToDouble(point -> point.number("value"))
            .sorted()
            .toArray();
    return listed.length > 0 ? listed : otherwise;
  }

  boolean hasGrid() {
    return turbineMax > 0
        && row.text("factor_mw_per_m3s").isEmpty()
        && !row.text("head").equals("fixed");
  }

  private double curve(String kind, double x) {
    CsvRow curve =
        curves.stream().filter(each -> each.text("curve").equals(kind)).findFirst().orElseThrow();
    return IntStream.rangeClosed(0, 4)
        .mapToDouble(k -> curve.number("a" + k, 0) * Math.pow(x, k))
        .sum();
  }

  double areaKm2(double volume) {
    double empty = curve("area", curve("forebay", min));
    return max == min
        ? empty
        : empty + (curve("area", curve("forebay", max)) - empty) * (volume - min) / (max - min);
  }

  private double factor(double volume, double flow) {
    if (table.isEmpty()) {
      return row.number("specific_productivity")
          * ((curve("forebay", volume) - curve("tailrace", flow))
                  * (1 - row.number("loss_share", 0))
              - row.number("loss_m", 0));
    }
    int k = 1;
    while (k < table.size() - 1 && table.get(k).number("volume_hm3") < volume) {
      k++;
    }
    double share =
        (volume - table.get(k - 1).number("volume_hm3"))
            / (table.get(k).number("volume_hm3") - table.get(k - 1).number("volume_hm3"));
    return (1 - share) * table.get(k - 1).number("factor_mw_per_m3s")
        + share * table.get(k).number("factor_mw_per_m3s");
  }

  double constantFactor() {
    if (turbineMax == 0 || !row.text("factor_mw_per_m3s").isEmpty()) {
      return row.number("factor_mw_per_m3s", 0);
    }
    int steps = 4000;
    return IntStream.range(0, steps)
        .mapToDouble(k -> factor(min + (max - min) * (k + 0.5) / steps, turbineMax))
        .average()
        .orElseThrow();
  }

  private double[][] defaultAxes() {
    double capacity = row.number("capacity_mw");
    DoubleUnaryOperator excess = volume -> factor(volume, turbineMax) * turbineMax - capacity;
    boolean follows = excess.applyAsDouble(min) < 0 && excess.applyAsDouble(max) > 0;
    double efficient = follows ? bisect(excess, min, max) : min + (max - min) / 3;
    double[] v =
        IntStream.range(0, 10)
            .mapToDouble(
                n ->
                    n <= 3
                        ? min + (efficient - min) * n / 3
                        : efficient + (max - efficient) * (n - 3) / 6)
            .toArray();
    IntToDoubleFunction atCapacity =
        m -> bisect(flow -> factor(v[12 - m], flow) * flow - capacity, 0, turbineMax);
    return new double[][] {
      v,
      IntStream.range(0, 10)
          .mapToDouble(
              m ->
                  !follows
                      ? turbineMax * m / 9
                      : m < 3 ? atCapacity.applyAsDouble(3) * m / 3 : atCapacity.applyAsDouble(m))
          .toArray()
    };
  }

  private static double bisect(DoubleUnaryOperator rising, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 80; step++) {
      if (rising.applyAsDouble((low + high) / 2) < 0) {
        low = (low + high) / 2;
      } else {
        high = (low + high) / 2;
      }
    }
    return high;
  }

  /** The higher of the cell's two triangulations. */
  double gridMw(double volume, double flow) {
    int n = cell(volumes, volume);
    int m = cell(flows, flow);
    int up = Math.min(n + 1, volumes.length - 1);
    double x = volumes[up] == volumes[n] ? 0 : (volume - volumes[n]) / (volumes[up] - volumes[n]);
    double y = (flow - flows[m]) / (flows[m + 1] - flows[m]);
    double g00 = node(n, m);
    double g10 = node(up, m);
    double g01 = node(n, m + 1);
    double g11 = node(up, m + 1);
    double main =
        x >= y ? (1 - x) * g00 + (x - y) * g10 + y * g11 : (1 - y) * g00 + (y - x) * g01 + x * g11;
    double cross =
        x + y <= 1
            ? (1 - x - y) * g00 + x * g10 + y * g01
            : (x + y - 1) * g11 + (1 - y) * g10 + (1 - x) * g01;
    return Math.max(main, cross);
  }

  private double node(int n, int m) {
    return Math.min(row.number("capacity_mw"), factor(volumes[n], flows[m]) * flows[m]);
  }

  private static int cell(double[] axis, double value) {
    int k = 0;
    while (k < axis.length - 2 && axis[k + 1] < value) {
      k++;
    }
    return k;
  }
}
