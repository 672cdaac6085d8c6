package org.forebay.format.newave;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.DeckPlant.Dated;
import org.forebay.format.newave.deck.Limit;
import org.forebay.format.newave.deck.Notes;
import org.forebay.format.newave.deck.Penalties;
import org.forebay.format.newave.deck.StorageCurve;
import org.forebay.format.newave.deck.Switch;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Per;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Term;

/** Adds the deck's limits as constraints, whose values over time are changes. */
final class LimitImport {
  /**
   * A hard limit costs this many times the most expensive deficit, so that it also comes before the
   * soft limits of a plant with a low head.
   */
  private static final double HARD = 10;

  private static final double NO_LEAST = Limit.Span.FREE.least();
  private static final double NO_MOST = Limit.Span.FREE.most();

  private final CaseDraft draft;
  private final Deck deck;
  private final Cascades cascades;

  private LimitImport(CaseDraft draft, Cascades cascades) {
    this.draft = draft;
    this.cascades = cascades;
    deck = draft.deck;
  }

  static void addTo(CaseDraft draft, Cascades cascades) {
    var own = new LimitImport(draft, cascades);
    draft.deck.operation.limits.forEach(own::add);
    draft.deck.operation.curves.forEach(own::add);
    cascades.plants().forEach(own::addWaterLimits);
  }

  private static String file(String place) {
    return place.replaceFirst(", line \\d+$", "");
  }

  private static Constraint constraint(Per per, double penalty) {
    Constraint constraint = SystemFactory.eINSTANCE.createConstraint();
    constraint.setPer(per);
    constraint.setPenalty(CaseDraft.tidy(penalty));
    return constraint;
  }

  private static void addTerm(
      Constraint constraint, Asset thing, String variable, double coefficient) {
    Term term = SystemFactory.eINSTANCE.createTerm();
    term.setTarget(thing);
    term.setVariable(variable);
    term.setCoefficient(CaseDraft.tidy(coefficient));
    constraint.getTerms().add(term);
  }

  private Optional<? extends Asset> thing(Limit.Part part) {
    return switch (part.source()) {
      case HYDRO -> Optional.ofNullable(draft.hydros.get(part.code()));
      case THERMAL -> Optional.ofNullable(draft.thermals.get(part.code()));
      case INTERCHANGE -> draft.link(part.code(), part.to());
    };
  }

  private Stream<Limit.Span> spans(Limit limit, YearMonth month) {
    return IntStream.range(0, deck.blocks.count()).mapToObj(b -> limit.at(month, b));
  }

  private void add(Limit limit) {
    if (draft.months.stream()
        .flatMap(month -> spans(limit, month))
        .allMatch(span -> span.least() == NO_LEAST && span.most() == NO_MOST)) {
      if (limit.kind() != Limit.Kind.MINIMUM_INTERCHANGE) {
        deck.notes.add(
            file(limit.place()),
            "limits without a value in any month of the study are left out",
            limit.name());
      }
      return;
    }
    List<Limit.Part> parts =
        limit.parts().stream()
            .filter(part -> part.coefficient() != 0 && thing(part).isPresent())
            .toList();
    if (parts.size() < limit.parts().size()) {
      deck.notes.add(
          file(limit.place()),
          parts.isEmpty()
              ? "limits on nothing that is in the study are left out"
              : "the terms of plants and interchanges that are not in the study are left out",
          limit.name());
    }
    if (parts.isEmpty()) {
      return;
    }
    Constraint constraint = constraint(Per.BLOCK, penalty(limit, parts));
    parts.forEach(
        part ->
            addTerm(
                constraint,
                thing(part).orElseThrow(),
                part.source() == Limit.Source.INTERCHANGE ? "flow_mw" : "generation_mw",
                part.coefficient()));
    draft.add(constraint, limit.name(), limit.place());
    draft.varyByBlock(constraint, "min", NO_LEAST, (month, b) -> limit.at(month, b).least());
    draft.varyByBlock(constraint, "max", NO_MOST, (month, b) -> limit.at(month, b).most());
    if (draft.study.getPostStudyStages() != null
        && limit.kind() != Limit.Kind.MINIMUM_INTERCHANGE
        && changesAfterTheStudy(limit)) {
      deck.notes.add(
          file(limit.place()),
          "after the study these repeat their last year, where the file has other values",
          limit.name());
    }
  }

