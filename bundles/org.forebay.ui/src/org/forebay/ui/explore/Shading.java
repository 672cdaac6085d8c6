package org.forebay.ui.explore;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.forebay.core.snapshot.Thing;
import org.forebay.report.query.Quantity;

/** One figure for each element of a table, as colours from pale to deep. */
record Shading(Quantity quantity, Map<String, Double> values, double least, double most) {
  private static final RGB PALE = new RGB(0xf4, 0xf9, 0xfd);
  private static final RGB DEEP = new RGB(0x0d, 0x4a, 0x7d);

  static Shading of(
      Quantity quantity, Map<String, double[]> byStage, ToDoubleFunction<double[]> pick) {
    Map<String, Double> values =
        byStage.entrySet().stream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, each -> pick.applyAsDouble(each.getValue())));
    DoubleSummaryStatistics range =
        values.values().stream().mapToDouble(value -> value).summaryStatistics();
    return new Shading(quantity, values, Math.min(0, range.getMin()), Math.max(0, range.getMax()));
  }

  Optional<Double> value(SystemGraph.Node node) {
    return quantity
            .table()
            .equals(node.shape() == SystemGraph.Shape.AREA ? Thing.AREAS : Thing.HYDROS)
        ? Optional.ofNullable(values.get(node.name()))
        : Optional.empty();
  }

  /** From 0 to 1. */
  double depth(double value) {
    return most > least ? (value - least) / (most - least) : 0;
  }

  static Color colour(double depth) {
    return between(PALE, DEEP, depth);
  }

  static Color between(RGB from, RGB to, double share) {
    return new Color(
        (int) (from.red + share * (to.red - from.red)),
        (int) (from.green + share * (to.green - from.green)),
        (int) (from.blue + share * (to.blue - from.blue)));
  }
}
