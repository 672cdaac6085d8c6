package org.forebay.report.chart;

import java.util.List;

/**
 * One chart.
 *
 * @param categories the labels along the horizontal axis; empty where the series have their own x
 * @param fromZero whether the vertical axis must show zero
 */
public record Chart(
    String title,
    String xLabel,
    String yLabel,
    List<String> categories,
    List<Series> series,
    boolean fromZero) {}