  private boolean changesAfterTheStudy(Limit limit) {
    Function<YearMonth, List<Double>> values =
        month -> spans(limit, month).flatMap(span -> Stream.of(span.least(), span.most())).toList();
    return draft.months.stream()
        .skip(draft.months.size() - 12L)
        .anyMatch(month -> !values.apply(month).equals(values.apply(month.plusYears(1))));
  }

  /** The cost of one MW for an hour. */
  private double penalty(Limit limit, List<Limit.Part> parts) {
    Limit.Part first = parts.get(0);
    int ree =
        parts.stream()
            .filter(part -> part.source() == Limit.Source.HYDRO)
            .findFirst()
            .map(part -> requireNonNull(deck.hydros.get(part.code())).ree)
            .orElse(0);
    double hard =
        HARD
            * draft.dearestDeficit()
            / Math.min(
                1,
                parts.stream()
                    .mapToDouble(part -> Math.abs(part.coefficient()))
                    .min()
                    .orElseThrow());
    return switch (limit.kind()) {
      case JOINT_INTERCHANGE -> hard;
      case ELECTRICAL -> price("ELETRI", ree).orElse(hard);
      case MINIMUM_GENERATION -> price("GHMIN", ree).orElseGet(() -> standIn(limit.name()));
      case MINIMUM_INTERCHANGE ->
          price("INTMIN", first.code()).orElseGet(() -> standIn(limit.name()));
    };
  }

  private Optional<Double> price(String key, int ree) {
    return deck.penalties.of(key, ree).map(Penalties.Price::perMwh).filter(price -> price > 0);
  }

  private double standIn(String name) {
    deck.notes.add(
        deck.folder.spelled("penalid.dat"),
        "these minimums have no penalty per MWh, so the highest deficit cost stands in",
        name);
    return draft.dearestDeficit();
  }

  /** The sum is in MW-month and includes the dead volumes, which the minimum therefore does too. */
  private void add(StorageCurve curve) {
    String file = file(curve.place());
    if (draft.months.stream().allMatch(month -> curve.share(month) <= 0)) {
      return;
    }
    Map<Hydro, Double> factors = new LinkedHashMap<>();
    double usefulMwMonth = 0;
    for (DeckPlant plant : deck.reservoirs(curve.ree()).toList()) {
      double factor = deck.mwMonthPerHm3(plant, full -> 1);
      Optional<Hydro> reservoir =
          cascades
              .real(plant)
              .map(real -> draft.hydros.get(real.code))
              .filter(hydro -> factor > 0 && hydro.getVolumeMaxHm3() > hydro.getVolumeMinHm3());
      if (reservoir.isPresent()) {
        factors.merge(reservoir.get(), factor, Double::sum);
        usefulMwMonth += factor * (plant.data.maxHm3 - plant.data.minHm3);
      }
    }
    if (factors.isEmpty()) {
      deck.notes.add(
          file, "the curves of REEs without a reservoir are left out", "REE " + curve.ree());
      return;
    }
    String name = "CURVA " + requireNonNull(deck.rees.get(curve.ree())).name();
    Constraint constraint =
        constraint(
            Per.STAGE,
            draft.study.getStageHours() * curve.costPerMwh().orElseGet(() -> standIn(name)));
    factors.forEach((hydro, factor) -> addTerm(constraint, hydro, "volume_hm3", factor));
    draft.add(constraint, name, curve.place());
    double useful = usefulMwMonth;
    double dead =
        factors.entrySet().stream()
            .mapToDouble(reservoir -> reservoir.getValue() * reservoir.getKey().getVolumeMinHm3())
            .sum();
    draft.vary(
        constraint,
        "min",
        null,
        NO_LEAST,
        month -> curve.share(month) > 0 ? dead + curve.share(month) * useful : NO_LEAST);
    deck.notes.add(
        file,
        "stored energy is linear in the volumes, with the plants and productivities of the first month");
    curve
        .chargedMonth()
        .ifPresent(
            month ->
                deck.notes.add(
                    Notes.Weight.APPROXIMATION,
                    file,
                    "a shortfall is charged as it is in "
                        + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                        + ", where NEWAVE charges the year's largest"));
  }

