package org.forebay.sddp.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.ValueFunction;

/**
 * The value function {@code S(x) + (1 - θ) Σ W_r(x_r)}. {@code W_r} is the least expected penalty
 * of river {@code r} when it is run alone, and {@code S} is the least expected cost of the system
 * when it pays only the share {@code θ} of those penalties. Each part has its own cuts, so no cut
 * has to span the states of all rivers. docs/proofs.md shows that the sum is a lower bound.
 *
 * <p>Before an aggregated stage, the cuts of {@code S} read a {@link MergedState}. There may then
 * be no rivers.
 */
public final class RiverParts implements ValueFunction {
  public static final String KIND = "rivers";

  /** One row: {@code θ}, and the floor of {@code S}. */
  private static final String SHARE = "share";

  /** A row for each river: the entries of the state that its cuts read, in rising order. */
  private static final String ENTRIES = "entries";

  /**
   * A row for each of those entries that is not a volume itself: the entry, its values, then the
   * volumes at them.
   */
  private static final String VOLUMES = "volumes";

  /** The rows of the {@link MergedState} that {@code S} reads, if it reads one. */
  private static final String MERGED = "merged";

  private static final String SYSTEM = "system";

  /** Followed by a river's number, from 1. */
  private static final String RIVER = "river ";

  /** The extension's class. */
  public static final class Factory implements Kind {
    @Override
    public ValueFunction create(Cuts cuts) {
      return new RiverParts(cuts.stateSize());
    }
  }

  private final int stateSize;
  private CostToGo system;
  private Optional<MergedState> merged = Optional.empty();
  private final List<Section> layout = new ArrayList<>();
  private final List<int[]> entries = new ArrayList<>();
  private final List<Cuts> rivers = new ArrayList<>();
  private final Map<Integer, PiecewiseLinear> volumes = new TreeMap<>();
  private double share;
  private double floor;

  private RiverParts(int stateSize) {
    this.stateSize = stateSize;
    system = new CostToGo(stateSize);
  }

  /**
   * Gives a cost-to-go empty parts.
   *
   * @param entries by river, the entries of the state that it reads
   */
  static void addTo(
      CostToGo costToGo,
      double share,
      double floor,
      List<int[]> entries,
      List<StateFeature> reservoirs,
      Optional<MergedState> merged) {
    merged.ifPresent(own -> costToGo.add(KIND, new Section(MERGED, 1, own.rows())));
    costToGo.add(KIND, new Section(SHARE, 1, List.of(new double[] {share, floor})));
    costToGo.add(
        KIND,
        new Section(
            ENTRIES,
            1,
            entries.stream().map(own -> IntStream.of(own).asDoubleStream().toArray()).toList()));
    costToGo.add(
        KIND,
        new Section(
            VOLUMES,
            1,
            IntStream.range(0, reservoirs.size())
                .filter(k -> !reservoirs.get(k).isVolume())
                .mapToObj(
                    k ->
                        MathArrays.concatenate(
                            new double[] {k},
                            reservoirs.get(k).shape().ys(),
                            reservoirs.get(k).shape().xs()))
                .toList()));
  }

  /** The parts of a cost-to-go, if it has any. */
  static Optional<RiverParts> of(CostToGo costToGo) {
    return Optional.ofNullable(costToGo.parts().get(KIND)).map(RiverParts.class::cast);
  }

  /** The cuts of {@code S}. */
  CostToGo system() {
    return system;
  }

  /** {@code S} without the rivers, as a cost-to-go on the whole state. */
  CostToGo systemAlone() {
    if (merged.isEmpty()) {
      return system;
    }
    var alone = new RiverParts(stateSize);
    alone.system = system;
    alone.merged = merged;
    alone.floor = floor;
    alone.layout.addAll(layout);
    alone.volumes.putAll(volumes);
    return CostToGo.of(stateSize, alone);
  }

  /** A whole state as the cuts of {@code S} read it. */
  double[] systemState(double[] state) {
    return merged.map(own -> own.merge(inVolumes(state))).orElse(state);
  }

  /** By river, the cuts of its {@code W}. They read volumes, whatever the state holds. */
  List<Cuts> rivers() {
    return rivers;
  }

  /** A copy of a state, in which each reservoir's entry is the volume that it stands for. */
  double[] inVolumes(double[] state) {
    double[] copy = state.clone();
    volumes.forEach((entry, volume) -> copy[entry] = volume.at(state[entry]));
    return copy;
  }

  @Override
  public double at(double[] state) {
    double[] inVolumes = inVolumes(state);
    double penalties =
        IntStream.range(0, rivers.size())
            .mapToDouble(
                r ->
                    Math.max(
                        0,
                        rivers
                            .get(r)
                            .at(
                                IntStream.of(entries.get(r))
                                    .mapToDouble(k -> inVolumes[k])
                                    .toArray())))
            .sum();
    return layout.isEmpty()
        ? Double.NEGATIVE_INFINITY
        : Math.max(floor + penalties, system.at(systemState(state)) + (1 - share) * penalties);
  }

