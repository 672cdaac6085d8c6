package org.forebay.report.words;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Penalty;
import org.forebay.report.result.RecordedYears;
import org.forebay.report.result.Summary;

/** What a simulation says about deficits and penalties, in sentences. */
public final class RiskWords {
  /** From this share of the cost on, a part of it belongs in the headline. */
  private static final double LARGE_SHARE = 0.1;

  private RiskWords() {}

  /**
   * The 95 % interval of a probability that was counted in a simulation, such as "0.00 to 0.37 %".
   * The whole tree has none.
   */
  public static Optional<String> interval(double probability, Summary.Simulation simulation) {
    return simulation.exact()
        ? Optional.empty()
        : Optional.of(interval(probability, simulation.scenarios()));
  }

  private static String interval(double probability, int scenarios) {
    var interval = RiskInterval.of(probability, scenarios);
    return Figures.percent(interval.low()).replace(" %", "")
        + " to "
        + Figures.percent(interval.high());
  }

  /** A probability, with its interval in brackets. */
  public static String risk(double probability, Summary.Simulation simulation) {
    return Figures.percent(probability)
        + interval(probability, simulation).map(range -> " (" + range + ")").orElse("");
  }

  /** The risk of a deficit, unless the case has no demand or the risk is exactly zero. */
  static Optional<String> deficit(MethodResult result) {
    double risk = result.statistics().horizonDeficitRisk();
    if (risk == 0
        && (result.simulation().exact()
            || DoubleStream.of(result.statistics().demandMw()).allMatch(mw -> mw == 0))) {
      return Optional.empty();
    }
    CostSpread costs = result.statistics().costs();
    return Optional.of(
        "The risk of a deficit in any stage is %s%s.%s"
            .formatted(
                Figures.percent(risk),
                interval(risk, result.simulation())
                    .map(range -> ", with a 95 % interval of " + range)
                    .orElse(""),
                costs != null && isLarge(costs.deficit(), result)
                    ? " Deficits are " + part(costs.deficit(), result) + "."
                    : ""));
  }

  /** That penalties are a large part of the cost, if they are, and which is the largest. */
  static Optional<String> penalties(MethodResult result) {
    List<Penalty> all = result.statistics().penalties();
    double total = all.stream().mapToDouble(Penalty::expectedCost).sum();
    return !isLarge(total, result)
        ? Optional.empty()
        : Optional.of(
            "Penalties are %s. The largest is for %s, at %s."
                .formatted(
                    part(total, result),
                    all.get(0).description(),
                    Figures.money(all.get(0).expectedCost(), result.summary().currency())));
  }

  private static boolean isLarge(double part, MethodResult result) {
    return part > 0
        && part >= LARGE_SHARE * result.simulation().size(result.simulation().expectedCost());
  }

  /**
   * A share of a total that income has lowered could be far above 100 %, so the part is then given
   * in money.
   */
  private static String part(double part, MethodResult result) {
    double cost = result.simulation().expectedCost();
    return result.simulation().costScale() > 0
        ? "a large part of the cost, at " + Figures.money(part, result.summary().currency())
        : Math.round(100 * part / cost) + " % of the cost";
  }

  /**
   * A warning if the scenarios lack the record's dry spells, with what the policy does on the
   * record.
   */
  static Optional<String> persistence(MethodResult result) {
    RecordedYears record = result.statistics().recordedYears();
    if (record == null) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Dry spells persist in the record, with a lag-one correlation of %.2f, but this case draws each stage's inflows independently. Its risks and costs may therefore be too low. On the %d recorded years, the policy of %s has a deficit risk of %s (%s) and a mean cost of %s, against %s and %s on the openings.",
            record.persistence(),
            record.years(),
            result.id(),
            Figures.percent(record.deficitRisk()),
            interval(record.deficitRisk(), record.years()),
            Figures.money(record.meanCost(), result.summary().currency()),
            risk(result.statistics().horizonDeficitRisk(), result.simulation()),
            Figures.money(result.simulation().cost().value(), result.summary().currency())));
  }
}
