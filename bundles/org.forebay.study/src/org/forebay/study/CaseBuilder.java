package org.forebay.study;

import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.model.study.Change;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Thermal;

/**
 * Builds a case with one area in a few lines. Each part is an EMF object, so its other fields can
 * be set afterwards. Nothing is checked until {@link Cases#check} or {@link Cases#snapshot}.
 */
public final class CaseBuilder {
  private final Study study = StudyFactory.eINSTANCE.createStudy();

  /** Starts a case with one stage for each demand. */
  public CaseBuilder(String name, double deficitCostPerMwh, double... demandMw) {
    study.setSystem(SystemFactory.eINSTANCE.createPowerSystem());
    study.setName(name);
    study.setStages(demandMw.length);
    study.setDeficitCost(deficitCostPerMwh);
    for (double mw : demandMw) {
      Demand row = StudyFactory.eINSTANCE.createDemand();
      row.setStage(study.getDemand().size() + 1);
      row.setMw(mw);
      study.getDemand().add(row);
    }
  }

  public Study study() {
    return study;
  }

  /** Adds a plant with a constant productivity, whose reservoir can be emptied and starts full. */
  public Hydro hydro(String name, double volumeHm3, double capacityMw, double mwPerM3s) {
    Hydro hydro = SystemFactory.eINSTANCE.createHydro();
    hydro.setName(name);
    hydro.setVolumeMinHm3(0.0);
    hydro.setVolumeMaxHm3(volumeHm3);
    hydro.setVolumeInitialHm3(volumeHm3);
    hydro.setCapacityMw(capacityMw);
    hydro.setFactorMwPerM3s(mwPerM3s);
    hydro.setTurbineMaxM3s(capacityMw / mwPerM3s);
    study.getSystem().getHydros().add(hydro);
    return hydro;
  }

  /** Adds a thermal unit. */
  public Thermal thermal(String name, double maxMw, double costPerMwh) {
    Thermal unit = SystemFactory.eINSTANCE.createThermal();
    unit.setName(name);
    unit.setMaxMw(maxMw);
    unit.setCostPerMwh(costPerMwh);
    study.getSystem().getThermals().add(unit);
    return unit;
  }

  /** Gives a column of a plant or other asset a value from a stage on, counted from 1. */
  public Change change(Asset target, String column, int fromStage, double value) {
    Change change = StudyFactory.eINSTANCE.createChange();
    change.setTarget(target);
    change.setField(column);
    change.setFromStage(fromStage);
    change.setValue(value);
    study.getChanges().add(change);
    return change;
  }

  /**
   * Adds an opening to a stage, counted from 1, once all plants are there.
   *
   * @param inflowsM3s one for each plant, in the order in which they were added
   */
  public Opening opening(int stage, double... inflowsM3s) {
    if (study.getOpenings() == null) {
      study.setOpenings(StudyFactory.eINSTANCE.createOpeningTable());
      study.getOpenings().getHydros().addAll(study.getSystem().getHydros());
    }
    List<Opening> rows = study.getOpenings().getRows();
    Opening opening = StudyFactory.eINSTANCE.createOpening();
    opening.setName(
        Long.toString(1 + rows.stream().filter(row -> row.getStage() == stage).count()));
    opening.setStage(stage);
    DoubleStream.of(inflowsM3s).forEach(opening.getFlowsM3s()::add);
    rows.add(opening);
    return opening;
  }
}
