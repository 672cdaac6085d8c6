package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Hydrology;
import org.forebay.inflow.Autoregression;
import org.forebay.inflow.History;
import org.forebay.inflow.ParModel;
import org.forebay.inflow.ParProcess;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;

/** Fits a case's autoregressive model, and lays out its recorded years. */
public final class HydrologyBuilder {
  private static final int DEFAULT_ORDER = 6;
  static final int DEFAULT_OPENINGS = 20;
  private static final int FEWEST_YEARS = 3;
  private static final int LISTED_ABSENCES = 5;

  /** The highest order that a case may ask for. */
  private static final int RECENT_STAGES = 12;

  private final Study study;
  private final Horizon horizon;
  private final List<Hydro> hydros;
  private final int[] downstream;
  private final History record;
  private final List<double[][]> years;

  private HydrologyBuilder(Study study) {
    this.study = study;
    horizon = Horizon.of(study).orElseThrow();
    hydros = study.getSystem().getHydros();
    downstream = hydros.stream().mapToInt(hydro -> hydros.indexOf(hydro.getDownstream())).toArray();
    record = OpeningsBuilder.history(study, OpeningsBuilder.Records.FITTED);
    years = record.years(horizon.start(), horizon.length(), horizon.stagesAYear(), hydros.size());
  }

  static boolean isPar(Study study) {
    return Inflows.model(study) == InflowModel.PAR && !study.getSystem().getHydros().isEmpty();
  }

  /** A case's hydrology, and the calendar year in which each of its recorded years begins. */
  record Dated(Hydrology hydrology, List<Integer> years) {}

  static Dated build(Study study, long seed) {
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
    return new Dated(
        new Hydrology(
            isPar(study) ? Optional.of(builder.process(seed)) : Optional.empty(),
            whole.stream().map(builder.years::get).toList()),
        whole.stream().map(k -> builder.record.firstYear() + k).toList());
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
        isPar(study)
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
    if (isPar(study)) {
      return new HydrologyBuilder(study).parProblems(place);
    }
    List<Integer> bare = OpeningsBuilder.stagesWithoutRecord(study);
    return bare.isEmpty()
        ? List.of()
        : List.of(
            Problem.error(place, "no year has a whole record of stage " + Text.ranges(bare) + "."));
  }

  private List<Problem> parProblems(String place) {
    List<Problem> problems = new ArrayList<>();
    double[][] flows = naturals();
    int seasons = horizon.stagesAYear();
    for (int i = 0; i < hydros.size() && problems.isEmpty(); i++) {
      for (int s = 0; s < seasons && problems.isEmpty(); s++) {
        int plant = i;
        long count =
            IntStream.iterate(s, t -> t < flows.length, t -> t + seasons)
                .filter(t -> !Double.isNaN(flows[t][plant]))
                .count();
        if (count < FEWEST_YEARS) {
          problems.add(
              Problem.error(
                  place,
                  "inflow_model = par needs %s years of every %s, but %s and the plants above it have %s of %s."
                      .formatted(
                          FEWEST_YEARS,
                          study.getStep(),
                          hydros.get(i).getName(),
                          count,
                          horizon
                              .startOf(s + 1)
                              .format(
                                  DateTimeFormatter.ofPattern(
                                      seasons == 12 ? "MMMM" : "'the week from' d MMMM",
                                      Locale.ENGLISH)))));
        }
      }
    }
    int order =
        study.isParAnnual()
            ? RECENT_STAGES
            : requireNonNullElse(study.getParMaxOrder(), DEFAULT_ORDER);
    if (problems.isEmpty()
        && horizon.dated()
        && !Stream.of(recent()).allMatch(plant -> History.isWhole(Arrays.copyOf(plant, order)))) {
      problems.add(
          Problem.warning(
              place,
              "the inflows just before the start are not all recorded, so their means stand in."));
    }
    return problems;
  }

  /** A gap at a plant is one at all plants below it. */
  private double[] natural(double[] incremental) {
    double[] sums = new double[incremental.length];
    for (int source = 0; source < sums.length; source++) {
      for (int i = source; i >= 0; i = downstream[i]) {
        sums[i] += incremental[source];
      }
    }
    return sums;
  }

  private double[][] naturals() {
    return years.stream().flatMap(Stream::of).map(this::natural).toArray(double[][]::new);
  }

  /** By plant, latest first. A study without a start has no recent past. */
  private double[][] recent() {
    History history =
        horizon.dated()
            ? OpeningsBuilder.history(study, OpeningsBuilder.Records.ALL)
            : new History();
    List<double[]> byLag =
        IntStream.range(0, RECENT_STAGES)
            .mapToObj(
                k -> natural(history.period(horizon.startOf(-k), horizon.length(), hydros.size())))
            .toList();
    return IntStream.range(0, hydros.size())
        .mapToObj(i -> byLag.stream().mapToDouble(flows -> flows[i]).toArray())
        .toArray(double[][]::new);
  }

  private ParProcess process(long seed) {
    return new ParProcess(
        new ParModel(
            naturals(),
            horizon.stagesAYear(),
            requireNonNullElse(study.getParMaxOrder(), DEFAULT_ORDER),
            study.isParAnnual() ? Autoregression.Memory.LAGS_AND_YEAR : Autoregression.Memory.LAGS),
        downstream,
        recent(),
        Horizon.trainedStages(study),
        requireNonNullElse(study.getOpeningCount(), DEFAULT_OPENINGS),
        seed);
  }
}
