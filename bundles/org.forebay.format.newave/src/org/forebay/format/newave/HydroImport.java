package org.forebay.format.newave;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.DeckPlant.Dated;
import org.forebay.format.newave.deck.Notes.Weight;
import org.forebay.format.newave.deck.PlantRecord;
import org.forebay.format.newave.deck.Switch;
import org.forebay.model.system.Curve;
import org.forebay.model.system.CurveKind;
import org.forebay.model.system.Evaporation;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;

/**
 * Makes one hydro plant of the case. Its row holds the nameplate, and changes what is available
 * each month.
 */
final class HydroImport {

  /** The switches that keep a keyword's values seasonal after the study. */
  private static final Map<Dated, Switch> SEASONAL =
      Map.of(
          Dated.VMINT,
          Switch.SEASONAL_VMINT,
          Dated.VMAXT,
          Switch.SEASONAL_VMAXT,
          Dated.VMINP,
          Switch.SEASONAL_VMINP,
          Dated.CFUGA,
          Switch.SEASONAL_LEVELS,
          Dated.CMONT,
          Switch.SEASONAL_LEVELS);

  private final CaseDraft draft;
  private final Deck deck;
  private final WaterPrices prices;
  private final DeckPlant plant;
  private final PlantRecord data;
  private final YearMonth start;
  private final boolean stores;
  private final Hydro hydro = SystemFactory.eINSTANCE.createHydro();

  private HydroImport(CaseDraft draft, DeckPlant plant) {
    this.draft = draft;
    this.plant = plant;
    deck = draft.deck;
    prices = new WaterPrices(draft);
    data = plant.data;
    start = draft.months.get(0);
    stores = data.monthly && data.maxHm3 > data.minHm3;
  }

  static Hydro add(CaseDraft draft, DeckPlant plant) {
    var own = new HydroImport(draft, plant);
    List<Hydro> hydros = draft.study.getSystem().getHydros();
    own.hydro.setName(CaseDraft.unique(plant.name, plant.code, hydros));
    own.hydro.setArea(draft.area(requireNonNull(draft.deck.rees.get(plant.ree)).subsystem()));
    own.hydro.setGroup(requireNonNull(draft.deck.rees.get(plant.ree)).name());
    hydros.add(own.hydro);
    draft.hydros.put(plant.code, own.hydro);
    draft.origins.put(own.hydro, plant.place);
    own.addStorage();
    own.addLake();
    own.addTurbines();
    own.addOutflows();
    own.hydro.setViolationCostPerHm3(own.prices.softLimit(WaterPrices.OUTFLOW_MIN, plant));
    own.hydro.setWithdrawalCostPerHm3(own.prices.withdrawal(plant));
    own.noteBlocks();
    own.noteSeasons();
    return own.hydro;
  }

  private void note(String file, String message) {
    deck.notes.add(file, message, plant.name);
  }

  private void addStorage() {
    String modif = deck.folder.name(DeckFolder.Indexed.MODIF);
    double min = data.monthly ? data.minHm3 : data.referenceHm3;
    double max = stores ? data.maxHm3 : min;
    hydro.setVolumeMinHm3(CaseDraft.tidy(min));
    hydro.setVolumeMaxHm3(CaseDraft.tidy(max));
    if (!stores) {
      if (Stream.of(Dated.VMAXT, Dated.VMINT, Dated.VMINP).anyMatch(plant::has)) {
        note(
            modif,
            "the storage limits of plants that keep no water from month to month are left out");
      }
      return;
    }
    DoubleUnaryOperator within = volume -> Math.max(min, Math.min(max, volume));
    hydro.setVolumeInitialHm3(
        CaseDraft.tidy(
            plant.isReady(start) ? min + plant.initialPercent / 100 * (max - min) : min));
    ToDoubleFunction<YearMonth> ceiling =
        month ->
            plant.isReady(month) ? within.applyAsDouble(plant.at(Dated.VMAXT, month, max)) : min;
    draft.vary(hydro, "storage_ceiling_hm3", null, max, ceiling);
    draft.vary(
        hydro,
        "storage_floor_hm3",
        null,
        min,
        month ->
            Math.min(
                ceiling.applyAsDouble(month),
                within.applyAsDouble(
                    Math.max(
                        plant.at(Dated.VMINT, month, min),
                        prices.isOwn(WaterPrices.FLOOR, plant)
                            ? min
                            : plant.at(Dated.VMINP, month, min)))));
    if (plant.has(Dated.VMINT)) {
      note(modif, "VMINT is a soft limit, at the price of VAZMIN");
    }
  }

