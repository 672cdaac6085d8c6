package org.forebay.core.policy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A view of the multicuts of a {@link CostToGo}.
 *
 * @deprecated They are a {@link ValueFunction} of the kind "multicut".
 */
@Deprecated(since = "1.3")
public final class OpeningCuts {
  public static final int SLOTS = 512;
  private static final String KIND = "multicut";

  /**
   * What was added since some moment and is still kept.
   *
   * @param count how many states had been cut at by its end
   * @param probabilities of the openings in training
   * @param latest for each state, a cut for each opening
   */
  public record Update(int count, double[] probabilities, List<List<Cut>> latest)
      implements Serializable {}

  private Optional<FutureCost> owner;

  public OpeningCuts() {
    owner = Optional.empty();
  }

  OpeningCuts(FutureCost owner) {
    this.owner = Optional.of(owner);
  }

  private Optional<Section> section(String name) {
    return owner.stream()
        .flatMap(own -> own.sections(KIND))
        .filter(section -> section.name().equals(name))
        .findFirst();
  }

  public int count() {
    return section("cuts").map(Section::end).orElse(0);
  }

  public double[] probabilities() {
    return section("probabilities")
        .map(section -> section.rows().get(0).clone())
        .orElse(new double[0]);
  }

  /** A copy of one opening's cuts, by their slots. There must be some. */
  public FutureCost under(int opening) {
    Update all = since(0);
    var copy = new FutureCost(all.latest().get(0).get(0).slopes().length);
    for (int k = 0; k < all.latest().size(); k++) {
      copy.costToGo()
          .cuts()
          .put((all.count() - all.latest().size() + k) % SLOTS, all.latest().get(k).get(opening));
    }
    return copy;
  }

  public void add(List<Cut> cuts, double[] chances) {
    add(new Update(count() + 1, chances, List.of(cuts)));
  }

  public Update since(int known) {
    double[] probabilities = probabilities();
    List<Cut> cuts =
        section("cuts").stream().flatMap(section -> section.rows().stream()).map(Cut::of).toList();
    int states = cuts.size() / Math.max(1, probabilities.length);
    return new Update(
        count(),
        probabilities,
        IntStream.range(Math.max(0, states - (count() - known)), states)
            .mapToObj(
                k ->
                    List.copyOf(
                        cuts.subList(k * probabilities.length, (k + 1) * probabilities.length)))
            .toList());
  }

  public void add(Update update) {
    if (!update.latest().isEmpty()) {
      owner =
          owner.or(
              () -> Optional.of(new FutureCost(update.latest().get(0).get(0).slopes().length)));
      CostToGo costToGo = owner.orElseThrow().costToGo();
      costToGo.add(KIND, new Section("probabilities", 1, List.of(update.probabilities())));
      costToGo.add(
          KIND,
          new Section(
              "cuts",
              update.count(),
              update.latest().stream().flatMap(List::stream).map(Cut::numbers).toList()));
    }
  }

  /** The mean of each opening's highest cut at a state. There must be some. */
  public Cut meanAt(double[] state) {
    Update all = since(0);
    double[] mean = new double[1 + state.length];
    for (int j = 0; j < all.probabilities().length; j++) {
      int opening = j;
      double[] highest =
          all.latest().stream()
              .map(cuts -> cuts.get(opening))
              .max(Comparator.comparingDouble(cut -> cut.at(state)))
              .orElseThrow()
              .numbers();
      Arrays.setAll(mean, k -> mean[k] + all.probabilities()[opening] * highest[k]);
    }
    return Cut.of(mean);
  }

  /** By stage, how many states a policy has them for. */
  public static int[] counts(Policy policy) {
    return policy.stages().stream().mapToInt(future -> future.byOpening().count()).toArray();
  }

  /** By stage, what a copy with some counts lacks. It is empty if that is nothing. */
  public static List<Update> since(Policy policy, int[] known) {
    return Arrays.equals(known, counts(policy))
        ? List.of()
        : IntStream.range(0, known.length)
            .mapToObj(t -> policy.stages().get(t).byOpening().since(known[t]))
            .toList();
  }

  /** Brings a copy of a policy up to date. */
  public static void addTo(Policy policy, List<Update> updates) {
    for (int t = 0; t < updates.size(); t++) {
      policy.stages().get(t).byOpening().add(updates.get(t));
    }
  }

  /** By stage, all that a policy has. It is empty if that is nothing. */
  public static List<Update> all(Policy policy) {
    return since(policy, new int[policy.stages().size()]);
  }
}
