package org.forebay.sddp.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.tuning.Tuning;
import org.forebay.inflow.Openings;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Visit;
import org.forebay.sddp.multicut.Multicut;
import org.forebay.sddp.parts.Hybrid;
import org.forebay.sddp.parts.Part;
import org.forebay.sddp.parts.Split;

/**
 * What a training works on. The coordinator and each worker derive it alike.
 *
 * @param valueFunctions the kinds that each node's cost-to-go starts with
 * @param split present if the future cost has a part for each river, or the horizon is hybrid
 * @param openingOrder by node, the order in which its openings are solved
 */
public record TrainingProblem<H extends Hydraulics>(
    TrainingContext context,
    Formulation<H> formulation,
    PolicyGraph graph,
    StateLayout layout,
    Tuning tuning,
    boolean multicut,
    List<String> valueFunctions,
    Optional<Hybrid> hybrid,
    Optional<Split> split,
    List<int[]> openingOrder) {
  public static <H extends Hydraulics> TrainingProblem<H> of(
      TrainingContext context, Formulation<H> formulation, PolicyGraph graph) {
    Snapshot snapshot = context.snapshot();
    StateLayout layout =
        StateLayout.of(
            snapshot,
            formulation.state(snapshot),
            formulation.holdsCommitment() ? UnitFeature.all(snapshot) : List.of());
    Tuning tuning =
        Tuning.of(snapshot, context.settings(), layout, formulation.cutGenerators().size());
    // The mean of multicuts is no risk measure, and their rows have no terms for past inflows.
    boolean multicut =
        (tuning.multicut() || formulation.cutsEachOpening())
            && !context.settings().risk().isAverse()
            && layout.lags().isEmpty()
            && !graph.isCyclic();
    Optional<Hybrid> hybrid = Hybrid.of(snapshot, context.settings());
    return new TrainingProblem<>(
        context,
        formulation,
        graph,
        layout,
        tuning,
        multicut,
        Stream.concat(
                formulation.valueFunctions().stream(),
                Strategies.valueFunction(context.settings()).stream())
            .toList(),
        hybrid,
        Split.of(
            snapshot,
            layout,
            tuning.rivers() && formulation.splitsByRiver()
                ? OptionalDouble.of(tuning.systemShare())
                : OptionalDouble.empty(),
            hybrid),
        graph.nodes().stream()
            .map(node -> OpeningOrder.of(snapshot, node.stage().openings()))
            .toList());
  }

  Snapshot snapshot() {
    return context.snapshot();
  }

  Settings settings() {
    return context.settings();
  }

  /** The forward paths of an iteration. */
  int paths() {
    return settings().forwardPaths(snapshot());
  }

  Node node(int index) {
    return graph.nodes().get(index);
  }

  /** How many steps of a path are by plant, at most. */
  int byPlantSteps() {
    return hybrid.map(Hybrid::byPlantStages).orElse(Integer.MAX_VALUE);
  }

  /**
   * Whether a part weighs its outcomes by its own costs. The sum of parts is then no bound, but
   * neither is anything in a hybrid horizon. The rivers share one problem, and so one set of
   * weights.
   */
  boolean followsOwnRisk(Part<?> part) {
    return hybrid.isPresent() && part.role() != Part.Role.RIVERS;
  }

  boolean isAggregated(Node node) {
    return node.stage().index() >= byPlantSteps();
  }

  /** The formulation, fitted to some paths if there are any. */
  Formulation<H> fittedTo(List<Visit> visits) {
    return visits.isEmpty() ? formulation : formulation.refits().orElseThrow().fit(visits);
  }

  /** The problems that train the parts of a policy's future cost, if it has any. */
  List<Part<?>> parts(Formulation<H> fitted, Policy policy) {
    return split.map(own -> own.parts(fitted, policy)).orElse(List.of());
  }

  Policy emptyPolicy() {
    Policy policy = Policy.empty(layout, graph);
    for (Node node : graph.nodes()) {
      CostToGo costToGo = policy.costsToGo().get(node.index());
      if (node.successors().isEmpty()) {
        continue;
      }
      split.ifPresent(own -> own.addTo(costToGo, node));
      if (isAggregated(node.successors().get(0).to())) {
        continue;
      }
      valueFunctions.forEach(costToGo::part);
      double[] probabilities = probabilities(node.successors());
      if (multicut && probabilities.length > 1) {
        Multicut.addTo(costToGo, probabilities);
      }
    }
    return policy;
  }

  /**
   * An outcome is a successor with one of its openings. These are their probabilities, successor by
   * successor.
   */
  static double[] probabilities(List<Edge> edges) {
    double[] all = new double[0];
    for (Edge edge : edges) {
      Openings openings = edge.to().stage().openings();
      int first = all.length;
      all = Arrays.copyOf(all, first + openings.count());
      for (int opening = 0; opening < openings.count(); opening++) {
        all[first + opening] = edge.probability() * openings.probability(opening);
      }
    }
    return all;
  }
}
