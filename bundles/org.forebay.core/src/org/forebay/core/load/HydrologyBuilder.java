package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Hydrology;
import org.forebay.inflow.Autoregression;
import org.forebay.inflow.BasinModel;
import org.forebay.inflow.FirstInflows;
import org.forebay.inflow.FlowRecord;
import org.forebay.inflow.History;
import org.forebay.inflow.ParProcess;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;

/** Fits a case's inflow model, and lays out its recorded years. */
public final class HydrologyBuilder {
  private static final int DEFAULT_ORDER = 6;
  static final int DEFAULT_OPENINGS = 20;
  private static final int FEWEST_YEARS = 3;
  private static final int LISTED_ABSENCES = 5;

  /** So many years before the start settle a basin's moving mean. */
  private static final int RECENT_YEARS = 2;

  /**
   * What one m³/s counts for at least, in MW, so that a river without turbines has a forecast too.
   */
  private static final double LEAST_WORTH = 1e-3;

  private final Study study;
  private final Horizon horizon;
  private final List<Hydro> hydros;

  private final History record;
  private final List<double[][]> years;

  private HydrologyBuilder(Study study) {
    this.study = study;
    horizon = Horizon.of(study).orElseThrow();
    hydros = study.getSystem().getHydros();

    record = OpeningsBuilder.history(study, OpeningsBuilder.Records.FITTED);
    years = record.years(horizon.start(), horizon.length(), horizon.stagesAYear(), hydros.size());
  }

  /** Whether the case has inflows that depend on earlier ones. */
  static boolean isFitted(Study study) {
    return Inflows.areFitted(study) && !study.getSystem().getHydros().isEmpty();
  }

  /**
   * A case's hydrology, with its dates.
   *
   * @param years the calendar year in which each of its recorded years begins
   * @param openingYears by stage, the calendar year of each opening of a model by basin
   */
  record Dated(Hydrology hydrology, List<Integer> years, List<List<Integer>> openingYears) {
    static final Dated NONE = new Dated(Hydrology.NONE, List.of(), List.of());
  }

  static Dated build(Study study, List<HydroPlant> plants, long seed) {
    var builder = new HydrologyBuilder(study);
    List<Integer> whole =
        IntStream.range(0, builder.years.size())
            .filter(
                k ->
                    Stream.of(builder.years.get(k))
                        .limit(study.getStages())
                        .allMatch(History::isWhole))
            .boxed()
            .toList();
    List<double[][]> recorded = whole.stream().map(builder.years::get).toList();
    List<Integer> dates = whole.stream().map(k -> builder.record.firstYear() + k).toList();
    Dated dated =
        isFitted(study)
            ? builder.fit(plants, seed, recorded, dates)
            : new Dated(new Hydrology(Optional.empty(), recorded), dates, List.of());
    return builder.hydros.stream().allMatch(hydro -> hydro.getForecastM3s() == null)
        ? dated
        : new Dated(
            dated
                .hydrology()
                .with(
                    new FirstInflows(
                        builder.hydros.stream()
                            .map(hydro -> requireNonNullElse(hydro.getForecastM3s(), Double.NaN))
                            .toList())),
            dated.years(),
            dated.openingYears());
  }

  /** What the history of an otherwise valid case lacks for its inflow model. */
  public static List<Problem> problems(Study study, String place) {
    return Stream.concat(absences(study, place).stream(), shortfalls(study, place).stream())
        .toList();
  }

