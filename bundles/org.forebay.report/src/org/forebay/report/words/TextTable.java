package org.forebay.report.words;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.Summary;

/**
 * A table of text.
 *
 * @param labels how many columns at the left are words; the rest are figures
 */
public record TextTable(List<String> header, List<List<String>> rows, int labels) {
  /** One row a method. */
  public static TextTable of(Comparison comparison) {
    double best = comparison.best().costSize();
    boolean exact = comparison.best().simulation().exact();
    Function<Comparison.Entry, List<String>> row =
        entry -> {
          Summary summary = entry.result().summary();
          Estimate cost = entry.result().simulation().cost();
          boolean scatters = entry.result().simulation().scenarios() > 1;
          String margin =
              exact || !scatters
                  ? ""
                  : " ± "
                      + Figures.percent(Comparison.NORMAL_95 * entry.excessStandardError(), best);
          return List.of(
              summary.method(),
              Figures.amount(cost.value()),
              exact ? "exact" : scatters ? Figures.amount(cost.standardError()) : "unknown",
              entry.result() == comparison.best()
                  ? "best"
                  : Figures.percent(entry.excessOverBest(), best) + margin,
              Figures.amount(summary.lowerBound()),
              comparison.refuter(entry.result()).isPresent()
                  ? "failed"
                  : summary.boundIsValid() ? "yes" : "no",
              comparison.certifiedGap(entry.result()).stream()
                  .mapToObj(Figures::percent)
                  .findFirst()
                  .orElse("none"),
              Integer.toString(summary.iterations()),
              Figures.seconds(summary.trainSeconds()));
        };
    return new TextTable(
        List.of(
            "Method",
            "Expected cost",
            "Std. error",
            "Over the best",
            "Lower bound",
            "Valid",
            "Certified gap",
            "Iterations",
            "Training"),
        comparison.entries().stream().map(row).toList(),
        1);
  }

  /** Without the columns of figures in which every cell is empty. */
  public TextTable withoutEmptyColumns() {
    UnaryOperator<List<String>> kept =
        line ->
            IntStream.range(0, header.size())
                .filter(c -> c < labels || rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .mapToObj(line::get)
                .toList();
    return new TextTable(kept.apply(header), rows.stream().map(kept).toList(), labels);
  }

  /** With its columns aligned for a fixed-width font. */
  public String aligned() {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths =
        IntStream.range(0, header.size())
            .map(c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElseThrow())
            .toArray();
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        c ->
                            ("%" + (c < labels ? "-" : "") + widths[c] + "s")
                                .formatted(line.get(c)))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