  @Override
  public void attach(FutureCostDraft draft) {
    if (layout.isEmpty()) {
      return;
    }
    int[] state = draft.stateColumns();
    int[] inVolumes = state.clone();
    volumes.forEach(
        (entry, volume) -> inVolumes[entry] = addVolume(draft.stage().lp(), state[entry], volume));
    var penalties = new Terms();
    for (int r = 0; r < rivers.size(); r++) {
      penalties.append(
          draft.addPart(
              rivers.get(r),
              IntStream.of(entries.get(r))
                  .filter(k -> k < state.length)
                  .map(k -> inVolumes[k])
                  .toArray(),
              IntStream.of(entries.get(r))
                  .filter(k -> k >= state.length)
                  .map(k -> k - state.length)
                  .toArray(),
              0),
          1);
    }
    int[] read = merged.map(own -> own.addColumns(draft, inVolumes)).orElse(state);
    int rest =
        draft.addPart(
            system.cuts(), read, IntStream.range(0, stateSize - state.length).toArray(), floor);
    draft.addSum(0, Terms.of(rest, 1).add(penalties, 1 - share));
    if (!rivers.isEmpty()) {
      // The same with θ = 0, where the floor stands in for S.
      draft.addSum(floor, penalties);
    }
  }

  /** A column for the volume that a feature stands for, within the convex hull of their curve. */
  private static int addVolume(ScaledLp lp, int feature, PiecewiseLinear curve) {
    int volume =
        lp.addColumn(
            -ScaledLp.INFINITY, ScaledLp.INFINITY, 0, curve.y(curve.size() - 1) - curve.y(0));
    var total = new Terms();
    Terms asFeature = Terms.of(feature, -1);
    Terms asVolume = Terms.of(volume, -1);
    for (int k = 0; k < curve.size(); k++) {
      int weight = lp.addColumn(0, 1, 0, 1);
      total.append(weight, 1);
      asFeature.append(weight, curve.x(k));
      asVolume.append(weight, curve.y(k));
    }
    lp.addRow(1, total, 1);
    lp.addRow(0, asFeature, 0);
    lp.addRow(0, asVolume, 0);
    return volume;
  }

  @Override
  public Map<String, Cuts> pools() {
    Map<String, Cuts> pools = new LinkedHashMap<>(Map.of(SYSTEM, system.cuts()));
    rivers.forEach(river -> pools.put(RIVER + pools.size(), river));
    return pools;
  }

  /** Only an aggregated stage needs them, since any other has ordinary cuts. */
  @Override
  public List<Cut> planes() {
    return merged.filter(own -> volumes.isEmpty()).stream()
        .flatMap(
            own ->
                IntStream.range(0, system.cuts().size())
                    .mapToObj(system.cuts()::cut)
                    .map(own::substitute))
        .toList();
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    List<Section> fresh =
        pools().entrySet().stream()
            .map(pool -> pool.getValue().since(pool.getKey(), cursor.applyAsInt(pool.getKey())))
            .filter(section -> !section.rows().isEmpty())
            .toList();
    return fresh.isEmpty() || cursor.applyAsInt(SHARE) > 0
        ? fresh
        : Stream.concat(layout.stream(), fresh.stream()).toList();
  }

  @Override
  public void add(Section section) {
    String name = section.name();
    if (!section.rows().stream().flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The section " + name + " holds what is not a finite number.");
    }
    if (name.equals(SYSTEM) || name.startsWith(RIVER)) {
      Cuts cuts =
          name.equals(SYSTEM)
              ? system.cuts()
              : rivers.get(Integer.parseInt(name.substring(RIVER.length())) - 1);
      for (double[] row : section.rows()) {
        if (row.length != cuts.width() + 1) {
          throw new IllegalArgumentException("A cut of " + name + " does not fit its state.");
        }
        cuts.add(Cut.of(row));
      }
    } else if (layout.stream().noneMatch(known -> known.name().equals(name))) {
      layout.add(section);
      if (name.equals(MERGED)) {
        merged = Optional.of(MergedState.of(section.rows(), stateSize));
        system = new CostToGo(merged.get().size(stateSize));
      } else {
        section.rows().forEach(row -> layOut(name, row));
      }
    }
  }

  private void layOut(String section, double[] row) {
    switch (section) {
      case SHARE -> {
        share = row[0];
        floor = row[1];
      }
      case ENTRIES -> {
        entries.add(DoubleStream.of(row).mapToInt(this::entry).toArray());
        rivers.add(new Cuts(row.length));
      }
      case VOLUMES ->
          volumes.put(
              entry(row[0]),
              new PiecewiseLinear(
                  Arrays.copyOfRange(row, 1, 1 + row.length / 2),
                  Arrays.copyOfRange(row, 1 + row.length / 2, row.length)));
      default -> throw new IllegalArgumentException("The parts have no section " + section + ".");
    }
  }

  private int entry(double number) {
    return Objects.checkIndex((int) number, stateSize);
  }

  boolean isMerged() {
    return merged.isPresent();
  }
}
