package org.forebay.report.files;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/** A policy as JSON. It names its reservoirs, so it fits any case that has the same ones. */
public final class PolicyFile {
  private static final int FORMAT = 1;

  /**
   * A policy that was read for a case.
   *
   * @param sameCase whether every figure of that case is as it was in training
   */
  public record Loaded(Policy policy, String method, boolean sameCase) {}

  /** Each cut is its intercept, then one slope for each feature. */
  private record Content(
      int format,
      @JsonSetter(nulls = Nulls.FAIL) String method,
      @JsonProperty("case") @JsonSetter(nulls = Nulls.FAIL) String caseName,
      @JsonSetter(nulls = Nulls.FAIL) String fingerprint,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<Feature> features,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<StageCuts> stages) {}

  private record Feature(
      @JsonSetter(nulls = Nulls.FAIL) String hydro,
      @JsonSetter(nulls = Nulls.FAIL) double[] volumesHm3,
      @JsonSetter(nulls = Nulls.FAIL) double[] values) {}

  private record StageCuts(
      int stage, @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<double[]> cuts) {}

  private PolicyFile() {}

  public static void write(Path file, Snapshot snapshot, String method, Policy policy)
      throws IOException {
    List<Feature> features =
        policy.features().stream()
            .map(
                feature ->
                    new Feature(
                        snapshot.hydros().get(feature.hydro()).name(),
                        feature.shape().xs(),
                        feature.shape().ys()))
            .toList();
    List<StageCuts> stages = new ArrayList<>();
    for (FutureCost future : policy.stages()) {
      stages.add(
          new StageCuts(
              stages.size() + 1,
              IntStream.range(0, future.size())
                  .mapToObj(future::cut)
                  .map(
                      cut ->
                          DoubleStream.concat(
                                  DoubleStream.of(cut.intercept()), DoubleStream.of(cut.slopes()))
                              .toArray())
                  .toList()));
    }
    Json.write(
        file,
        new Content(FORMAT, method, snapshot.name(), Fingerprint.of(snapshot), features, stages));
  }

  /** Reads a policy, and refuses one whose stages or reservoirs are not the case's. */
  public static Loaded read(Path file, Snapshot snapshot) throws InvalidInputException {
    Json.requireFormat(file, FORMAT);
    Content content = Json.read(file, Content.class);
    List<String> faults = new ArrayList<>();
    if (content.stages().size() != snapshot.stages().size()) {
      faults.add(
          "the policy has "
              + content.stages().size()
              + " stages, but the case has "
              + snapshot.stages().size()
              + ".");
    }
    List<StateFeature> features = new ArrayList<>();
    content.features().forEach(feature -> fit(feature, snapshot, faults).ifPresent(features::add));
    snapshot.reservoirs().stream()
        .map(HydroPlant::name)
        .filter(
            name -> content.features().stream().noneMatch(feature -> feature.hydro().equals(name)))
        .forEach(
            name ->
                faults.add(
                    "the case has the reservoir \"" + name + "\", but the policy does not."));
    Policy policy = Policy.empty(features, content.stages().size());
    for (int t = 0; t < content.stages().size() && faults.isEmpty(); t++) {
      for (double[] cut : content.stages().get(t).cuts()) {
        if (cut.length == features.size() + 1 && DoubleStream.of(cut).allMatch(Double::isFinite)) {
          policy.stages().get(t).add(new Cut(cut[0], Arrays.copyOfRange(cut, 1, cut.length)));
        } else {
          faults.add(
              "the file is damaged: a cut of stage "
                  + (t + 1)
                  + " does not hold "
                  + (features.size() + 1)
                  + " finite numbers.");
        }
      }
    }
    InvalidInputException.check(
        faults.stream().distinct().map(fault -> Problem.error(file.toString(), fault)).toList());
    return new Loaded(
        policy, content.method(), content.fingerprint().equals(Fingerprint.of(snapshot)));
  }

  private static Optional<StateFeature> fit(
      Feature feature, Snapshot snapshot, List<String> faults) {
    String name = "\"" + feature.hydro() + "\"";
    Optional<HydroPlant> plant =
        snapshot.reservoirs().stream()
            .filter(reservoir -> reservoir.name().equals(feature.hydro()))
            .findFirst();
    double[] volumes = feature.volumesHm3();
    if (plant.isEmpty()) {
      faults.add("the policy has the reservoir " + name + ", but the case does not.");
    } else if (volumes.length < 2
        || volumes.length != feature.values().length
        || !DoubleStream.of(feature.values()).allMatch(Double::isFinite)
        || !IntStream.range(1, volumes.length).allMatch(k -> volumes[k] > volumes[k - 1])) {
      faults.add(
          "the file is damaged: the breakpoints of "
              + name
              + " do not rise or do not match their values.");
    } else if (volumes[0] != plant.get().volumeMinHm3()
        || volumes[volumes.length - 1] != plant.get().volumeMaxHm3()) {
      faults.add(
          "the policy has %s between %s and %s hm³, but the case has other volume limits."
              .formatted(name, Text.number(volumes[0]), Text.number(volumes[volumes.length - 1])));
    } else if (volumes.length > 2 && plant.get().grid().isEmpty()) {
      faults.add("the policy needs a variable head at " + name + ", but the case fixes it.");
    } else {
      return Optional.of(
          new StateFeature(plant.get().index(), new PiecewiseLinear(volumes, feature.values())));
    }
    return Optional.empty();
  }
}
