package org.forebay.store;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.store.PolicyContent.StageCost;

/**
 * One stage's cost-to-go as {@code policy.json} holds it. Breakpoints, multicuts and tables have
 * keys of their own. Any other kind of value function is saved as its sections, under the kind's
 * id.
 */
final class SavedCostToGo {
  private static final String BREAKPOINTS = "breakpoints";
  static final String MULTICUT = "multicut";
  private static final String TABLE = "table";

  /** The file holds the multicuts of at most so many trial states. */
  private static final int MULTICUT_STATES = 512;

  private SavedCostToGo() {}

  static StageCost of(CostToGo costToGo, int stage, double floor, List<Double> meanPast) {
    Map<String, List<Section>> sections = new LinkedHashMap<>();
    costToGo.parts().forEach((kind, part) -> sections.put(kind, part.since(section -> 0)));
    List<Section> breakpoints = requireNonNullElse(sections.remove(BREAKPOINTS), List.of());
    List<Section> multicut = requireNonNullElse(sections.remove(MULTICUT), List.of());
    List<double[]> table =
        requireNonNullElse(sections.remove(TABLE), List.<Section>of()).stream()
            .flatMap(section -> section.rows().stream())
            .toList();
    return new StageCost(
        stage,
        floor,
        meanPast,
        breakpoints.stream()
            .flatMap(section -> section.rows().stream())
            .map(row -> new PolicyContent.Breakpoint((int) row[0], row[1]))
            .toList(),
        costToGo.cuts().since(CostToGo.CUTS, 0).rows(),
        table.isEmpty()
            ? null
            : new PolicyContent.Table(
                table.subList(0, table.size() - 1), table.get(table.size() - 1)),
        multicut.isEmpty()
            ? null
            : new PolicyContent.ByOpening(
                multicut.get(1).end(), multicut.get(0).rows().get(0), multicut.get(1).rows()),
        sections.entrySet().stream()
            .flatMap(
                kind ->
                    kind.getValue().stream()
                        .map(
                            section ->
                                new PolicyContent.NamedSection(
                                    kind.getKey(), section.name(), section.end(), section.rows())))
            .toList());
  }

  /**
   * Fills an empty cost-to-go. Returns why it cannot, if it cannot.
   *
   * @param gridded the entries of the state that a table spans
   */
  static Optional<String> restore(
      StageCost stage,
      CostToGo costToGo,
      List<StateFeature> features,
      List<StateVariable> gridded) {
    BiFunction<String, String, Optional<String>> damage =
        (part, fault) ->
            Optional.of(
                "the file is damaged: " + part + " of stage " + stage.stage() + " " + fault);
    PolicyContent.ByOpening multicut = stage.byOpening();
    PolicyContent.Table table = stage.table();
    if (Set.copyOf(stage.bends()).size() < stage.bends().size()
        || !stage.bends().stream().allMatch(point -> isInside(point, features))) {
      return damage.apply("a breakpoint", "is repeated or not inside a reservoir.");
    }
    if (multicut != null
        && (stage.cuts().isEmpty() || !fits(multicut, costToGo.cuts().stateSize()))) {
      return damage.apply("the multicuts", "do not fit their probabilities or the state.");
    }
    if (table != null && !fits(table, gridded)) {
      return damage.apply("the table", "does not cover the reservoirs.");
    }
    for (PolicyContent.NamedSection section : sections(stage)) {
      if (!costToGo.parts().containsKey(section.kind())
          && !CostToGo.kinds().ids().contains(section.kind())) {
        return Optional.of(
            "the policy has a value function of the kind \""
                + section.kind()
                + "\", but no installed bundle has that kind.");
      }
      try {
        costToGo.add(section.kind(), new Section(section.name(), section.end(), section.rows()));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        return damage.apply("the " + section.kind() + " function", "does not fit its kind.");
      }
    }
    int width = costToGo.cuts().width();
    if (!stage.cuts().stream().allMatch(cut -> fits(cut, width))) {
      return damage.apply("a cut", "does not hold " + (width + 1) + " finite numbers.");
    }
    stage.cuts().forEach(cut -> costToGo.cuts().add(Cut.of(cut)));
    return Optional.empty();
  }

  /** The {@linkplain ValueFunction#planes planes} of a stage's further value functions, as rows. */
  static List<double[]> planes(StageCost stage, int stateSize) {
    var costToGo = new CostToGo(stateSize);
    stage.valueFunctions().stream()
        .filter(section -> CostToGo.kinds().ids().contains(section.kind()))
        .forEach(
            section ->
                costToGo.add(
                    section.kind(), new Section(section.name(), section.end(), section.rows())));
    return costToGo.parts().values().stream()
        .flatMap(part -> part.planes().stream())
        .map(Cut::numbers)
        .toList();
  }

  /** The sections of all of a stage's value functions. */
  private static List<PolicyContent.NamedSection> sections(StageCost stage) {
    List<PolicyContent.NamedSection> all = new ArrayList<>();
    if (!stage.bends().isEmpty()) {
      all.add(
          new PolicyContent.NamedSection(
              BREAKPOINTS,
              BREAKPOINTS,
              stage.bends().size(),
              stage.bends().stream()
                  .map(point -> new double[] {point.feature(), point.volumeHm3()})
                  .toList()));
    }
    PolicyContent.ByOpening multicut = stage.byOpening();
    if (multicut != null) {
      all.add(
          new PolicyContent.NamedSection(
              MULTICUT, "probabilities", 1, List.of(multicut.probabilities())));
      all.add(new PolicyContent.NamedSection(MULTICUT, "cuts", multicut.states(), multicut.cuts()));
    }
    PolicyContent.Table table = stage.table();
    if (table != null) {
      all.add(
          new PolicyContent.NamedSection(
              TABLE,
              TABLE,
              1,
              Stream.concat(table.axes().stream(), Stream.of(table.values())).toList()));
    }
    all.addAll(stage.valueFunctions());
    return all;
  }

  private static boolean isInside(PolicyContent.Breakpoint point, List<StateFeature> features) {
    if (point.feature() < 0 || point.feature() >= features.size()) {
      return false;
    }
    StateFeature feature = features.get(point.feature());
    return feature.isVolume()
        && point.volumeHm3() > feature.lowest()
        && point.volumeHm3() < feature.highest();
  }

  /** Whether some numbers are an intercept and so many slopes. */
  static boolean fits(double[] numbers, int slopes) {
    return numbers.length == slopes + 1 && DoubleStream.of(numbers).allMatch(Double::isFinite);
  }

  private static boolean fits(PolicyContent.ByOpening multicut, int stateSize) {
    int kept = Math.min(multicut.states(), MULTICUT_STATES);
    return kept > 0
        && multicut.cuts().size() == kept * multicut.probabilities().length
        && DoubleStream.of(multicut.probabilities()).allMatch(probability -> probability >= 0)
        && Math.abs(DoubleStream.of(multicut.probabilities()).sum() - 1) < 1e-6
        && multicut.cuts().stream().allMatch(cut -> fits(cut, stateSize));
  }

  private static boolean fits(PolicyContent.Table table, List<StateVariable> features) {
    return table.axes().size() == features.size()
        && DoubleStream.of(table.values()).allMatch(Double::isFinite)
        && table.axes().stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b)
            == table.values().length
        && IntStream.range(0, features.size())
            .allMatch(
                k -> {
                  double[] axis = table.axes().get(k);
                  return PolicyFile.rises(axis)
                      && axis[0] == features.get(k).lowest()
                      && axis[axis.length - 1] == features.get(k).highest();
                });
  }
}
