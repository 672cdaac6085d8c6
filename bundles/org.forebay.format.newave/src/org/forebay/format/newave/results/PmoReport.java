package org.forebay.format.newave.results;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.OtherResults;

/**
 * NEWAVE's own report {@code pmo.dat}: its calendar, its subsystems and the cost of its final
 * simulation.
 */
record PmoReport(Path file, List<String> lines) {
  private static final double MILLION = 1e6;
  private static final Pattern PART =
      Pattern.compile("\\s+(\\S.*?)\\s+(-?\\d+\\.\\d+)\\s+(\\d+\\.\\d+)\\s+\\S+\\s*");

  /** A line of the cost table, and the part of a run's cost that corresponds to it. */
  private record Kind(String label, String kind, String namePrefix, List<String> lines) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("Thermal output", "thermal", "", List.of("GERACAO TERMICA")),
          new Kind("Deficit", "deficit", "", List.of("DEFICIT")),
          new Kind(
              "Minimum outflow", "outflow_min", "", List.of("VIOLACAO VZMIN", "VIOLACAO EVMIN")),
          new Kind(
              "Withdrawals", "withdrawal", "", List.of("VIOLACAO RETIRADA", "VIOL. OUTROS USOS")),
          new Kind(
              "Minimum turbined flow", "turbine_min", "TURBMINT ", List.of("VIOL. TURB. MINIMO")),
          new Kind("Storage curves", "constraint", "CURVA ", List.of("VIOLACAO CAR")),
          new Kind(
              "Minimum output",
              "constraint",
              "GHMIN ",
              List.of("VIOLACAO GHMIN", "VIOLACAO GHMINU")));

  private Optional<String> find(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return lines.stream()
        .map(pattern::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1).strip())
        .findFirst();
  }

  private int setting(String label) throws InvalidInputException {
    return Integer.parseInt(
        find(label + "\\s+(\\d{1,4})\\s*$")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file, "the line \"" + label + "\" is missing. Is this NEWAVE's report?")));
  }

  List<YearMonth> months() throws InvalidInputException {
    int first = Math.max(1, Math.min(12, setting("MES INICIAL DO PERIODO DE ESTUDO")));
    YearMonth start = YearMonth.of(setting("ANO INICIAL DO PERIODO DE ESTUDO"), first);
    return IntStream.rangeClosed(
            0, 12 * Math.max(1, setting("NUMERO DE ANOS DO HORIZONTE DE ESTUDO")) - first)
        .mapToObj(start::plusMonths)
        .toList();
  }

  String caseName() {
    return find("CASO :(.*)").orElse("");
  }

  String date() {
    return find("DATA : *(\\d\\d-\\d\\d-\\d{4})")
        .map(day -> day.replaceFirst("(..)-(..)-(....)", "$3-$2-$1"))
        .orElse("");
  }

  /**
   * The subsystems with demand, in the order of their codes. They head the table of deficit risks.
   */
  List<String> subsystems() {
    return IntStream.range(1, lines.size())
        .filter(
            k ->
                lines.get(k).matches("\\s*ANO\\s+RISCO\\s+EENS.*")
                    && lines.get(k).indexOf("ANO") < 3)
        .mapToObj(k -> List.of(lines.get(k - 1).strip().split("\\s{2,}")))
        .findFirst()
        .orElse(List.of());
  }

  /** Absent if the run ended before its final simulation. */
  Optional<OtherResults.Cost> cost() throws InvalidInputException {
    List<String> study =
        lines.stream()
            .dropWhile(line -> !line.contains("VALOR ESPERADO P/ PERIODO DE ESTUDO"))
            .limit(3)
            .toList();
    Optional<String> series = find("SIMULACAO FINAL \\( *(\\d{1,9}) SERIES");
    if (study.isEmpty() || series.isEmpty()) {
      return Optional.empty();
    }
    var total = new PmoReport(file, study);
    Map<String, Estimate> parts = new HashMap<>();
    lines.stream()
        .dropWhile(line -> !line.contains("VALOR ESPERADO PARA PERIODO DE ESTUDO"))
        .dropWhile(line -> !PART.matcher(line).matches())
        .map(PART::matcher)
        .takeWhile(Matcher::matches)
        .forEach(
            row ->
                parts.put(
                    row.group(1),
                    new Estimate(
                        MILLION * Double.parseDouble(row.group(2)),
                        MILLION * Double.parseDouble(row.group(3)))));
    return Optional.of(
        new OtherResults.Cost(
            new Estimate(total.money("PERIODO DE ESTUDO"), total.money("DO VALOR ESPERADO")),
            Integer.parseInt(series.get()),
            months(),
            parts.isEmpty() ? List.of() : KINDS.stream().map(kind -> part(kind, parts)).toList()));
  }

  private double money(String label) throws InvalidInputException {
    return MILLION
        * Double.parseDouble(
            find(label + ":\\s+(-?\\d+\\.\\d+)")
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            file, "the cost of the final simulation is cut off or not a number.")));
  }

  private static OtherResults.Part part(Kind kind, Map<String, Estimate> lines) {
    List<Estimate> own = kind.lines().stream().filter(lines::containsKey).map(lines::get).toList();
    return new OtherResults.Part(
        kind.label(),
        kind.kind(),
        kind.namePrefix(),
        new Estimate(
            own.stream().mapToDouble(Estimate::value).sum(),
            own.stream().mapToDouble(Estimate::standardError).sum()));
  }
}
