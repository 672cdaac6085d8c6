package org.forebay.report.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.Dispatch.AreaDispatch;
import org.forebay.core.simulation.Dispatch.BlockDispatch;
import org.forebay.core.simulation.Dispatch.PlantDispatch;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.stage.Violation;

/**
 * The tables of a simulation, written as its scenarios arrive. Scenarios and stages count from 1.
 */
public final class SimulationFiles implements Closeable {
  private final Snapshot snapshot;
  private final Path folder;
  private final List<UnitFeature> units;
  private final List<CsvFile> files = new ArrayList<>();
  private final CsvFile costs;
  private final CsvFile hydros;
  private final CsvFile thermals;
  private final CsvFile areas;
  private final CsvFile links;
  private final CsvFile violations;
  private final CsvFile energies;
  private final AreaEnergy energy;

  SimulationFiles(Snapshot snapshot, Path folder) throws IOException {
    this.snapshot = snapshot;
    this.folder = folder;
    this.units = UnitFeature.all(snapshot);
    costs = open("costs", "probability,cost,violation_hm3");
    hydros =
        open(
            "hydros",
            "hydro,inflow_m3s,volume_hm3,turbined_m3s,spilled_m3s,generation_mw,water_value_per_hm3,evaporated_hm3,added_hm3");
    thermals = open("thermals", "block,thermal,generation_mw,on");
    areas =
        open(
            "areas",
            "block,area,demand_mw,hydro_mw,thermal_mw,deficit_mw,net_import_mw,marginal_cost_per_mwh,surplus_mw");
    links = open("links", "block,link,from,to,flow_mw");
    energy = new AreaEnergy(snapshot);
    energies = open("energy", "area,stored_mw_month,stored_percent,natural_inflow_mw");
    violations = open("violations", "hydro,kind,violation_hm3");
  }

  private CsvFile open(String name, String columns) throws IOException {
    try {
      var file = new CsvFile(folder.resolve(name + ".csv"), "scenario,stage," + columns);
      files.add(file);
      return file;
    } catch (IOException e) {
      IOUtils.closeQuietly(files.toArray(Closeable[]::new));
      throw e;
    }
  }

  public void add(Trajectory trajectory) throws IOException {
    for (int t = 0; t < trajectory.stages().size(); t++) {
      int stage = t + 1;
      UnaryOperator<CsvFile> row = file -> file.whole(trajectory.scenario() + 1).whole(stage);
      Dispatch dispatch = trajectory.stages().get(t);
      row.apply(costs)
          .exact(trajectory.probability())
          .figure(dispatch.cost())
          .figure(dispatch.violationHm3())
          .endRow();
      for (HydroPlant plant : snapshot.hydros()) {
        addPlant(row, plant.name(), dispatch.hydros().get(plant.index()));
      }
      double[] stored = energy.storedMwMonth(dispatch);
      double[] inflow = energy.inflowMw(dispatch);
      for (int a : energy.areas()) {
        row.apply(energies)
            .text(snapshot.areas().get(a))
            .figure(stored[a])
            .figure(energy.percent(a, stored[a]))
            .figure(inflow[a])
            .endRow();
      }
      for (int b = 0; b < dispatch.blocks().size(); b++) {
        addBlock(row, snapshot.blocks().get(b), dispatch.blocks().get(b), dispatch);
      }
    }
  }

  private void addPlant(UnaryOperator<CsvFile> row, String name, PlantDispatch plant)
      throws IOException {
    row.apply(hydros)
        .text(name)
        .figure(plant.inflowM3s())
        .figure(plant.volumeHm3())
        .figure(plant.turbinedM3s())
        .figure(plant.spilledM3s())
        .figure(plant.generationMw())
        .figure(plant.waterValuePerHm3())
        .figure(plant.evaporatedHm3())
        .figure(plant.missedHm3()[Violation.ADDED_WATER.ordinal()])
        .endRow();
    for (Violation kind : Violation.values()) {
      double hm3 = plant.missedHm3()[kind.ordinal()];
      if (hm3 > 0) {
        row.apply(violations)
            .text(name)
            .text(kind.name().toLowerCase(Locale.ROOT))
            .figure(hm3)
            .endRow();
      }
    }
  }

  private void addBlock(
      UnaryOperator<CsvFile> row, String name, BlockDispatch block, Dispatch dispatch)
      throws IOException {
    for (ThermalUnit unit : snapshot.thermals()) {
      row.apply(thermals)
          .text(name)
          .text(unit.name())
          .figure(block.thermalMw()[unit.index()])
          .whole(isOn(unit, block, dispatch) ? 1 : 0)
          .endRow();
    }
    for (Line link : snapshot.links()) {
      row.apply(links)
          .text(name)
          .text(link.name())
          .text(snapshot.areas().get(link.from()))
          .text(snapshot.areas().get(link.to()))
          .figure(block.linkMw()[link.index()])
          .endRow();
    }
    for (int a = 0; a < block.areas().size(); a++) {
      AreaDispatch area = block.areas().get(a);
      row.apply(areas)
          .text(name)
          .text(snapshot.areas().get(a))
          .figure(area.demandMw())
          .figure(area.hydroMw())
          .figure(area.thermalMw())
          .figure(area.deficitMw())
          .figure(area.netImportMw())
          .figure(area.marginalCostPerMwh())
          .figure(area.surplusMw())
          .endRow();
    }
  }

  /** A unit that links stages can be on without output. */
  private boolean isOn(ThermalUnit unit, BlockDispatch block, Dispatch dispatch) {
    return unit.linksStages()
        ? dispatch.units()[units.indexOf(new UnitFeature(unit.index(), UnitFeature.Kind.ON, 0))]
            == 1
        : block.thermalMw()[unit.index()] > 1e-6;
  }

  public void commit() throws IOException {
    for (CsvFile file : files) {
      file.commit();
    }
  }

  /** Leaves nothing behind unless committed. */
  @Override
  public void close() throws IOException {
    IOUtils.close(files.toArray(Closeable[]::new));
    if (PathUtils.isEmptyDirectory(folder)) {
      Files.delete(folder);
    }
  }
}