  /** Those that the plant's own row cannot hold, or not at their own price. */
  private void addWaterLimits(DeckPlant plant) {
    var prices = new WaterPrices(draft);
    Hydro hydro = requireNonNull(draft.hydros.get(plant.code));
    addSecondMinimum(plant, hydro, prices);
    if (plant.has(Dated.VAZMAXT)) {
      addLimit(
          hydro,
          new WaterLimit(
              Dated.VAZMAXT,
              "outflow_m3s",
              "max",
              hydro.getViolationCostPerHm3() * Deck.HM3_A_MONTH),
          month -> deck.blocks.mean(month, b -> plant.at(Dated.VAZMAXT, month, b, NO_MOST)));
      deck.notes.add(
          deck.folder.name(DeckFolder.Indexed.MODIF),
          "VAZMAXT is a soft limit, at the price of VAZMIN",
          plant.name);
    }
    if (prices.isOwn(WaterPrices.TURBINE_MIN, plant) && hydro.getTurbineMaxM3s() > 0) {
      addLimit(
          hydro,
          new WaterLimit(
              Dated.TURBMINT,
              "turbined_m3s",
              "min",
              prices.softLimit(WaterPrices.TURBINE_MIN, plant) * Deck.HM3_A_MONTH),
          month -> plant.turbineMinM3s(month) > 0 ? plant.turbineMinM3s(month) : NO_LEAST);
    }
    if (prices.isOwn(WaterPrices.FLOOR, plant)
        && hydro.getVolumeMaxHm3() > hydro.getVolumeMinHm3()) {
      addLimit(
          hydro,
          new WaterLimit(
              Dated.VMINP, "volume_hm3", "min", prices.softLimit(WaterPrices.FLOOR, plant)),
          month ->
              plant.isReady(month)
                  ? Math.min(
                      plant.at(Dated.VMAXT, month, hydro.getVolumeMaxHm3()),
                      plant.at(Dated.VMINP, month, NO_LEAST))
                  : NO_LEAST);
    }
  }

  /** The plant's row charges the first tier for all that is missed, so this adds the difference. */
  private void addSecondMinimum(DeckPlant plant, Hydro hydro, WaterPrices prices) {
    ToDoubleFunction<YearMonth> flow =
        month ->
            plant.isReady(month) && plant.secondMinOutflowM3s(month) > 0
                ? plant.secondMinOutflowM3s(month)
                : NO_LEAST;
    if (deck.general.switches.isOn(Switch.NO_MINIMUM_OUTFLOW)
        || draft.months.stream().mapToDouble(flow).noneMatch(Double::isFinite)) {
      return;
    }
    String file = deck.folder.name(DeckFolder.Indexed.MODIF);
    double surcharge = prices.secondTierSurcharge(plant);
    if (surcharge > 0) {
      addLimit(
          hydro,
          new WaterLimit(Dated.VAZMINT, "outflow_m3s", "min", surcharge * Deck.HM3_A_MONTH),
          flow);
      deck.notes.add(
          file,
          "the second flow of VAZMIN or VAZMINT is a soft limit, at the second tier of VAZMIN",
          plant.name);
    } else {
      deck.notes.add(
          Notes.Weight.DATA,
          file,
          "the second flow of VAZMIN or VAZMINT is left out, since VAZMIN has no second and more expensive penalty",
          plant.name);
    }
  }

  /** A keyword of modif.dat, as the "min" or "max" of a variable. */
  private record WaterLimit(Dated keyword, String variable, String side, double penalty) {}

  private void addLimit(Hydro hydro, WaterLimit limit, ToDoubleFunction<YearMonth> byMonth) {
    if (draft.months.stream().mapToDouble(byMonth).noneMatch(Double::isFinite)) {
      return;
    }
    Constraint constraint = constraint(Per.STAGE, limit.penalty());
    addTerm(constraint, hydro, limit.variable(), 1);
    draft.add(
        constraint,
        limit.keyword() + " " + hydro.getName(),
        deck.folder.name(DeckFolder.Indexed.MODIF));
    draft.vary(
        constraint, limit.side(), null, limit.side().equals("min") ? NO_LEAST : NO_MOST, byMonth);
  }
}
