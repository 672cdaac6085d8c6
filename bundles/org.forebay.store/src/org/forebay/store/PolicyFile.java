package org.forebay.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.Scales;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.store.PolicyContent.Feature;
import org.forebay.store.PolicyContent.StageCost;

/** A policy as JSON. It names its reservoirs, so it fits any case that has the same ones. */
public final class PolicyFile {
  static final int FORMAT = 5;

  /**
   * A policy that was read for a case.
   *
   * @param sameCase whether every figure of that case is as it was in training
   */
  public record Loaded(Policy policy, String method, boolean sameCase) {}

  private PolicyFile() {}

  /** A policy is written in the earliest format that holds it, which more readers know. */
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
    List<StageCost> stages = new ArrayList<>();
    var scales = new Scales(snapshot);
    for (CostToGo costToGo : policy.costsToGo()) {
      int next = stages.size() + 1;
      stages.add(
          SavedCostToGo.of(
              costToGo,
              next,
              next < snapshot.stages().size() || snapshot.periodicStages() > 0
                  ? scales.floorFrom(next) + 0.0
                  : 0,
              policy.layout().meanPast(snapshot, next).stream()
                  .flatMapToDouble(DoubleStream::of)
                  .boxed()
                  .toList()));
    }
    CutFile.write(
        file,
        new PolicyContent(
            earliestFormat(policy, stages, snapshot),
            method,
            snapshot.name(),
            Fingerprint.of(snapshot),
            new PolicyContent.Calendar(
                snapshot.timeline().start().toString(),
                snapshot.timeline().step().toString(),
                snapshot.timeline().dated()),
            snapshot.currency(),
            features,
            policy.units().stream().map(unit -> named(unit, snapshot)).toList(),
            policy.assets().stream().map(PolicyFile::named).toList(),
            policy.lags().stream().map(lag -> SavedLags.of(lag, snapshot)).toList(),
            stages,
            PolicyContent.checksumOf(stages),
            null));
  }

  private static int earliestFormat(Policy policy, List<StageCost> stages, Snapshot snapshot) {
    if (!policy.lags().stream().allMatch(SavedLags::isNaturalFlow)
        || policy.costsToGo().stream()
            .flatMap(costToGo -> costToGo.parts().values().stream())
            .anyMatch(part -> !part.pools().isEmpty())) {
      return 5;
    }
    if (stages.stream().anyMatch(stage -> !stage.valueFunctions().isEmpty())) {
      return 4;
    }
    if (stages.stream().anyMatch(stage -> stage.byOpening() != null)
        || !policy.assets().isEmpty()
        || policy.features().size() != snapshot.reservoirs().size()) {
      return 3;
    }
    return policy.units().isEmpty()
            && policy.lags().isEmpty()
            && stages.stream().allMatch(stage -> stage.bends().isEmpty() && stage.table() == null)
        ? 1
        : 2;
  }

  private static PolicyContent.AssetState named(StateVariable state) {
    return new PolicyContent.AssetState(
        state.thing().table(), Text.tidy(state.thing().name()), state.variable());
  }

  private static PolicyContent.Unit named(UnitFeature unit, Snapshot snapshot) {
    return new PolicyContent.Unit(
        snapshot.thermals().get(unit.unit()).name(),
        unit.kind().name().toLowerCase(Locale.ROOT),
        unit.stages());
  }

  /**
   * Reads a policy, and refuses one whose stages, season, currency or reservoirs are not the
   * case's.
   */
  public static Loaded read(Path file, Snapshot snapshot) throws InvalidInputException {
    PolicyContent content = CutFile.read(file);
    List<String> faults = new ArrayList<>();
    var context = new PolicyContext(content, file);
    context.calendarFault(snapshot.timeline()).ifPresent(faults::add);
    context.currencyFault(snapshot.currency()).ifPresent(faults::add);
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
    // A reservoir may have a stored head besides its volume.
    if (features.stream()
            .map(feature -> List.of(feature.hydro(), feature.isVolume() ? 0 : 1))
            .distinct()
            .count()
        < features.size()) {
      faults.add("the file is damaged: a reservoir is listed twice.");
    }
    snapshot.reservoirs().stream()
        .map(HydroPlant::name)
        .filter(
            name -> content.features().stream().noneMatch(feature -> isSame(feature.hydro(), name)))
        .forEach(
            name ->
                faults.add(
                    "the case has the reservoir \"" + name + "\", but the policy does not."));
    Policy policy =
        Policy.empty(
            new StateLayout(
                features,
                units(content, snapshot, faults),
                assets(content, snapshot, faults),
                SavedLags.read(content.lags(), snapshot, faults)),
            content.stages().size());
    List<StateVariable> gridded =
        new StateLayout(features, List.of(), policy.assets(), List.of()).variables(snapshot);
    for (int t = 0; t < content.stages().size() && faults.isEmpty(); t++) {
      SavedCostToGo.restore(content.stages().get(t), policy.costsToGo().get(t), features, gridded)
          .ifPresent(faults::add);
    }
    Long checksum = content.checksum();
    if (faults.isEmpty()
        && checksum != null
        && checksum != PolicyContent.checksumOf(content.stages())) {
      faults.add("the file is damaged: its numbers do not match its checksum.");
    }
    InvalidInputException.check(
        faults.stream().distinct().map(fault -> Problem.error(file.toString(), fault)).toList());
    return new Loaded(
        policy, content.method(), content.fingerprint().equals(Fingerprint.of(snapshot)));
  }

  private static List<UnitFeature> units(
      PolicyContent content, Snapshot snapshot, List<String> faults) {
    List<UnitFeature> units = new ArrayList<>();
    for (PolicyContent.Unit unit : content.units()) {
      UnitFeature.all(snapshot).stream()
          .filter(own -> named(own, snapshot).equals(unit))
          .findFirst()
          .ifPresentOrElse(
              units::add,
              () ->
                  faults.add(
                      "the policy has a start-up cost or minimum times for \""
                          + unit.thermal()
                          + "\" that the case does not."));
    }
    if (Set.copyOf(units).size() < units.size()) {
      faults.add("the file is damaged: a unit's state is listed twice.");
    }
    return units;
  }

  private static List<StateVariable> assets(
      PolicyContent content, Snapshot snapshot, List<String> faults) {
    List<StateVariable> known = snapshot.assets().survey().states();
    List<StateVariable> states = new ArrayList<>();
    for (PolicyContent.AssetState saved : content.assets()) {
      known.stream()
          .filter(own -> named(own).equals(saved))
          .findFirst()
          .ifPresentOrElse(
              states::add,
              () ->
                  faults.add(
                      "the policy has the state %s of %s[%s], but the case does not."
                          .formatted(saved.variable(), saved.table(), saved.name())));
    }
    if (Set.copyOf(states).size() < states.size()) {
      faults.add("the file is damaged: an asset's state is listed twice.");
    }
    // A deck's policy from release 1.1 knows no advance orders, and must still open.
    known.stream()
        .filter(own -> !states.contains(own) && !own.thing().table().equals(Assets.ADVANCE_ORDERS))
        .forEach(
            own ->
                faults.add(
                    "the case has the state %s of %s[%s], but the policy does not."
                        .formatted(own.variable(), own.thing().table(), own.thing().name())));
    return states;
  }

  /** An accent may be spelled as one character or as two. */
  private static boolean isSame(String first, String second) {
    return Text.tidy(first).equals(Text.tidy(second));
  }

  static boolean rises(double[] axis) {
    return axis.length > 1 && IntStream.range(1, axis.length).allMatch(k -> axis[k] > axis[k - 1]);
  }

  private static Optional<StateFeature> fit(
      Feature feature, Snapshot snapshot, List<String> faults) {
    String name = "\"" + feature.hydro() + "\"";
    Optional<HydroPlant> plant =
        snapshot.reservoirs().stream()
            .filter(reservoir -> isSame(reservoir.name(), feature.hydro()))
            .findFirst();
    double[] volumes = feature.volumesHm3();
    if (plant.isEmpty()) {
      faults.add("the policy has the reservoir " + name + ", but the case does not.");
    } else if (!rises(volumes)
        || volumes.length != feature.values().length
        || !DoubleStream.of(feature.values()).allMatch(Double::isFinite)) {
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
