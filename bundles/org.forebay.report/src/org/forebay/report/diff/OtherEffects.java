package org.forebay.report.diff;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Section;
import org.forebay.report.chart.Series;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ScenarioCursor;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.OtherResults;
import org.forebay.report.result.Penalty;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;

/** Works out a {@link Difference} between a run and the results of another program. */
final class OtherEffects {
  private final Difference.Side run;
  private final OtherResults other;
  private final Path otherFolder;
  private final boolean otherIsFirst;
  private final MethodResult result;
  private final List<String> warnings = new ArrayList<>();

  OtherEffects(Difference.Side run, OtherResults other, Path otherFolder, boolean otherIsFirst) {
    this.run = run;
    this.other = other;
    this.otherFolder = otherFolder;
    this.otherIsFirst = otherIsFirst;
    result = run.tables().result();
  }

  /** The run's and the other program's, as A and then B. */
  private <T> List<T> inOrder(T ofRun, T ofOther) {
    return otherIsFirst ? List.of(ofOther, ofRun) : List.of(ofRun, ofOther);
  }

  private Pairing.Contrast contrast(double ofRun, double ofOther, double margin) {
    return otherIsFirst
        ? new Pairing.Contrast(ofOther, ofRun, margin)
        : new Pairing.Contrast(ofRun, ofOther, margin);
  }

