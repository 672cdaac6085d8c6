package org.forebay.sddp.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.io.SettingName;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.tuning.Tuning;
import org.forebay.extension.Catalog;
import org.forebay.sddp.Aggregation;

/**
 * A horizon that is trained by plant in its first stages, and in equivalent reservoirs after them.
 *
 * @param byPlantStages at least 1, since the first stage's prices are those of the plants
 * @param sharedStages the length of a year if the post-study years share their cuts, and else 0
 */
public record Hybrid(Aggregation aggregation, int byPlantStages, int sharedStages) {
  /** The extension point of the aggregations. */
  private static final String POINT = "org.forebay.sddp.aggregations";

  /** The stages that the settings leave by plant, if they aggregate any. */
  private static OptionalInt asked(Snapshot snapshot, Settings settings) {
    return settings.aggregates(snapshot.stages().size())
        ? OptionalInt.of(Math.max(1, settings.aggregateFrom().orElseThrow() - 1))
        : OptionalInt.empty();
  }

  /** Why the horizon that the settings ask for cannot be trained, if it cannot. */
  public static Optional<String> refusal(Snapshot snapshot, Settings settings) {
    OptionalInt byPlant = asked(snapshot, settings);
    int beforeCycle = snapshot.stages().size() - snapshot.periodicStages();
    if (byPlant.isEmpty()) {
      return Optional.empty();
    }
    if (Catalog.read(POINT, Aggregation.class).entries().isEmpty()) {
      return Optional.of(
          "no installed bundle merges plants into equivalent reservoirs. Set %s to never."
              .formatted(SettingName.AGGREGATE_FROM.mention()));
    }
    return byPlant.getAsInt() <= beforeCycle
        ? Optional.empty()
        : Optional.of(
            "the periodic stages begin with stage %d, and must be all by plant or all aggregated. Change %s."
                .formatted(beforeCycle + 1, SettingName.AGGREGATE_FROM.mention()));
  }

  /** There is none if every stage is trained by plant. */
  public static Optional<Hybrid> of(Snapshot snapshot, Settings settings) {
    refusal(snapshot, settings)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return asked(snapshot, settings).stream()
        .mapToObj(
            byPlant ->
                new Hybrid(
                    Catalog.read(POINT, Aggregation.class).entries().get(0).create(),
                    byPlant,
                    sharedStages(snapshot, byPlant)))
        .findFirst();
  }

  private static int sharedStages(Snapshot snapshot, int byPlant) {
    int year = snapshot.timeline().stagesAYear();
    int first = snapshot.studyStages().size();
    List<Stage> stages = snapshot.stages();
    boolean shares =
        !Tuning.hasSmallTree(snapshot)
            && byPlant <= first
            && snapshot.postStudyStages() > year
            && snapshot.postStudyStages() % year == 0
            && snapshot.assets().rows(Assets.END_VALUES).isEmpty()
            && IntStream.range(first + year, stages.size())
                .allMatch(t -> haveSameDemand(stages.get(t), stages.get(t - year)));
    return shares ? year : 0;
  }

  private static boolean haveSameDemand(Stage one, Stage other) {
    return IntStream.range(0, one.blocks().size())
        .allMatch(
            b -> Arrays.equals(one.blocks().get(b).demandMw(), other.blocks().get(b).demandMw()));
  }

  /**
   * The graph to train on, with a node for each stage. Where the post-study years share their cuts,
   * the first of them is a cycle and the others are never reached. The cycle's last edge is
   * discounted so that its laps together weigh as much as all the post-study years.
   */
  public PolicyGraph graph(Snapshot snapshot) {
    if (sharedStages == 0) {
      return PolicyGraph.of(snapshot);
    }
    var builder = new PolicyGraph.Builder();
    List<Node> nodes = snapshot.stages().stream().map(builder::add).toList();
    int first = snapshot.studyStages().size();
    int last = first + sharedStages - 1;
    builder.root(nodes.get(0), 1);
    for (int t = 0; t < last; t++) {
      builder.connect(nodes.get(t), nodes.get(t + 1), 1, snapshot.discountFactor());
    }
    double years =
        IntStream.range(0, snapshot.postStudyStages() / sharedStages)
            .mapToDouble(year -> snapshot.discount(year * sharedStages))
            .sum();
    double closing = (1 - 1 / years) / snapshot.discount(sharedStages - 1);
    return builder.connect(nodes.get(last), nodes.get(first), 1, closing).build();
  }

  /**
   * The most steps of a path. It goes once round the shared year, and into its first stage again.
   */
  public int mostSteps(Snapshot snapshot) {
    return sharedStages == 0 ? Integer.MAX_VALUE : snapshot.studyStages().size() + sharedStages + 1;
  }

  /** Whether the stage after a node is aggregated. */
  public boolean precedesAggregated(Node node) {
    return node.stage().index() + 1 >= byPlantStages;
  }

  /** A sentence for the results. */
  public String note(Snapshot snapshot) {
    int count = aggregation.storedMwhPerHm3(snapshot).length;
    return "From stage %d on, training merges the plants into %d equivalent reservoir%s%s. Every stage is simulated by plant."
        .formatted(
            byPlantStages + 1,
            count,
            count == 1 ? "" : "s",
            sharedStages == 0 ? "" : ", and the post-study years share their cuts");
  }
}
