package org.forebay.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Timeline;
import org.forebay.model.check.InvalidInputException;

/**
 * A saved policy's cuts for one date, as planes in what the reservoirs and other stores hold.
 *
 * @param cuts each an intercept, then a slope for each store
 * @param notices what had to be left out or assumed
 */
public record EndCuts(List<Store> stores, List<double[]> cuts, List<String> notices) {

  /** A reservoir, or an asset with a state. */
  public record Store(String table, String name) {}

  /** Reads the cuts that hold after so many stages of another study. */
  public static EndCuts read(ResultFolder folder, Timeline study, int stages, String currency)
      throws InvalidInputException {
    Path file = folder.policy();
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(
          folder.path(),
          "there is no policy here. Give the folder that run or train wrote, or one method's folder of a comparison.");
    }
    PolicyContent policy = CutFile.read(file);
    Long checksum = policy.checksum();
    if (checksum != null && checksum != PolicyContent.checksumOf(policy.stages())) {
      throw new InvalidInputException(
          file, "the file is damaged: its numbers do not match its checksum.");
    }
    List<String> notices = new ArrayList<>();
    var context = new PolicyContext(policy, file);
    Timeline own =
        context
            .timeline(study.step())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file,
                        "the policy does not record its dates. Simulate it into its own folder, or train it again."));
    PolicyContent.StageCost stage = stageAt(policy, own, study, stages, file, notices);
    Optional<String> fault = context.currencyFault(currency).or(() -> fault(policy, stage));
    if (context.currency().isBlank() != currency.isBlank()) {
      notices.add(
          "Only one of this study and the end policy names a currency. Both are taken to be in "
              + context.currency()
              + currency
              + ".");
    }
    if (fault.isPresent()) {
      throw new InvalidInputException(file, fault.get());
    }
    List<double[]> all = stage.cuts().isEmpty() ? planes(policy, stage, file) : stage.cuts();
    List<double[]> straight =
        all.stream()
            .filter(
                cut ->
                    Arrays.stream(cut, cut.length - stage.bends().size(), cut.length)
                        .allMatch(slope -> slope == 0))
            .toList();
    if (straight.size() < all.size()) {
      notices.add(
          "%d of the end policy's %d cuts bend, and are left out. Its value at the end may be too low."
              .formatted(all.size() - straight.size(), all.size()));
    }
    notices.addAll(simplifications(policy, stage));
    List<Store> stores =
        Stream.concat(
                reservoirs(policy).stream().map(name -> new Store(Thing.HYDROS, name)),
                policy.assets().stream()
                    .filter(state -> !isOrder(state))
                    .map(state -> new Store(state.table(), state.name())))
            .toList();
    double[] floor = new double[1 + stores.size()];
    floor[0] = stage.floor();
    return new EndCuts(
        stores,
        Stream.concat(Stream.of(floor), straight.stream().map(cut -> inStores(cut, policy, stage)))
            .toList(),
        notices);
  }

  private static List<String> simplifications(PolicyContent policy, PolicyContent.StageCost stage) {
    List<String> notices = new ArrayList<>();
    if (reservoirs(policy).size() < policy.features().size()) {
      notices.add("The end policy's cuts curve with the head, and are taken as straight lines.");
    }
    if (!policy.lags().isEmpty()) {
      notices.add("The end policy's cuts are taken after mean inflows.");
    }
    if (!stage.valueFunctions().isEmpty()) {
      notices.add(
          stage.cuts().isEmpty()
              ? "The end policy's cuts for this date are those of equivalent reservoirs. Any parts by river are left out."
              : "Only the end policy's ordinary cuts are used, and not its parts by river or other value functions.");
    }
    if (!policy.units().isEmpty()) {
      notices.add(
          "The end policy's cuts are taken with its thermal units in their cheapest states.");
    }
    if (policy.assets().stream().anyMatch(EndCuts::isOrder)) {
      notices.add("The end policy's cuts are taken with the advance orders that cost least.");
    }
    return notices;
  }

  /** The cuts of an aggregated stage, which has no ordinary ones. */
  private static List<double[]> planes(
      PolicyContent policy, PolicyContent.StageCost stage, Path file) throws InvalidInputException {
    List<double[]> planes;
    try {
      planes =
          SavedCostToGo.planes(
              stage,
              policy.features().size()
                  + policy.units().size()
                  + policy.assets().size()
                  + policy.lags().size());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InvalidInputException(
          file,
          "the file is damaged: a value function of stage "
              + stage.stage()
              + " does not fit its kind.");
    }
    if (planes.isEmpty()) {
      throw new InvalidInputException(file, notStraight(policy));
    }
    return planes;
  }

  private static String notStraight(PolicyContent policy) {
    return "the policy of "
        + policy.method()
        + " has no cuts that are straight in the volumes. Use one of another method, such as hull or lifted.";
  }

  private static boolean isOrder(PolicyContent.AssetState state) {
    return state.table().equals(Assets.ADVANCE_ORDERS);
  }

  private static List<String> reservoirs(PolicyContent policy) {
    return policy.features().stream().map(PolicyContent.Feature::hydro).distinct().toList();
  }

  private static PolicyContent.StageCost stageAt(
      PolicyContent policy,
      Timeline own,
      Timeline study,
      int stages,
      Path file,
      List<String> notices)
      throws InvalidInputException {
    if (own.dated() != study.dated()) {
      throw new InvalidInputException(
          file,
          (own.dated()
                  ? "the policy has dates, but this study has no start"
                  : "this study has dates, but the policy's had no start")
              + ". Give both a start.");
    }
    LocalDate end = study.after(stages);
    List<Integer> valued =
        IntStream.range(0, policy.stages().size())
            .filter(
                t ->
                    !policy.stages().get(t).cuts().isEmpty()
                        || policy.stages().get(t).table() != null
                        || !policy.stages().get(t).valueFunctions().isEmpty())
            .boxed()
            .toList();
    if (valued.isEmpty()) {
      throw new InvalidInputException(file, "the policy has no cuts for any date.");
    }
    ToLongFunction<Integer> apart = t -> Math.abs(ChronoUnit.DAYS.between(own.after(t + 1), end));
    int nearest = Collections.min(valued, Comparator.comparingLong(apart));
    if (apart.applyAsLong(nearest) > PolicyContext.MOST_DAYS_APART) {
      throw new InvalidInputException(
          file,
          "this study ends on %s, but the policy has no cuts for that date. Its cuts run from %s to %s, and the nearest are for %s."
              .formatted(
                  end,
                  own.after(valued.get(0) + 1),
                  own.after(valued.get(valued.size() - 1) + 1),
                  own.after(nearest + 1)));
    }
    if (apart.applyAsLong(nearest) > 0) {
      notices.add(
          "This study ends on %s, and takes the end policy's cuts for %s."
              .formatted(end, own.after(nearest + 1)));
    }
    return policy.stages().get(nearest);
  }

  private static Optional<String> fault(PolicyContent policy, PolicyContent.StageCost stage) {
    int width =
        1
            + policy.features().size()
            + policy.units().size()
            + policy.assets().size()
            + policy.lags().size()
            + stage.bends().size();
    if (stage.table() != null
        || policy.features().stream()
            .limit(reservoirs(policy).size())
            .anyMatch(feature -> feature.volumesHm3().length > 2)) {
      return Optional.of(notStraight(policy));
    }
    if (stage.meanPast().size() != policy.lags().size()) {
      return Optional.of(
          "the policy depends on past inflows, and does not record their means. Train it again.");
    }
    boolean sound =
        stage.cuts().stream()
                .allMatch(
                    cut -> cut.length == width && DoubleStream.of(cut).allMatch(Double::isFinite))
            && policy.features().stream()
                .allMatch(
                    feature ->
                        PolicyFile.rises(feature.volumesHm3())
                            && feature.values().length == feature.volumesHm3().length);
    return sound
        ? Optional.empty()
        : Optional.of(
            "the file is damaged: a cut of stage " + stage.stage() + " does not fit its state.");
  }

  /** A cut without the parts of the state that are no stores, which go into its intercept. */
  private static double[] inStores(
      double[] cut, PolicyContent policy, PolicyContent.StageCost stage) {
    List<String> reservoirs = reservoirs(policy);
    double[] plane = new double[1 + reservoirs.size() + policy.assets().size()];
    plane[0] = cut[0];
    int from = 1;
    int to = 1 + reservoirs.size();
    for (PolicyContent.Feature feature : policy.features()) {
      // The chord, moved so that it has the feature's mean.
      var shape = new PiecewiseLinear(feature.volumesHm3(), feature.values());
      int last = shape.size() - 1;
      double range = shape.x(last) - shape.x(0);
      double rate = (shape.y(last) - shape.y(0)) / range;
      double lift =
          last == 1
              ? 0
              : shape.integral(shape.x(0), shape.x(last)) / range
                  - (shape.y(0) + shape.y(last)) / 2;
      plane[0] += cut[from] * (shape.y(0) + lift - rate * shape.x(0));
      plane[1 + reservoirs.indexOf(feature.hydro())] += cut[from++] * rate;
    }
    for (int k = 0; k < policy.units().size(); k++) {
      plane[0] += Math.min(0, cut[from++]);
    }
    for (PolicyContent.AssetState state : policy.assets()) {
      if (isOrder(state)) {
        plane[0] += Math.min(0, cut[from++]);
      } else {
        plane[to++] = cut[from++];
      }
    }
    for (double mean : stage.meanPast()) {
      plane[0] += cut[from++] * mean;
    }
    return Arrays.copyOf(plane, to);
  }
}
