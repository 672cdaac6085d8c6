package org.forebay.format.newave;

import java.util.Optional;
import org.forebay.core.snapshot.Stage;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.Penalties;

/** The penalties of penalid.dat, for each hm³. */
final class WaterPrices {
  static final String OUTFLOW_MIN = "VAZMIN";
  static final String TURBINE_MIN = "TURBMN";
  static final String FLOOR = "VOLMIN";

  /** Gives a price to the water of a plant with no turbine at or below it. */
  private static final double LEAST_PRODUCTIVITY = 0.01;

  private final CaseDraft draft;
  private final Deck deck;
  private final String file;

  WaterPrices(CaseDraft draft) {
    this.draft = draft;
    deck = draft.deck;
    file = deck.folder.spelled("penalid.dat");
  }

  /**
   * Whether a limit's price differs from that of the plant's minimum outflow, which its row holds.
   */
  boolean isOwn(String key, DeckPlant plant) {
    Optional<Penalties.Price> price = deck.penalties.of(key, plant.ree);
    return price.isPresent() && !price.equals(deck.penalties.of(OUTFLOW_MIN, plant.ree));
  }

  /** At the mean productivity of the plants in service, as in NEWAVE. */
  double softLimit(String key, DeckPlant plant) {
    return costPerHm3(key, plant, meanProductivity());
  }

  /** What the second tier of VAZMIN costs beyond the first, or 0 if it is not more expensive. */
  double secondTierSurcharge(DeckPlant plant) {
    return deck.penalties
        .secondTierOf(OUTFLOW_MIN, plant.ree)
        .map(
            price -> Math.max(0, perHm3(price, meanProductivity()) - softLimit(OUTFLOW_MIN, plant)))
        .orElse(0.0);
  }

  private double meanProductivity() {
    return deck.hydros.values().stream()
        .filter(each -> each.isReady(deck.general.start()))
        .mapToDouble(each -> each.productivity(deck.general.start()))
        .average()
        .orElseThrow();
  }

  /**
   * At the productivity of the best cascade when it is full, so that it comes before any
   * generation.
   */
  double withdrawal(DeckPlant plant) {
    return costPerHm3(
        "DESVIO",
        plant,
        deck.hydros.values().stream()
            .mapToDouble(
                top ->
                    deck.downward(top)
                        .filter(each -> each.isReady(deck.general.start()))
                        .mapToDouble(each -> each.fullProductivity(deck.general.start()))
                        .sum())
            .max()
            .orElseThrow());
  }

  private double costPerHm3(String key, DeckPlant plant, double productivity) {
    Optional<Penalties.Price> price = deck.penalties.of(key, plant.ree);
    if (price.isEmpty()) {
      deck.notes.add(
          file,
          "where VAZMIN or DESVIO has no penalty, the highest deficit cost stands in",
          plant.name);
    }
    return perHm3(price.orElse(new Penalties.Price(draft.dearestDeficit(), 0)), productivity);
  }

  private static double perHm3(Penalties.Price price, double productivity) {
    return price.perHm3() > 0
        ? price.perHm3()
        : Math.ceil(
            Math.max(LEAST_PRODUCTIVITY, productivity) / Stage.HM3_PER_M3S_HOUR * price.perMwh());
  }
}
