package org.forebay.format.newave;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__CVAR_TAIL;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__CVAR_WEIGHT;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Stage;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.General;
import org.forebay.format.newave.deck.General.Key;
import org.forebay.format.newave.deck.Notes.Weight;
import org.forebay.format.newave.deck.Switch;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.HistoryTable;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.RunChoice;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Hydro;

/** Makes the whole case of a deck. */
final class StudyImport {
  /**
   * Next to nothing, but enough that water is spilled rather than turned into power that nobody
   * takes.
   */
  private static final double SURPLUS_COST = 0.1;

  /**
   * NEWAVE's iterations have hundreds of paths, for as many processors. Small ones learn faster.
   */
  private static final int MOST_FORWARD_PATHS = 8;

  // With these two, a run of an official deck ends within about an hour on two cores.
  private static final double TRAINING_SECONDS = 2400;
  private static final int MOST_SERIES = 200;

  /** Official hybrid decks have so many months by plant. */
  private static final int MONTHS_BY_PLANT = 12;

  /** Fewer plants train quickly enough one by one. */
  private static final int FEWEST_MERGED_PLANTS = 20;

  private StudyImport() {}

  static CaseDraft of(Deck deck) {
    var draft = new CaseDraft(deck);
    addSettings(draft);
    MarketImport.addTo(draft);
    var cascades = new Cascades(deck);
    Map<DeckPlant, Hydro> hydros = new LinkedHashMap<>();
    cascades.plants().forEach(plant -> hydros.put(plant, HydroImport.add(draft, plant)));
    hydros.forEach(
        (plant, hydro) -> cascades.below(plant).map(hydros::get).ifPresent(hydro::setDownstream));
    WaterwayImport.addTo(draft, cascades);
    LimitImport.addTo(draft, cascades);
    addHistory(draft, cascades);
    deck.notes.add(
        Weight.APPROXIMATION,
        deck.folder.spelled("vazoes.dat"),
        "training scales recorded years by basin, where NEWAVE draws from PAR(p); synthetic series are still PAR(p)'s, and inflow_model = par trains on it too");
    deck.notes.add(
        Weight.APPROXIMATION,
        deck.folder.spelled("hidr.dat"),
        "the load factors are left out, and the largest turbined flow is that at the mean head");
    return draft;
  }

  private static void addSettings(CaseDraft draft) {
    General general = draft.deck.general;
    Study study = draft.study;
    if (!general.title().isEmpty()) {
      study.setName(general.title());
    }
    study.setStages(draft.months.size());
    study.setStart(general.start().toString());
    study.setStageHours(Deck.HM3_A_MONTH / Stage.HM3_PER_M3S_HOUR);
    study.setDiscountRate(CaseDraft.tidy(general.discountPercent() / 100));
    study.setCurrency("R$");
    study.setSurplusCost(SURPLUS_COST);
    study.setInflowModel(InflowModel.BASINS);
    study.setParMaxOrder(general.get(Key.PAR_ORDER));
    study.setParAnnual(general.switches.isOn(Switch.ANNUAL_TERM));
    RunChoice run = StudyFactory.eINSTANCE.createRunChoice();
    study.setRun(run);
    if (general.isOn(Key.OPENINGS)) {
      study.setOpeningCount(general.get(Key.OPENINGS));
    }
    addEffort(draft, run);
    addHybridHorizon(draft, run);
    if (general.isOn(Key.POST_STUDY_YEARS) && draft.months.size() >= 12) {
      study.setPostStudyStages(12 * general.get(Key.POST_STUDY_YEARS));
    } else if (general.isOn(Key.POST_STUDY_YEARS)) {
      draft.deck.notes.add(
          Weight.DATA,
          draft.origins.ofTable("study"),
          "the post-study years are left out, since the study has no whole year for them to"
              + " repeat");
    }
    draft.deck.cvar.ifPresent(
        cvar -> {
          run.setCvarWeight(CaseDraft.tidy(cvar.weightPercent() / 100));
          run.setCvarTail(CaseDraft.tidy(cvar.tailPercent() / 100));
          Stream.of(RUN_CHOICE__CVAR_WEIGHT, RUN_CHOICE__CVAR_TAIL)
              .forEach(
                  field ->
                      draft.origins.put(
                          run,
                          field,
                          draft.deck.folder.name(DeckFolder.Indexed.CVAR) + ", line 3"));
        });
  }

