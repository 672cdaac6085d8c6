package org.forebay.core.policy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.graph.Node;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.model.field.Text;

/**
 * Which entry of a state is what. Cuts, policy files, checkpoints and copy constraints all hold the
 * entries in the order of {@link Part}.
 */
public record StateLayout(
    List<StateFeature> features,
    List<UnitFeature> units,
    List<StateVariable> assets,
    List<InflowLag> lags)
    implements Serializable {
  /** The runs of entries in a state. */
  public enum Part {
    /**
     * Each reservoir's volume, or a function of it. Further functions of some volumes may follow.
     */
    RESERVOIRS,
    /** The commitment of the thermal units that link stages. */
    UNITS,
    /** What the assets' components carry over. */
    ASSETS,
    /** Past inflows. They are known before a stage is solved, so they have no columns. */
    LAGS
  }

  /** The state of a training on these features and units: the case decides the rest. */
  public static StateLayout of(
      Snapshot snapshot, List<StateFeature> features, List<UnitFeature> units) {
    return new StateLayout(
        features, units, snapshot.assets().survey().states(), InflowLag.all(snapshot));
  }

  /** The state of the reference model, with the past that a policy reads. */
  public static StateLayout simulated(Snapshot snapshot, Policy policy) {
    return new StateLayout(
        StateFeature.volumes(snapshot),
        UnitFeature.all(snapshot),
        snapshot.assets().survey().states(),
        policy.lags());
  }

  /** The first entry of a part. */
  public int start(Part part) {
    return switch (part) {
      case RESERVOIRS -> 0;
      case UNITS -> features.size();
      case ASSETS -> features.size() + units.size();
      case LAGS -> features.size() + units.size() + assets.size();
    };
  }

  /** The entry after a part's last. */
  public int end(Part part) {
    return part == Part.LAGS ? size() : start(Part.values()[part.ordinal() + 1]);
  }

  public int size() {
    return start(Part.LAGS) + lags.size();
  }

  /** A copy of one part of a state. */
  public double[] part(double[] state, Part part) {
    return Arrays.copyOfRange(state, start(part), end(part));
  }

  /** Every entry, with its name, unit, range and initial value. */
  public List<StateVariable> variables(Snapshot snapshot) {
    return Stream.of(
            features.stream().map(feature -> feature.variable(snapshot)),
            units.stream().map(unit -> unit.variable(snapshot)),
            assets.stream(),
            lags.stream().map(lag -> lag.variable(snapshot)))
        .flatMap(part -> part)
        .toList();
  }

  /** The state at the start of the study. */
  public double[] initial(Snapshot snapshot) {
    return variables(snapshot).stream().mapToDouble(StateVariable::initial).toArray();
  }

  /**
   * The past inflows before a stage if every earlier flow was at its mean. Empty in a case that
   * fits no model.
   */
  public Optional<double[]> meanPast(Snapshot snapshot, int stage) {
    return snapshot
        .hydrology()
        .process()
        .map(process -> InflowLag.gauges(lags, snapshot).mean(stage, process.record()));
  }

  /** A stage's incremental inflows under an opening, from a state of training. */
  public double[] inflowsM3s(Snapshot snapshot, int stage, int opening, double[] state) {
    return lags.isEmpty()
        ? snapshot.stages().get(stage).openings().flowsM3s(opening)
        : snapshot
            .hydrology()
            .process()
            .orElseThrow()
            .flowsM3s(stage, opening, part(state, Part.LAGS));
  }

  /** The same for a node, whose openings may be its own. */
  public double[] inflowsM3s(Snapshot snapshot, Node node, int opening, double[] state) {
    return lags.isEmpty()
        ? node.stage().openings().flowsM3s(opening)
        : inflowsM3s(snapshot, node.stage().index(), opening, state);
  }

  /** A state in words, entry by entry. Each reservoir is named once. */
  public String describe(Snapshot snapshot, double[] state) {
    List<StateVariable> all = variables(snapshot);
    return IntStream.range(0, state.length)
        .filter(
            k ->
                k >= end(Part.RESERVOIRS)
                    || features.subList(0, k).stream()
                        .noneMatch(other -> other.hydro() == features.get(k).hydro()))
        .mapToObj(
            k -> {
              StateVariable entry = all.get(k);
              return String.join(
                      " ",
                      k < end(Part.RESERVOIRS)
                          ? entry.thing().name()
                          : entry.thing().name() + " " + entry.variable(),
                      Text.rounded(state[k]),
                      entry.unit())
                  .strip();
            })
        .collect(Collectors.joining(", "));
  }
}
