package org.forebay.model.resolve;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Text;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Conditional;
import org.forebay.model.study.Demand;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.OpeningTable;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Hydro;

/** A case's variants, and the plain case that each of them stands for. */
public final class Variants {
  /** The name of no variant. */
  public static final String BASE = "base";

  private Variants() {}

  /** In the order of their first rows. Letter case and accents do not set names apart. */
  public static List<String> names(Study study) {
    Set<String> seen = new HashSet<>();
    return study.getChanges().stream()
        .filter(row -> !holdsAlways(row))
        .map(row -> Text.tidy(row.getVariant()))
        .filter(name -> seen.add(Text.folded(name)))
        .toList();
  }

  public static boolean holdsAlways(Change row) {
    return row.getVariant() == null || row.getVariant().isBlank();
  }

  public static boolean isSame(String first, String second) {
    return Text.folded(Text.tidy(first)).equals(Text.folded(Text.tidy(second)));
  }

  public static List<Change> rows(Study study, String variant) {
    return study.getChanges().stream()
        .filter(row -> !holdsAlways(row) && isSame(row.getVariant(), variant))
        .toList();
  }

  /** Whether a case has neither variants nor changes that are yet to be worked into its tables. */
  public static boolean isPlain(Study study) {
    return study.getChanges().stream()
        .allMatch(row -> holdsAlways(row) && CaseField.of(row).isEmpty());
  }

  /**
   * A plain copy of a case without errors. The variant's rows come after those that always hold.
   *
   * @param copies is told each object of the case and its copy
   */
  public static Study apply(Study study, String variant, BiConsumer<EObject, EObject> copies) {
    var copier = new EcoreUtil.Copier();
    var copy = (Study) copier.copy(study);
    copier.copyReferences();
    copier.forEach(copies);
    if (study.getChanges().stream()
        .anyMatch(row -> CaseField.of(row).equals(Optional.of(CaseField.INFLOW)))) {
      MissingValues.blank(copy);
    }
    List<Change> own = rows(copy, variant);
    List<Change> held =
        Stream.concat(copy.getChanges().stream().filter(Variants::holdsAlways), own.stream())
            .toList();
    if (!own.isEmpty()) {
      copy.setAppliedVariant(Text.tidy(own.get(0).getVariant()));
    }
    copy.getChanges().clear();
    for (Change row : held) {
      row.setVariant(null);
      CaseField.of(row)
          .ifPresentOrElse(field -> workIn(copy, row, field), () -> copy.getChanges().add(row));
    }
    return copy;
  }

  private static void workIn(Study study, Change row, CaseField field) {
    switch (field) {
      case DEMAND -> changeDemand(study, row);
      case INFLOW -> changeInflows(study, row);
      case INITIAL_VOLUME -> plants(study, row).forEach(hydro -> changeVolume(hydro, row));
    }
  }

  private static double changed(Change row, double before) {
    return row.getScale() == null ? row.getValue() : Schedule.scaled(before, row.getScale());
  }

  private static boolean covers(Change row, int stage) {
    return Outcomes.covers(row, stage, 0);
  }

  private static List<Hydro> plants(Study study, Change row) {
    return row.getTarget() instanceof Hydro hydro ? List.of(hydro) : study.getSystem().getHydros();
  }

  /** A scale is on the water above the minimum, and fills a reservoir at most. */
  private static void changeVolume(Hydro hydro, Change row) {
    double min = hydro.getVolumeMinHm3();
    if (row.getScale() == null) {
      hydro.setVolumeInitialHm3(row.getValue());
    } else if (hydro.getVolumeInitialHm3() != null) {
      BigDecimal useful =
          BigDecimal.valueOf(hydro.getVolumeInitialHm3()).subtract(BigDecimal.valueOf(min));
      hydro.setVolumeInitialHm3(
          Math.min(
              hydro.getVolumeMaxHm3(),
              useful
                  .multiply(BigDecimal.valueOf(row.getScale()))
                  .add(BigDecimal.valueOf(min))
                  .doubleValue()));
    }
  }

  private static void changeDemand(Study study, Change row) {
    var loads = new Loads(study);
    String key = Outcomes.keyOf(row);
    List<Demand> reached =
        study.getDemand().stream()
            .filter(
                each ->
                    covers(row, each.getStage())
                        && (row.getTarget() == null
                            || loads.areaOr(each.getArea()) == row.getTarget()))
            .toList();
    if (row.getBlock() == null && key.equals(Outcomes.ALWAYS)) {
      reached.forEach(each -> each.setMw(changed(row, each.getMw())));
      return;
    }
    // A row that also stands for other blocks or openings stays, and a narrower one is added.
    // Several cells may read one row, so all are worked out before any is written.
    record Cell(int stage, Area area, Block block, String key) {}
    record Edit(Demand source, Block block, Conditional condition, double mw) {}
    Map<Cell, Edit> edits = new LinkedHashMap<>();
    for (Demand each : reached) {
      Conditional condition = key.equals(Outcomes.ALWAYS) ? each : row;
      for (Block block : row.getBlock() == null ? loads.blocks() : List.of(row.getBlock())) {
        var cell =
            new Cell(
                each.getStage(), loads.areaOr(each.getArea()), block, Outcomes.keyOf(condition));
        loads
            .demand(cell.stage(), cell.area(), block, cell.key())
            .ifPresent(
                source ->
                    edits.putIfAbsent(
                        cell, new Edit(source, block, condition, changed(row, source.getMw()))));
      }
    }
    edits
        .values()
        .forEach(
            edit ->
                narrowed(study, edit.source(), edit.block(), edit.condition()).setMw(edit.mw()));
  }

  private static Demand narrowed(Study study, Demand wide, Block block, Conditional condition) {
    boolean onlyBlock = study.getBlocks().isEmpty();
    if ((onlyBlock || wide.getBlock() == block)
        && Outcomes.keyOf(wide).equals(Outcomes.keyOf(condition))) {
      return wide;
    }
    Demand own = EcoreUtil.copy(wide);
    own.setBlock(onlyBlock ? null : block);
    own.setOpening(condition.getOpening());
    own.setYear(condition.getYear());
    study.getDemand().add(own);
    return own;
  }

  /** Whether a change of inflows can reach the history, whose records belong to no stage. */
  public static boolean reachesHistory(Study study, Change row) {
    return row.getScale() != null
        && row.getFromStage() == 1
        && (row.getToStage() == null || row.getToStage() >= study.getStages())
        && Outcomes.keyOf(row).equals(Outcomes.ALWAYS);
  }

  private static void changeInflows(Study study, Change row) {
    for (InflowTable table : Inflows.tables(study)) {
      for (Hydro hydro : plants(study, row)) {
        if (!table.getHydros().contains(hydro)
            && row.getScale() == null
            && table instanceof OpeningTable) {
          table.getHydros().add(hydro);
          Inflows.rows(table).forEach(each -> each.getFlowsM3s().add(0.0));
        }
        int column = table.getHydros().indexOf(hydro);
        for (InflowRow each : column < 0 ? List.<InflowRow>of() : Inflows.rows(table)) {
          if (each instanceof Opening opening
              ? covers(row, opening.getStage()) && Outcomes.holds(row, Text.tidy(opening.getName()))
              : reachesHistory(study, row)) {
            each.getFlowsM3s().set(column, changed(row, each.getFlowsM3s().get(column)));
          }
        }
      }
    }
  }
}
