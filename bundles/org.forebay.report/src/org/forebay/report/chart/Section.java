package org.forebay.report.chart;

import java.util.List;
import java.util.function.Function;

/**
 * Charts on one subject. The reader picks a method and an item, and sees the views that match.
 *
 * @param itemKind what the items are, such as "Reservoir"; empty if there are none
 */
public record Section(
    String id, String title, String introduction, String itemKind, List<View> views) {

  /** A chart, and the method and item that it is shown for. An empty one matches any. */
  public record View(String method, String item, Chart chart) {}

  public List<String> methods() {
    return distinct(View::method);
  }

  public List<String> items() {
    return distinct(View::item);
  }

  private List<String> distinct(Function<View, String> key) {
    return views.stream().map(key).filter(name -> !name.isEmpty()).distinct().toList();
  }
}
