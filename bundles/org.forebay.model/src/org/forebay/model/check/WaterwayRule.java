package org.forebay.model.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.Study;
import org.forebay.model.system.FactorPoint;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Waterway;

/** No loop of waterways and rivers gives more power on the way down than its pumps draw. */
final class WaterwayRule {
  /** A way for water, with the MW that 1 m³/s gains along it. */
  private record Step(Hydro from, Hydro to, double gain, Optional<Waterway> waterway) {}

  private WaterwayRule() {}

  static void check(Findings findings) {
    List<Step> steps = new ArrayList<>();
    for (NamedAsset asset : findings.study.getSystem().getAssets()) {
      if (asset instanceof Waterway way && way.getTo() != null && findings.isWhollySound(way)) {
        if (way.getFrom() == way.getTo()) {
          findings.error(
              way, SystemPackage.Literals.WATERWAY__TO, "from and to are the same plant.");
        } else {
          steps.add(
              new Step(
                  way.getFrom(),
                  way.getTo(),
                  -Plants.orZero(way.getPumpMwPerM3s()),
                  Optional.of(way)));
        }
      }
    }
    List<Hydro> hydros = findings.study.getSystem().getHydros();
    if (steps.isEmpty() || !hydros.stream().allMatch(findings::isWhollySound)) {
      return;
    }
    hydros.stream()
        .filter(hydro -> hydro.getDownstream() != null)
        .forEach(
            hydro ->
                steps.add(
                    new Step(
                        hydro,
                        hydro.getDownstream(),
                        highestFactor(findings.study, hydro),
                        Optional.empty())));
    List<Step> loop = gainingLoop(steps, hydros.size());
    loop.stream()
        .flatMap(step -> step.waterway().stream())
        .max(Comparator.comparingDouble(way -> Plants.orZero(way.getPumpMwPerM3s())))
        .ifPresent(
            pump ->
                findings.error(
                    pump,
                    SystemPackage.Literals.WATERWAY__PUMP_MW_PER_M3S,
                    "the loop %s → %s would make energy from nothing: 1 m³/s gives up to %s MW more than its pumps draw. Raise pump_mw_per_m3s.",
                    loop.stream()
                        .map(step -> step.from().getName())
                        .collect(Collectors.joining(" → ")),
                    loop.get(0).from().getName(),
                    Text.rounded(loop.stream().mapToDouble(Step::gain).sum())));
  }

  /**
   * Bellman and Ford's search. A gain that still grows after as many rounds as plants comes of a
   * loop.
   */
  private static List<Step> gainingLoop(List<Step> steps, int plants) {
    Map<Hydro, Double> gains = new HashMap<>();
    Map<Hydro, Step> arrivals = new HashMap<>();
    Optional<Hydro> raised = Optional.empty();
    for (int round = 0; round <= plants; round++) {
      raised = Optional.empty();
      for (Step step : steps) {
        double gain = gains.getOrDefault(step.from(), 0.0) + step.gain();
        if (gain > gains.getOrDefault(step.to(), 0.0) + 1e-9) {
          gains.put(step.to(), gain);
          arrivals.put(step.to(), step);
          raised = Optional.of(step.to());
        }
      }
      if (raised.isEmpty()) {
        return List.of();
      }
    }
    List<Step> back = new ArrayList<>();
    Step step = arrivals.get(raised.orElseThrow());
    while (!back.contains(step)) {
      back.add(step);
      step = arrivals.get(step.from());
    }
    List<Step> loop = new ArrayList<>(back.subList(back.indexOf(step), back.size()));
    Collections.reverse(loop);
    return loop;
  }

  private static double highestFactor(Study study, Hydro hydro) {
    if (!Plants.generates(hydro)) {
      return 0;
    }
    double scale =
        study.getChanges().stream()
            .filter(
                change ->
                    change.getTarget() == hydro && "production_scale".equals(change.getField()))
            .mapToDouble(change -> Plants.orZero(change.getValue()))
            .reduce(requireNonNullElse(hydro.getProductionScale(), 1.0), Math::max);
    double physical =
        Plants.orZero(hydro.getSpecificProductivity())
            * Plants.head(hydro)
                .map(head -> head.applyAsDouble(hydro.getVolumeMaxHm3(), 0))
                .orElse(0.0);
    return scale
        * hydro.getProduction().stream()
            .mapToDouble(FactorPoint::getFactorMwPerM3s)
            .reduce(Math.max(physical, Plants.orZero(hydro.getFactorMwPerM3s())), Math::max);
  }
}
