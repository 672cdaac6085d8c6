package org.forebay.sddp.parts;

import java.util.Optional;
import java.util.function.Function;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.sddp.Formulation;

/**
 * The problem of the system's part, by plant or in equivalent reservoirs.
 *
 * @param whole the policy that its cuts belong to
 */
record SystemPart<H extends Hydraulics>(
    Role role, PartCase own, Formulation<H> formulation, Policy policy, Policy whole)
    implements Part<H> {
  static <H extends Hydraulics> SystemPart<H> byPlant(
      PartCase own, Formulation<H> formulation, Policy whole) {
    return new SystemPart<>(
        Role.SYSTEM,
        own,
        formulation,
        view(whole, whole.layout(), parts -> Optional.of(parts.systemAlone())),
        whole);
  }

  static <H extends Hydraulics> SystemPart<H> aggregated(
      PartCase own, Formulation<H> formulation, Policy whole, StateLayout merged) {
    return new SystemPart<>(
        Role.AGGREGATED,
        own,
        formulation,
        view(
            whole,
            merged,
            parts -> Optional.of(parts).filter(RiverParts::isMerged).map(RiverParts::system)),
        whole);
  }

  private static Policy view(
      Policy whole, StateLayout layout, Function<RiverParts, Optional<CostToGo>> own) {
    return new Policy(
        layout,
        whole.costsToGo().stream()
            .map(
                costToGo ->
                    RiverParts.of(costToGo)
                        .flatMap(own)
                        .orElseGet(() -> new CostToGo(layout.size())))
            .toList());
  }

  @Override
  public Snapshot snapshot() {
    return own.snapshot();
  }

  @Override
  public Stage stage(Stage stage) {
    return own.stages().apply(stage);
  }

  @Override
  public double[] state(int node, double[] state) {
    return RiverParts.of(whole.costsToGo().get(node)).orElseThrow().systemState(state);
  }
}
