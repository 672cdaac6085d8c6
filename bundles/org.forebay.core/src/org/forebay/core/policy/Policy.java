package org.forebay.core.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.field.Text;

/**
 * A rule for operating a system: minimise a stage's cost plus the future cost that it leaves. Its
 * state is the features, then the units' states, then the past inflows.
 *
 * @param stages for each stage, the cost of those after it; the last has none
 */
public record Policy(
    List<StateFeature> features,
    List<FutureCost> stages,
    List<UnitFeature> units,
    List<InflowLag> lags) {
  /** A policy that looks at the reservoirs alone. */
  public Policy(List<StateFeature> features, List<FutureCost> stages) {
    this(features, stages, List.of(), List.of());
  }

  /** A policy without cuts, to be trained. */
  public static Policy empty(List<StateFeature> features, int stageCount) {
    return empty(features, List.of(), List.of(), stageCount);
  }

  /** A policy without cuts, to be trained. */
  public static Policy empty(
      List<StateFeature> features, List<UnitFeature> units, List<InflowLag> lags, int stageCount) {
    int size = features.size() + units.size() + lags.size();
    return new Policy(
        List.copyOf(features),
        Stream.generate(() -> new FutureCost(size)).limit(stageCount).toList(),
        List.copyOf(units),
        List.copyOf(lags));
  }

  /** The state at the start of the study. */
  public double[] initialState(Snapshot snapshot) {
    return Stream.of(
            features.stream()
                .mapToDouble(
                    feature ->
                        feature
                            .shape()
                            .at(snapshot.hydros().get(feature.hydro()).volumeInitialHm3())),
            units.stream().mapToDouble(unit -> unit.initial(snapshot)),
            lags.stream().mapToDouble(lag -> lag.initial(snapshot)))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  /** A stage's incremental inflows under an opening, from a state of training. */
  public double[] inflowsM3s(Snapshot snapshot, int stage, int opening, double[] state) {
    return lags.isEmpty()
        ? snapshot.stages().get(stage).openings().flowsM3s(opening)
        : snapshot
            .hydrology()
            .par()
            .orElseThrow()
            .flowsM3s(
                stage,
                opening,
                Arrays.copyOfRange(state, state.length - lags.size(), state.length));
  }

  /** A state in words, part by part. */
  public String describe(Snapshot snapshot, double[] state) {
    List<String> names =
        Stream.of(
                features.stream()
                    .map(
                        feature ->
                            snapshot.hydros().get(feature.hydro()).name()
                                + (feature.isVolume() ? " %s hm³" : " %s MWh")),
                units.stream()
                    .map(
                        unit ->
                            snapshot.thermals().get(unit.unit()).name()
                                + " "
                                + unit.kind().name().toLowerCase(Locale.ROOT)
                                + " %s"),
                lags.stream()
                    .map(
                        lag ->
                            snapshot.hydros().get(lag.hydro()).name()
                                + " lag "
                                + lag.lag()
                                + " %s m³/s"))
            .flatMap(part -> part)
            .toList();
    return IntStream.range(0, state.length)
        .mapToObj(k -> names.get(k).replace("%s", Text.rounded(state[k])))
        .collect(Collectors.joining(", "));
  }
}