  /** A warning if the history lacks rows for days that the study uses. */
  public static Optional<Problem> absences(Study study, String place) {
    Horizon horizon = Horizon.of(study).orElseThrow();
    int stages =
        isFitted(study)
            ? horizon.stagesAYear()
            : Math.min(horizon.stagesAYear(), Horizon.trainedStages(study));
    Set<MonthDay> used =
        horizon
            .start()
            .datesUntil(horizon.startOf(stages + 1))
            .map(MonthDay::from)
            .collect(Collectors.toSet());
    List<String> spans =
        OpeningsBuilder.history(study, OpeningsBuilder.Records.FITTED)
            .absences()
            .entrySet()
            .stream()
            .filter(
                absence ->
                    absence
                        .getKey()
                        .datesUntil(absence.getValue().plusDays(1))
                        .map(MonthDay::from)
                        .anyMatch(used::contains))
            .map(
                absence ->
                    absence.getKey()
                        + (absence.getKey().equals(absence.getValue())
                            ? ""
                            : " to " + absence.getValue()))
            .toList();
    return spans.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.warning(
                place,
                "there are no rows for %s%s. Each %s that lacks some of its days is left out."
                    .formatted(
                        String.join(
                            ", ", spans.subList(0, Math.min(LISTED_ABSENCES, spans.size()))),
                        spans.size() > LISTED_ABSENCES
                            ? " and " + (spans.size() - LISTED_ABSENCES) + " more spans"
                            : "",
                        study.getStep())));
  }

  private static List<Problem> shortfalls(Study study, String place) {
    if (isFitted(study)) {
      return new HydrologyBuilder(study).fitProblems(place);
    }
    List<Integer> bare = OpeningsBuilder.stagesWithoutRecord(study);
    return bare.isEmpty()
        ? List.of()
        : List.of(
            Problem.error(place, "no year has a whole record of stage " + Text.ranges(bare) + "."));
  }

  private List<Problem> fitProblems(String place) {
    Optional<String> shortfall =
        IntStream.range(0, horizon.stagesAYear())
            .mapToObj(this::shortfall)
            .flatMap(Optional::stream)
            .findFirst();
    if (shortfall.isPresent()) {
      return List.of(Problem.error(place, shortfall.get()));
    }
    int depth =
        Inflows.model(study) == InflowModel.BASINS
            ? 1
            : study.isParAnnual()
                ? horizon.stagesAYear()
                : requireNonNullElse(study.getParMaxOrder(), DEFAULT_ORDER);
    return horizon.dated() && !Stream.of(recent()).limit(depth).allMatch(History::isWhole)
        ? List.of(
            Problem.warning(
                place,
                "the inflows just before the start are not all recorded, so their means stand in."))
        : List.of();
  }

  /** Says if a season has too few years: of some plant, or under basins of all plants at once. */
  private Optional<String> shortfall(int season) {
    BiFunction<String, Long, Optional<String>> fault =
        (who, count) ->
            count >= FEWEST_YEARS
                ? Optional.empty()
                : Optional.of(
                    "inflow_model = %s needs %s years of every %s, but %s %s of %s."
                        .formatted(
                            Inflows.model(study),
                            FEWEST_YEARS,
                            study.getStep(),
                            who,
                            count,
                            horizon
                                .startOf(season + 1)
                                .format(
                                    DateTimeFormatter.ofPattern(
                                        horizon.stagesAYear() == 12
                                            ? "MMMM"
                                            : "'the week from' d MMMM",
                                        Locale.ENGLISH))));
    List<double[]> periods = years.stream().map(year -> year[season]).toList();
    return IntStream.range(0, hydros.size())
        .mapToObj(
            i ->
                fault.apply(
                    hydros.get(i).getName() + " has",
                    periods.stream().filter(flows -> !Double.isNaN(flows[i])).count()))
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                Inflows.model(study) == InflowModel.BASINS
                    ? fault.apply(
                        "the plants have in common only",
                        periods.stream().filter(History::isWhole).count())
                    : Optional.empty());
  }

  /** The periods before the start, latest first. A study without a start has no recent past. */
  private double[][] recent() {
    History history =
        horizon.dated()
            ? OpeningsBuilder.history(study, OpeningsBuilder.Records.ALL)
            : new History();
    return IntStream.range(0, RECENT_YEARS * horizon.stagesAYear())
        .mapToObj(k -> history.period(horizon.startOf(-k), horizon.length(), hydros.size()))
        .toArray(double[][]::new);
  }

  private Dated fit(
      List<HydroPlant> plants, long seed, List<double[][]> recorded, List<Integer> dates) {
    var flows =
        new FlowRecord(
            years.stream().flatMap(Stream::of).toArray(double[][]::new),
            horizon.stagesAYear(),
            plants.stream().mapToInt(HydroPlant::downstream).toArray(),
            recent());
    double[] worth =
        plants.stream()
            .mapToDouble(
                top ->
                    Math.max(
                        LEAST_WORTH,
                        IntStream.iterate(
                                top.index(),
                                i -> i != HydroPlant.NONE,
                                i -> plants.get(i).downstream())
                            .mapToDouble(i -> plants.get(i).meanFactor())
                            .sum()))
            .toArray();
    int stages = Horizon.trainedStages(study);
    int count = requireNonNullElse(study.getOpeningCount(), DEFAULT_OPENINGS);
    var par =
        ParProcess.fit(
            flows,
            requireNonNullElse(study.getParMaxOrder(), DEFAULT_ORDER),
            study.isParAnnual() ? Autoregression.Memory.LAGS_AND_YEAR : Autoregression.Memory.LAGS,
            worth,
            stages,
            count,
            seed);
    if (Inflows.model(study) == InflowModel.PAR) {
      return new Dated(new Hydrology(Optional.of(par), recorded), dates, List.of());
    }
    var basins =
        new BasinModel(
            flows,
            plants.stream()
                .map(
                    plant ->
                        new BasinModel.Plant(
                            plant.name(),
                            Text.tidy(requireNonNullElse(hydros.get(plant.index()).getBasin(), "")),
                            worth[plant.index()]))
                .toList());
    return new Dated(
        new Hydrology(
            Optional.of(par),
            recorded,
            Optional.of(basins.process(stages, count, seed)),
            FirstInflows.NONE),
        dates,
        IntStream.range(0, stages)
            .mapToObj(
                t ->
                    IntStream.of(basins.periods(t, count, seed))
                        .mapToObj(this::calendarYear)
                        .toList())
            .toList());
  }

  private int calendarYear(int period) {
    return horizon
        .start()
        .withYear(record.firstYear() + period / horizon.stagesAYear())
        .plus(horizon.length().multipliedBy(period % horizon.stagesAYear()))
        .getYear();
  }
}
