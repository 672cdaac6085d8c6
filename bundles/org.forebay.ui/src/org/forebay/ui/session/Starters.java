package org.forebay.ui.session;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.study.StudyPackage.Literals.BLOCK__SHARES;
import static org.forebay.model.study.StudyPackage.Literals.OPENING_TABLE__ROWS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__HYDROS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__THERMALS;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Field;
import org.forebay.model.field.Rows;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.Block;
import org.forebay.model.study.BlockShare;
import org.forebay.model.study.Demand;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Term;
import org.forebay.model.system.Thermal;

/** New cases and new rows, filled so that they are valid or nearly so. */
public final class Starters {
  private static final int STAGES = 12;
  private static final List<Double> INFLOWS_M3S = List.of(40.0, 80.0, 120.0);

  private Starters() {}

  /** A small case that runs as it is: one reservoir, one thermal unit and a year of demand. */
  public static Study study() {
    return study(STAGES);
  }

  /** The same over some months. */
  public static Study study(int stages) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName("New case");
    study.setStages(stages);
    study.setStart(YearMonth.now().plusMonths(1).toString());
    study.setDeficitCost(1000.0);
    study.setSystem(SystemFactory.eINSTANCE.createPowerSystem());
    study.setOpenings(StudyFactory.eINSTANCE.createOpeningTable());
    study.getOpenings().getHydros().add((Hydro) add(study.getSystem(), POWER_SYSTEM__HYDROS));
    add(study.getSystem(), POWER_SYSTEM__THERMALS);
    for (int stage = 1; stage <= stages; stage++) {
      ((Demand) add(study, STUDY__DEMAND)).setMw(150.0);
      for (double flow : INFLOWS_M3S) {
        var opening = (Opening) add(study.getOpenings(), OPENING_TABLE__ROWS);
        opening.setStage(stage);
        opening.setName(Integer.toString(INFLOWS_M3S.indexOf(flow) + 1));
        opening.getFlowsM3s().set(0, flow);
      }
    }
    return study;
  }

  /** Whether a case has openings, and all are still those that a new case starts with. */
  public static boolean hasMadeUpOpenings(Study study) {
    List<Opening> rows = Inflows.openings(study);
    return !rows.isEmpty() && rows.stream().allMatch(Starters::isMadeUp);
  }

  private static boolean isMadeUp(Opening row) {
    List<Double> flows = row.getFlowsM3s();
    int rank = flows.isEmpty() ? -1 : INFLOWS_M3S.indexOf(flows.get(0));
    return rank >= 0
        && Integer.toString(rank + 1).equals(row.getName())
        && row.getProbability() == null
        && flows.stream().skip(1).allMatch(flow -> flow == 0);
  }

  /** Appends a row with a name of its own and plausible figures. Call it inside an edit. */
  public static EObject add(EObject owner, EReference holder) {
    return add(owner, holder, holder.getEReferenceType());
  }

  /** The same for a holder with rows of several classes. */
  public static EObject add(EObject owner, EReference holder, EClass type) {
    EObject row = addEmpty(owner, holder, type);
    List<EObject> rows = Rows.of(owner, holder).stream().filter(type::isInstance).toList();
    EStructuralFeature name = row.eClass().getEStructuralFeature("name");
    if (name != null && !(row instanceof Opening)) {
      Set<String> taken = rows.stream().map(Field::nameOf).collect(Collectors.toSet());
      row.eSet(
          name,
          IntStream.iterate(rows.size(), k -> k + 1)
              .mapToObj(k -> row.eClass().getName() + " " + k)
              .filter(candidate -> !taken.contains(candidate))
              .findFirst()
              .orElseThrow());
    }
    if (row instanceof Hydro hydro) {
      hydro.setVolumeMinHm3(0.0);
      hydro.setVolumeMaxHm3(1000.0);
      hydro.setVolumeInitialHm3(500.0);
      hydro.setTurbineMaxM3s(120.0);
      hydro.setCapacityMw(120.0);
      hydro.setFactorMwPerM3s(1.0);
    } else if (row instanceof Thermal thermal) {
      thermal.setMaxMw(100.0);
      thermal.setCostPerMwh(50.0);
    } else if (row instanceof Term term) {
      term.setCoefficient(1.0);
    } else if (row instanceof Demand demand) {
      demand.setStage(
          rows.size() > 1
              ? requireNonNullElse(((Demand) rows.get(rows.size() - 2)).getStage(), 0) + 1
              : 1);
    } else if (row instanceof Block block) {
      ((BlockShare) addEmpty(block, BLOCK__SHARES, BLOCK__SHARES.getEReferenceType()))
          .setShare(1.0);
    }
    return row;
  }

  /** Appends a row without figures, for pasted ones to fill. Call it inside an edit. */
  public static EObject addEmpty(EObject owner, EReference holder, EClass type) {
    EObject row = EcoreUtil.create(type);
    if (row instanceof InflowRow inflows) {
      inflows
          .getFlowsM3s()
          .addAll(Collections.nCopies(((InflowTable) owner).getHydros().size(), 0.0));
    }
    Rows.of(owner, holder).add(row);
    return row;
  }
}
