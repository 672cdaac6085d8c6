package org.forebay.ui.widgets;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/** An axis whose labels all differ, also for a flat series and for large or tiny values. */
@NonNullByDefault({})
final class ChartAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  /** Values that differ by less than this share of their size are drawn as a flat line. */
  private static final double FLAT = 1e-4;

  /** Smaller values are a solver's rounding of zero. */
  private static final double NOISE = 1e-9;

  private final List<String> categories;
  private List<String> labels = List.of();

  /** Without categories it is an axis of numbers. */
  ChartAxis(String title, List<String> categories) {
    super(title);
    this.categories = categories;
    setNumberFormatOverride(new TickFormat(categories, () -> getTickUnit().getSize()));
  }

  /** Makes room around data that do not vary. The range is null where there are no data. */
  void fit(Range data) {
    if (data == null) {
      return;
    }
    double size = Math.max(Math.abs(data.getLowerBound()), Math.abs(data.getUpperBound()));
    if (size < NOISE) {
      setRange(categories.isEmpty() ? -0.02 : -1, 1);
    } else if (data.getLength() < FLAT * size && !getAutoRangeIncludesZero()) {
      setAutoRangeMinimumSize(size / 5);
    } else {
      setAutoRangeMinimumSize(FLAT * size);
    }
  }

  /** As they were last drawn. */
  List<String> labels() {
    return labels;
  }

  /** The margins of a long axis have room for ticks that no category belongs to. */
  @Override
  public List<ValueTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<ValueTick> ticks = new ArrayList<>();
    for (Object each : super.refreshTicks(graphics, state, area, edge)) {
      var tick = (ValueTick) each;
      if (categories.isEmpty() || tick.getValue() >= 0 && tick.getValue() < categories.size()) {
        ticks.add(tick);
      }
    }
    labels =
        ticks.stream()
            .filter(tick -> tick.getTickType() == TickType.MAJOR)
            .map(ValueTick::getText)
            .toList();
    return ticks;
  }
}
