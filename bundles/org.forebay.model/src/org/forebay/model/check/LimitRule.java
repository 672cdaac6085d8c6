package org.forebay.model.check;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.model.field.Field;
import org.forebay.model.field.Limits;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Axis;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.PowerSystem;

/** A case is within the {@link Limits}. */
final class LimitRule {
  private record Size(String table, String things, double count, int limit) {}

  private LimitRule() {}

  /** Returns whether it is. Other rules could take hours on one that is not. */
  static boolean check(Findings findings) {
    Study study = findings.study;
    PowerSystem system = study.getSystem();
    int hydros = system.getHydros().size();
    double stages =
        findings.stages().size()
            + Math.min(10_000, requireNonNullElse(study.getPostStudyStages(), 0));
    boolean fitted = Inflows.areFitted(study);
    int asked = requireNonNullElse(study.getOpeningCount(), fitted ? 20 : Integer.MAX_VALUE);
    int openings =
        switch (Inflows.model(study)) {
          case PAR -> asked;
          case HISTORY, BASINS ->
              (int)
                  Math.min(
                      asked,
                      Inflows.history(study).stream()
                          .map(HistoryRecord::getYear)
                          .distinct()
                          .count());
          case OPENINGS ->
              Inflows.openingsByStage(study).values().stream().mapToInt(List::size).max().orElse(0);
        };
    double parts =
        (double) hydros
            + system.getThermals().size()
            + system.getLinks().size()
            + system.getAssets().size()
            + findings.loads.areas().size();
    double figures = stages * findings.loads.blocks().size() * parts;
    int outcomes = outcomes(study, openings);
    List<Size> excess =
        Stream.concat(
                counts(study),
                Stream.of(
                    new Size(
                        "hydros",
                        "hydro plants under inflow_model = " + Inflows.model(study),
                        fitted ? hydros : 0,
                        Limits.PAR_HYDROS),
                    new Size(
                        fitted ? "study" : "openings",
                        "openings in a stage",
                        openings,
                        Limits.OPENINGS),
                    new Size(
                        "study",
                        "nodes in all production grids",
                        system.getHydros().stream().mapToDouble(hydro -> nodes(study, hydro)).sum(),
                        Limits.GRID_NODES),
                    new Size(
                        "study",
                        "limits (stages × blocks × plants, links and areas)",
                        figures,
                        Limits.FIGURES),
                    new Size(
                        "study",
                        "limits that differ by opening or year (those × stages × blocks × plants, links and areas)",
                        outcomes * figures,
                        Limits.FIGURES),
                    new Size(
                        "changes",
                        "figures that scales reach (each row's stages × blocks × openings or years)",
                        scaled(findings, outcomes),
                        Limits.FIGURES),
                    new Size(
                        "study",
                        "inflows (stages × openings × hydro plants)",
                        Inflows.model(study) == InflowModel.OPENINGS
                            ? 0
                            : stages * openings * hydros,
                        Limits.FIGURES)))
            .filter(size -> size.count() > size.limit())
            .toList();
    excess.forEach(
        size -> findings.tooLarge(size.table(), Limits.exceeded(size.things(), size.limit())));
    return excess.isEmpty();
  }

  /** How many there are of each kind of element. */
  private static Stream<Size> counts(Study study) {
    PowerSystem system = study.getSystem();
    return Stream.of(
        new Size("hydros", "hydro plants", system.getHydros().size(), Limits.HYDROS),
        new Size("thermals", "thermal units", system.getThermals().size(), Limits.THERMALS),
        new Size("links", "links", system.getLinks().size(), Limits.LINKS),
        new Size("demand", "areas", system.getAreas().size(), Limits.AREAS),
        new Size("blocks", "blocks", study.getBlocks().size(), Limits.BLOCKS),
        new Size(
            largestAssetTable(system),
            "constraints, renewables and other assets",
            system.getAssets().size(),
            Limits.ASSETS),
        new Size("constraints", "terms in all constraints", terms(system), Limits.TERMS),
        new Size("demand", "rows", study.getDemand().size(), Limits.ROWS),
        new Size("changes", "rows", study.getChanges().size(), Limits.ROWS),
        new Size("changes", "variants", Variants.names(study).size(), Limits.VARIANTS),
        new Size(
            study.getAvailability().isEmpty() ? "end_values" : "availability",
            "filled cells of availability and end_values",
            entries(study),
            Limits.ENTRIES));
  }

  private static String largestAssetTable(PowerSystem system) {
    return system.getAssets().stream()
        .collect(
            Collectors.groupingBy(NamedAsset::eClass, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(table -> Field.tableOf(table.getKey()))
        .orElse("study");
  }

  /** Each term of a formula has a name in brackets. */
  private static double terms(PowerSystem system) {
    return system.getAssets().stream()
        .filter(Constraint.class::isInstance)
        .map(Constraint.class::cast)
        .mapToDouble(
            each ->
                each.getTerms().size()
                    + Objects.toString(each.getFormula(), "").chars().filter(c -> c == '[').count())
        .sum();
  }

  /** Scales of one field multiply, so each is worked out wherever it holds. */
  private static double scaled(Findings findings, int outcomes) {
    int stages = findings.stages().size();
    return findings.study.getChanges().stream()
        .filter(row -> row.getScale() != null && Variants.holdsAlways(row))
        .mapToDouble(
            row ->
                (double) Outcomes.stagesOf(row, stages).cardinality()
                    * (row.getBlock() == null ? findings.loads.blocks().size() : 1)
                    * (Outcomes.keyOf(row).equals(Outcomes.ALWAYS) ? Math.max(1, outcomes) : 1))
        .sum();
  }

  /** An axis that is too long by itself is another rule's matter. */
  private static double nodes(Study study, Hydro hydro) {
    ToDoubleBiFunction<Axis, Integer> lines =
        (axis, standard) -> {
          int listed = Plants.breakpoints(hydro, axis).length;
          return Math.min(200, listed > 0 ? listed : standard);
        };
    return hydro.getHead() == Head.FIXED || hydro.getFactorMwPerM3s() != null
        ? 0
        : lines.applyAsDouble(Axis.VOLUME, requireNonNullElse(study.getGridVolumes(), 10))
            * lines.applyAsDouble(Axis.FLOW, requireNonNullElse(study.getGridFlows(), 10));
  }

  private static int outcomes(Study study, int openings) {
    return Math.min(
        Outcomes.named(study).size(),
        Inflows.model(study) == InflowModel.OPENINGS ? openings : Integer.MAX_VALUE);
  }

  private static double entries(Study study) {
    return Stream.<WideRow>concat(study.getAvailability().stream(), study.getEndValues().stream())
        .mapToDouble(row -> row.getEntries().size())
        .sum();
  }
}