  /** A plant without storage whose level is fixed has that level and its area as constants. */
  private void addLake() {
    boolean fixed = !stores && !Double.isNaN(plant.at(Dated.CMONT, start, Double.NaN));
    addCurve(
        CurveKind.FOREBAY, fixed ? new double[] {plant.at(Dated.CMONT, start, 0)} : data.level);
    if (IntStream.of(data.evaporationMm).allMatch(mm -> mm == 0)) {
      return;
    }
    DoubleUnaryOperator area =
        volume ->
            new PolynomialFunction(data.area)
                .value(new PolynomialFunction(data.level).value(volume));
    if (area.applyAsDouble(hydro.getVolumeMinHm3()) < 0
        || area.applyAsDouble(hydro.getVolumeMaxHm3()) < 0) {
      note(
          deck.folder.spelled("hidr.dat"),
          "evaporation is left out where the area polynomial is negative");
      return;
    }
    addCurve(
        CurveKind.AREA,
        fixed ? new double[] {area.applyAsDouble(hydro.getVolumeMinHm3())} : data.area);
    for (int m = 0; m < data.evaporationMm.length; m++) {
      Evaporation row = SystemFactory.eINSTANCE.createEvaporation();
      row.setMonth(m + 1);
      row.setMm((double) data.evaporationMm[m]);
      hydro.getEvaporation().add(row);
    }
  }

  private void addCurve(CurveKind kind, double[] coefficients) {
    Curve curve = SystemFactory.eINSTANCE.createCurve();
    curve.setKind(kind);
    List<Consumer<Double>> setters =
        List.of(curve::setA0, curve::setA1, curve::setA2, curve::setA3, curve::setA4);
    for (int k = 0; k < coefficients.length; k++) {
      if (k == 0 || coefficients[k] != 0) {
        setters.get(k).accept(coefficients[k]);
      }
    }
    hydro.getCurves().add(curve);
    draft.origins.put(curve, deck.folder.spelled("hidr.dat") + ", record " + plant.code);
  }

  private void addTurbines() {
    int[] units = plant.units(draft.months.get(draft.months.size() - 1));
    if (data.specificProductivity <= 0 || data.installedMw(units) <= 0) {
      hydro.setCapacityMw(0.0);
      hydro.setTurbineMaxM3s(0.0);
      return;
    }
    ToDoubleFunction<YearMonth> flow = plant::turbineMaxM3s;
    hydro.setCapacityMw(CaseDraft.tidy(data.installedMw(units)));
    hydro.setTurbineMaxM3s(
        CaseDraft.tidy(
            draft.months.stream().mapToDouble(flow).reduce(data.ratedM3s(units), Math::max)));
    hydro.setSpecificProductivity(data.specificProductivity);
    if (data.lossIsPercent) {
      hydro.setLossShare(CaseDraft.tidy(data.loss / 100));
    } else {
      hydro.setLossM(data.loss);
    }
    double[] tailrace = TailraceFit.of(deck, plant, hydro.getTurbineMaxM3s());
    if (!stores && tailrace.length == 1
        || deck.general.switches.isOn(Switch.CONSTANT_PRODUCTIVITY)) {
      hydro.setHead(Head.FIXED);
    }
    addCurve(CurveKind.TAILRACE, tailrace);
    if (tailrace.length > 1) {
      hydro.setTypicalFlowM3s(
          TailraceFit.flowAt(plant.tailraceM(start), tailrace, hydro.getTurbineMaxM3s()));
    }
    draft.varyByBlock(hydro, "capacity_mw", hydro.getCapacityMw(), this::availableMw);
    draft.vary(hydro, "turbine_max_m3s", null, hydro.getTurbineMaxM3s(), flow);
    draft.schedule(
        hydro,
        "turbine_min_m3s",
        month -> prices.isOwn(WaterPrices.TURBINE_MIN, plant) ? 0 : plant.turbineMinM3s(month));
    double head =
        stores ? data.netHeadM(data.meanLevelM(1), plant.tailraceM(start)) : plant.headM(start, 1);
    draft.vary(hydro, "production_scale", null, 1, month -> plant.headM(month, 1) / head);
    if (stores && (plant.has(Dated.CFUGA) || plant.has(Dated.CMONT))) {
      note(
          deck.folder.name(DeckFolder.Indexed.MODIF),
          "at reservoirs, CFUGA and CMONT scale the production by what they do to the mean head");
    }
  }

