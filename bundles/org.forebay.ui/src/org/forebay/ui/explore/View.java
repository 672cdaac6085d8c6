package org.forebay.ui.explore;

import java.util.function.Consumer;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.query.SampleCharts;
import org.forebay.ui.widgets.FigureView;

/** A way to look at one element's figures. */
enum View {
  FAN("Fan over time"),
  SCENARIO("One scenario"),
  BLOCKS("Mean by block"),
  DURATION("Duration curve"),
  TABLE("Table");

  final String title;

  View(String title) {
    this.title = title;
  }

  /** Works the figures out, and returns what shows them. The scenario counts from 0. */
  Consumer<FigureView> prepare(SampleCharts charts, int scenario) {
    if (this == TABLE) {
      FigureTable table = charts.table();
      return target -> target.show(table);
    }
    Chart chart =
        switch (this) {
          case SCENARIO -> charts.scenario(Math.min(scenario, charts.sample().values().length - 1));
          case BLOCKS -> charts.byBlock();
          case DURATION -> charts.duration();
          default -> charts.fan();
        };
    return target -> target.show(chart);
  }
}
