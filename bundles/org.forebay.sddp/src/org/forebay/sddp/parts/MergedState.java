package org.forebay.sddp.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageDraft;
import org.forebay.sddp.Aggregation;

/**
 * A state in equivalent reservoirs: their stored energies, and then the assets' states and the past
 * inflows as they are.
 *
 * @param firstKept the entry of the whole state with which the assets' states begin
 * @param energies by equivalent reservoir, its MWh as a linear function of the volumes
 */
record MergedState(int firstKept, List<Cut> energies) {
  static MergedState of(Snapshot snapshot, Aggregation aggregation, StateLayout whole) {
    double[] empty = snapshot.reservoirs().stream().mapToDouble(HydroPlant::volumeMinHm3).toArray();
    return new MergedState(
        whole.start(StateLayout.Part.ASSETS),
        Stream.of(aggregation.storedMwhPerHm3(snapshot))
            .map(weights -> Cut.through(empty, 0, weights))
            .toList());
  }

  /** From its {@link #rows}, for a whole state of some size. */
  static MergedState of(List<double[]> rows, int stateSize) {
    int firstKept = Objects.checkIndex((int) rows.get(0)[0], stateSize + 1);
    List<Cut> energies = rows.stream().skip(1).map(Cut::of).toList();
    energies.forEach(energy -> Objects.checkIndex(energy.slopes().length, firstKept + 1));
    return new MergedState(firstKept, energies);
  }

  List<double[]> rows() {
    return Stream.concat(Stream.of(new double[] {firstKept}), energies.stream().map(Cut::numbers))
        .toList();
  }

  int size(int wholeSize) {
    return energies.size() + wholeSize - firstKept;
  }

  /** The whole state must hold the reservoirs as volumes. */
  double[] merge(double[] whole) {
    double[] merged = new double[size(whole.length)];
    for (int g = 0; g < energies.size(); g++) {
      merged[g] = energies.get(g).at(whole);
    }
    System.arraycopy(whole, firstKept, merged, energies.size(), whole.length - firstKept);
    return merged;
  }

  /** Adds a column for each stored energy, and returns the columns of the merged state. */
  int[] addColumns(FutureCostDraft draft, int[] whole) {
    ScaledLp lp = draft.stage().lp();
    IntStream.Builder columns = IntStream.builder();
    for (Cut energy : energies) {
      var stored = new Terms();
      for (int k = 0; k < energy.slopes().length; k++) {
        if (energy.slopes()[k] != 0) {
          stored.append(whole[k], -energy.slopes()[k]);
        }
      }
      int column = lp.addColumn(-ScaledLp.INFINITY, ScaledLp.INFINITY, 0, lp.size(stored));
      lp.addRow(energy.intercept(), stored.append(column, 1), energy.intercept());
      columns.add(column);
      draft.prefer(evenAndFull(draft.stage(), energy, column, whole));
    }
    IntStream.of(whole).skip(firstKept).forEach(columns);
    return columns.build().toArray();
  }

  /**
   * The cuts do not say which reservoir of a group is to hold its energy. They take all to be
   * equally full, so a tie goes to the decision that stores most, and then to the one that is
   * nearest to that.
   */
  private static Terms evenAndFull(StageDraft draft, Cut energy, int stored, int[] volumes) {
    ScaledLp lp = draft.lp();
    List<HydroPlant> reservoirs = draft.snapshot().reservoirs();
    int[] members =
        IntStream.range(0, energy.slopes().length).filter(k -> energy.slopes()[k] != 0).toArray();
    double full =
        IntStream.of(members)
            .mapToDouble(k -> energy.slopes()[k] * reservoirs.get(k).usefulHm3())
            .sum();
    Terms preference = Terms.of(stored, -2 / full);
    for (int k : members.length > 1 ? members : new int[0]) {
      HydroPlant plant = reservoirs.get(k);
      // How far the reservoir is below its share. The others are as far above theirs.
      int shortfall = lp.addColumn(0, ScaledLp.INFINITY, 0, plant.usefulHm3());
      lp.addRow(
          plant.volumeMinHm3(),
          Terms.of(volumes[k], 1).append(shortfall, 1).append(stored, -plant.usefulHm3() / full),
          ScaledLp.INFINITY);
      preference.append(shortfall, energy.slopes()[k] / full);
    }
    return preference;
  }

  /** A cut on the merged state as one on the whole. */
  Cut substitute(Cut cut) {
    int kept = cut.slopes().length - energies.size();
    double[] slopes = new double[firstKept + kept];
    double intercept = cut.intercept();
    for (int g = 0; g < energies.size(); g++) {
      Cut energy = energies.get(g);
      intercept += cut.slopes()[g] * energy.intercept();
      for (int k = 0; k < energy.slopes().length; k++) {
        slopes[k] += cut.slopes()[g] * energy.slopes()[k];
      }
    }
    System.arraycopy(cut.slopes(), energies.size(), slopes, firstKept, kept);
    return new Cut(intercept, slopes);
  }

  /** Its layout. Each stored energy goes by the name of the reservoir that adds most to it. */
  StateLayout layout(Snapshot snapshot, StateLayout whole) {
    List<HydroPlant> reservoirs = snapshot.reservoirs();
    double[] full = reservoirs.stream().mapToDouble(HydroPlant::volumeMaxHm3).toArray();
    List<StateFeature> features = new ArrayList<>();
    for (Cut energy : energies) {
      HydroPlant largest =
          Collections.max(
              reservoirs,
              Comparator.comparingDouble(
                  plant -> energy.slopes()[reservoirs.indexOf(plant)] * plant.usefulHm3()));
      features.add(
          new StateFeature(
              largest.index(),
              new PiecewiseLinear(
                  new double[] {largest.volumeMinHm3(), largest.volumeMaxHm3()},
                  new double[] {0, energy.at(full)})));
    }
    return new StateLayout(features, List.of(), whole.assets(), whole.lags());
  }
}