  /** A case has one turbined flow for a stage, so a block's own TURBMAXT limits its output. */
  private double availableMw(YearMonth month, int block) {
    double mw = data.availability() * data.installedMw(plant.units(month));
    return plant.differsByBlock(Dated.TURBMAXT, month)
        ? Math.min(mw, plant.at(Dated.TURBMAXT, month, block, 0) * plant.fullProductivity(month))
        : mw;
  }

  private void noteBlocks() {
    for (Dated key : List.of(Dated.TURBMINT, Dated.TURBMAXT, Dated.VAZMAXT)) {
      if (draft.months.stream().anyMatch(month -> plant.differsByBlock(key, month))) {
        deck.notes.add(
            Weight.APPROXIMATION,
            deck.folder.name(DeckFolder.Indexed.MODIF),
            key
                + " by load block limits the month's mean flow"
                + (key == Dated.TURBMAXT
                    ? ", and each block's output at a full reservoir"
                    : ", and not that of each block"),
            plant.name);
      }
    }
  }

  private void addOutflows() {
    boolean kept = !deck.general.switches.isOn(Switch.NO_MINIMUM_OUTFLOW);
    draft.schedule(
        hydro,
        "outflow_min_m3s",
        month ->
            kept && plant.isReady(month) ? plant.at(Dated.VAZMINT, month, data.minOutflowM3s) : 0);
    draft.schedule(
        hydro, "withdrawal_m3s", month -> plant.withdrawalM3s(month) + fillingM3s(month));
    if (!plant.isReady(start)) {
      note(
          deck.folder.name(DeckFolder.Indexed.EXPH),
          "new plants fill their dead volume by an even withdrawal, and their reservoirs evaporate from"
              + " the start");
    }
  }

  private double fillingM3s(YearMonth month) {
    return plant
        .filling
        .filter(own -> !month.isBefore(own.start()) && !plant.isReady(month))
        .map(own -> (1 - own.filledPercent() / 100) * data.minHm3 / own.months() / Deck.HM3_A_MONTH)
        .orElse(0.0);
  }

  /** Post-study stages repeat the last year, whatever the deck asks for. */
  private void noteSeasons() {
    if (draft.study.getPostStudyStages() == null) {
      return;
    }
    List<YearMonth> lastYear = draft.months.subList(draft.months.size() - 12, draft.months.size());
    for (Dated key : Dated.values()) {
      Switch seasonal = SEASONAL.get(key);
      if (seasonal != null
          && !deck.general.switches.isOn(seasonal)
          && lastYear.stream().map(month -> plant.at(key, month, -1)).distinct().count() > 1) {
        deck.notes.add(
            Weight.APPROXIMATION,
            deck.folder.name(DeckFolder.Indexed.DGER),
            "after the study, storage limits and levels repeat the last year's seasons, where NEWAVE holds them constant (lines 78 to 81)",
            plant.name);
      }
    }
  }
}
