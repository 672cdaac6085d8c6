package org.forebay.core.snapshot;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.inflow.InflowProcess;

/**
 * A digest of every figure that a cost depends on, to tell whether a bound applies to a case. Saved
 * policies hold it, so the recipe here is frozen. {@link RecordDigest} adds whatever else the
 * snapshot's records hold, and a new field needs no code.
 */
public final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  public static String of(Snapshot snapshot) {
    var print = new Fingerprint();
    print.add(
        snapshot.discountFactor(), snapshot.surplusCostPerMwh(), snapshot.violationCostPerHm3());
    snapshot.hydros().forEach(print::add);
    snapshot.thermals().forEach(unit -> print.add(unit.area(), unit.commitment() ? 1 : 0));
    snapshot.thermals().stream().filter(ThermalUnit::linksStages).forEach(print::add);
    snapshot.links().forEach(link -> print.add(link.from(), link.to()));
    snapshot.stages().forEach(print::add);
    snapshot
        .hydrology()
        .process()
        .ifPresent(process -> print.add(process, snapshot.stages().size()));
    if (snapshot.postStudyStages() > 0) {
      print.add(snapshot.postStudyStages());
    }
    new RecordDigest(print.digest).add(snapshot);
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(HydroPlant plant) {
    add(
        plant.area(),
        plant.downstream(),
        plant.volumeMinHm3(),
        plant.volumeMaxHm3(),
        plant.volumeInitialHm3(),
        plant.meanFactor());
    plant
        .grid()
        .ifPresent(
            grid -> {
              for (int n = 0; n < grid.volumeCount(); n++) {
                for (int m = 0; m < grid.flowCount(); m++) {
                  add(grid.volumeHm3(n), grid.flowM3s(m), grid.nodeMw(n, m));
                }
              }
            });
  }

  /**
   * The stages hold the openings after a mean past. A path through them shows how the past moves
   * them.
   */
  private void add(InflowProcess process, int stages) {
    Stream.of(process.series(new int[stages])).forEach(this::add);
  }

  private void add(ThermalUnit unit) {
    Switching rules = unit.switching();
    add(
        unit.index(),
        rules.startupCost(),
        rules.minUpStages(),
        rules.minDownStages(),
        rules.initiallyOn() ? 1 : 0,
        rules.initialStages());
  }

  private void add(Stage stage) {
    for (HydroLimits limits : stage.hydros()) {
      add(
          limits.floorHm3(),
          limits.ceilingHm3(),
          limits.turbineMinM3s(),
          limits.turbineMaxM3s(),
          limits.outflowMinM3s(),
          limits.spillCostPerHm3(),
          limits.evaporationHm3(),
          limits.evaporationSlope());
      if (limits.withdrawalM3s() != 0 || limits.productionScale() != 1) {
        add(limits.withdrawalM3s(), limits.productionScale());
      }
      limits.penalties().ifPresent(own -> add(own.softLimit(), own.withdrawal(), own.addedWater()));
    }
    for (LoadBlock block : stage.blocks()) {
      add(block.hours());
      add(block.demandMw());
      add(block.hydroCapacityMw());
      block.deficit().forEach(this::add);
      block.links().forEach(link -> add(link.maxMw(), link.costPerMwh()));
      for (ThermalLimits unit : block.thermals()) {
        add(unit.minMw());
        add(unit.tranches());
      }
    }
    for (int opening = 0; opening < stage.openings().count(); opening++) {
      add(stage.openings().probability(opening));
      add(stage.openings().flowsM3s(opening));
    }
  }

  private void add(List<Tranche> tranches) {
    tranches.forEach(tranche -> add(tranche.mw(), tranche.costPerMwh()));
  }

  /** Single precision hides the last bits, in which platforms' mathematical functions differ. */
  private void add(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    for (double value : values) {
      bytes.putFloat((float) value);
    }
    digest.update(bytes.array());
  }
}