  Difference difference() throws InvalidInputException {
    if (Boolean.FALSE.equals(result.summary().converged())) {
      warnings.add(
          "Not converged: the run of Forebay. A part of each difference may come from its training.");
    }
    List<String> stages = result.statistics().stages();
    Optional<OtherResults.Cost> cost =
        other
            .cost()
            .filter(own -> own.months().stream().map(YearMonth::toString).toList().equals(stages));
    if (other.cost().isPresent() && cost.isEmpty()) {
      warnings.add("The costs are not compared, since the two cover different months.");
    }
    List<List<String>> rows = new ArrayList<>(cost.map(this::costRows).orElse(List.of()));
    List<Section> sections = sections(rows);
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          otherFolder,
          "it cannot be compared with "
              + run.folder()
              + ": they have neither the same horizon, nor monthly means of the same areas.");
    }
    warnings.addAll(other.remarks());
    List<String> names = inOrder("Forebay", other.program());
    List<List<String>> sides =
        inOrder(
            List.of(run.label(), result.id(), run.date(), run.folder().toString()),
            List.of(other.caseName(), other.program(), other.date(), otherFolder.toString()));
    return new Difference(
        names.get(1) + " (B) against " + names.get(0) + " (A)",
        cost.map(own -> verdict(total(own), names)).orElse("Only the monthly means are compared."),
        "The two programs draw different series"
            + cost.map(
                    own ->
                        ": %,d in Forebay and %,d in %s"
                            .formatted(
                                result.simulation().scenarios(), own.series(), other.program()))
                .orElse("")
            + ". The ± of the total cost adds up their separate errors, and the other figures have none.",
        List.copyOf(warnings),
        new TextTable(
            List.of("Run", "Case", "Method", "Date", "Folder"),
            IntStream.range(0, 2)
                .mapToObj(
                    k ->
                        Stream.concat(Stream.of(k == 0 ? "A" : "B"), sides.get(k).stream())
                            .toList())
                .toList(),
            5),
        new Difference.Inputs(
            new TextTable(List.of(), List.of(), 0),
            "The inputs are not compared, since the results of "
                + other.program()
                + " do not hold them."),
        new TextTable(Effects.HEADER, rows, Effects.LABELS),
        new TextTable(Effects.HEADER, List.of(), Effects.LABELS),
        sections);
  }

  private Pairing.Contrast total(OtherResults.Cost cost) {
    Estimate own = result.simulation().cost();
    return contrast(
        own.value(), cost.total().value(), Math.hypot(own.margin(), cost.total().margin()));
  }

  private String verdict(Pairing.Contrast total, List<String> names) {
    return "%s costs %s %s than %s, or %s. The sampling error is ± %s."
        .formatted(
            names.get(1),
            Figures.money(Math.abs(total.difference()), other.currency()),
            total.difference() > 0 ? "more" : "less",
            names.get(0),
            Figures.percent(Math.abs(total.difference()), total.first()),
            Figures.money(total.margin(), other.currency()));
  }

  private List<List<String>> costRows(OtherResults.Cost cost) {
    List<List<String>> rows =
        new ArrayList<>(List.of(row("Expected cost", "All", other.currency(), total(cost))));
    CostSpread spread = result.statistics().costs();
    if (spread == null || cost.parts().isEmpty()) {
      return rows;
    }
    double restOfRun = result.simulation().expectedCost();
    double restOfOther = cost.total().value();
    for (OtherResults.Part part : cost.parts()) {
      double own = part(part, spread);
      rows.add(
          row(
              "Cost",
              part.label(),
              other.currency(),
              contrast(own, part.cost().value(), Double.NaN)));
      restOfRun -= own;
      restOfOther -= part.cost().value();
    }
    rows.add(
        row("Cost", "All else", other.currency(), contrast(restOfRun, restOfOther, Double.NaN)));
    return rows;
  }

  private double part(OtherResults.Part part, CostSpread spread) {
    Predicate<Penalty> belongs =
        penalty ->
            penalty.kind().equals("constraint")
                ? !part.namePrefix().isEmpty() && penalty.name().startsWith(part.namePrefix())
                : penalty.kind().equals(part.kind());
    return switch (part.kind()) {
      case "thermal" -> spread.thermal();
      case "deficit" -> spread.deficit();
      default ->
          result.statistics().penalties().stream()
              .filter(belongs)
              .mapToDouble(Penalty::expectedCost)
              .sum();
    };
  }

  /**
   * A section for each figure that both have. It also adds their means over the horizon to some
   * rows.
   */
  private List<Section> sections(List<List<String>> rows) throws InvalidInputException {
    List<String> stages = result.statistics().stages();
    Map<Quantity, List<Section.View>> views = new LinkedHashMap<>();
    for (OtherResults.Means means : other.means()) {
      Optional<Quantity> quantity =
          run.tables().quantity(means.table(), means.column(), Quantity.Kind.PLAIN);
      List<YearMonth> shared =
          means.values().keySet().stream()
              .filter(month -> stages.contains(month.toString()))
              .toList();
      if (quantity.isEmpty()
          || shared.isEmpty()
          || !run.tables().things(quantity.get()).contains(means.area())) {
        continue;
      }
      double[] all = stageMeans(quantity.get(), means.area());
      double[] own =
          shared.stream().mapToDouble(month -> all[stages.indexOf(month.toString())]).toArray();
      double[] theirs = shared.stream().mapToDouble(means.values()::get).toArray();
      rows.add(
          row(
              quantity.get().label(),
              means.area(),
              quantity.get().unit(),
              contrast(StatUtils.mean(own), StatUtils.mean(theirs), Double.NaN)));
      views
          .computeIfAbsent(quantity.get(), key -> new ArrayList<>())
          .add(
              new Section.View(
                  "",
                  means.area(),
                  new Chart(
                      quantity.get().label() + " of " + means.area(),
                      "Stage",
                      quantity.get().unit(),
                      shared.stream().map(YearMonth::toString).toList(),
                      inOrder(
                          Series.byCategory("Forebay", Series.Style.LINE, Charts.WATER, own),
                          Series.byCategory(
                              other.program(), Series.Style.LINE, Charts.colour(0), theirs)),
                      true)));
    }
    return views.entrySet().stream()
        .map(
            own ->
                new Section(
                    own.getKey().column(),
                    own.getKey().label(),
                    "The mean over each program's own series.",
                    "Area",
                    own.getValue()))
        .toList();
  }

  private double[] stageMeans(Quantity quantity, String area) throws InvalidInputException {
    double[] means = new double[result.statistics().stages().size()];
    try (var cursor = new ScenarioCursor(run.tables(), quantity, List.of(area))) {
      for (int s = 0; s < run.tables().scenarios(); s++) {
        double[] values = cursor.nextByStage()[0];
        for (int t = 0; t < means.length; t++) {
          means[t] += run.tables().probability(s) * values[t];
        }
      }
    }
    return means;
  }

  /** A margin of NaN is not known. */
  private static List<String> row(
      String figure, String thing, String unit, Pairing.Contrast contrast) {
    boolean known = !Double.isNaN(contrast.margin());
    return List.of(
        figure,
        thing,
        unit,
        Figures.amount(contrast.first()),
        Figures.amount(contrast.second()),
        (contrast.difference() >= 0.005 ? "+" : "") + Figures.amount(contrast.difference()),
        known ? Figures.amount(contrast.margin()) : "",
        !known ? "" : Math.abs(contrast.difference()) > contrast.margin() ? "yes" : "no");
  }
}