  /** The deck's number of forward paths stays the most, but they come in smaller iterations. */
  private static void addEffort(CaseDraft draft, RunChoice run) {
    General general = draft.deck.general;
    int asked = Math.max(1, general.get(Key.FORWARD_PASSES));
    int paths = Math.min(MOST_FORWARD_PATHS, asked);
    if (general.isOn(Key.FORWARD_PASSES)) {
      draft.study.setForwardPaths(paths);
    }
    if (general.isOn(Key.ITERATIONS)) {
      run.setIterations((general.get(Key.ITERATIONS) * asked + paths - 1) / paths);
    }
    if (general.isOn(Key.SERIES)) {
      run.setScenarios(Integer.toString(Math.min(MOST_SERIES, general.get(Key.SERIES))));
    }
    run.setTimeLimit(TRAINING_SECONDS);
    draft.deck.notes.add(
        draft.origins.ofTable("study"),
        "by default, an iteration has at most %d forward paths, training ends after %.0f minutes at the latest, and at most %d series are simulated"
            .formatted(MOST_FORWARD_PATHS, TRAINING_SECONDS / 60, MOST_SERIES));
  }

  private static void addHybridHorizon(CaseDraft draft, RunChoice run) {
    Deck deck = draft.deck;
    String file = deck.folder.name(DeckFolder.Indexed.REE);
    SortedSet<YearMonth> months = new TreeSet<>();
    deck.rees.values().forEach(ree -> ree.aggregatedFrom().ifPresent(months::add));
    if (months.size() > 1) {
      deck.notes.add(
          Weight.DATA,
          file,
          "the REEs leave the plant-by-plant model in different months, and the latest counts for all");
    }
    if (!months.isEmpty()) {
      run.setAggregateFrom(
          Long.toString(
              Math.max(1, 1 + deck.general.start().until(months.last(), ChronoUnit.MONTHS))));
    } else if (deck.hydros.size() >= FEWEST_MERGED_PLANTS) {
      run.setAggregateFrom(Integer.toString(1 + MONTHS_BY_PLANT));
      deck.notes.add(
          Weight.APPROXIMATION,
          file,
          "the first "
              + MONTHS_BY_PLANT
              + " months are trained by plant, where NEWAVE uses equivalent reservoirs throughout");
    }
  }

  /** Stations hold natural flows, and a case incremental ones. */
  private static void addHistory(CaseDraft draft, Cascades cascades) {
    Deck deck = draft.deck;
    HistoryTable table = StudyFactory.eINSTANCE.createHistoryTable();
    table.getHydros().addAll(draft.study.getSystem().getHydros());
    draft.study.setHistory(table);
    int first = cascades.plants().stream().mapToInt(plant -> plant.firstYear).min().orElse(1);
    int last = cascades.plants().stream().mapToInt(plant -> plant.lastYear).max().orElse(1);
    draft.study.setHistoryLastYear(last);
    SortedSet<YearMonth> months = new TreeSet<>();
    IntStream.range(0, 12 * (last - first + 1))
        .mapToObj(YearMonth.of(first, 1)::plusMonths)
        .forEach(months::add);
    for (int back = 1; back <= 12; back++) {
      YearMonth month = deck.general.start().minusMonths(back);
      if (deck.flows.isRecent(month) && !months.add(month)) {
        deck.notes.add(
            deck.folder.name(DeckFolder.Indexed.VAZPAST),
            "its flows replace the history's in the months that both have");
      }
    }

    for (YearMonth month : months) {
      HistoryRecord row = StudyFactory.eINSTANCE.createHistoryRecord();
      row.setYear(month.getYear());
      row.setMonth(month.getMonthValue());
      for (DeckPlant plant : cascades.plants()) {
        row.getFlowsM3s().add(Math.rint(1e6 * cascades.incrementalM3s(plant, month)) / 1e6 + 0.0);
      }
      table.getRows().add(row);
      draft.origins.put(row, draft.origins.ofTable("history") + ", " + month);
    }
  }
}
