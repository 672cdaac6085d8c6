package org.forebay.format.newave.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.core.io.FileFaults;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.report.result.OtherResults;

/**
 * Reads a folder with NEWAVE's {@code pmo.dat}, and its {@code MEDIAS-MERC.CSV} if that is there.
 */
public final class ResultImport {
  private static final String REPORT = "pmo.dat";
  private static final String MEANS = "medias-merc.csv";

  /** A variable of the means, and where a run has it. */
  private record Figure(String variable, String table, String column) {}

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("CMO", Thing.AREAS, Columns.MARGINAL_COST.name()),
          new Figure("EARMFP", "energy", "stored_percent"),
          new Figure("GHTOT", Thing.AREAS, Columns.HYDRO.name()),
          new Figure("GTERM", Thing.AREAS, Columns.THERMAL.name()),
          new Figure("DEFT", Thing.AREAS, Columns.DEFICIT.name()));

  private ResultImport() {}

  /** Empty if the folder has neither file. */
  public static Optional<OtherResults> read(Path folder) throws InvalidInputException {
    Optional<Path> file = find(folder, REPORT);
    Optional<Path> means = find(folder, MEANS);
    if (file.isEmpty() && means.isPresent()) {
      throw new InvalidInputException(
          folder,
          "NEWAVE's means are here, but not its pmo.dat, which has their dates and the subsystems' names.");
    }
    if (file.isEmpty()) {
      return Optional.empty();
    }
    var report = new PmoReport(file.get(), lines(file.get()));
    Optional<OtherResults.Cost> cost = report.cost();
    if (cost.isEmpty() && means.isEmpty()) {
      throw new InvalidInputException(
          file.get(),
          "the report has no final simulation, and there is no MEDIAS-MERC.CSV beside it.");
    }
    return Optional.of(
        new OtherResults(
            "NEWAVE",
            report.caseName(),
            report.date(),
            "R$",
            cost,
            means.isPresent() ? means(means.get(), report) : List.of(),
            List.of(
                "NEWAVE charges single plants' limits only in the months that it models by plant. Forebay charges them in every month.",
                means.isPresent()
                    ? "The monthly means come from MEDIAS-MERC.CSV, which does not say how many series they are of."
                    : "There is no MEDIAS-MERC.CSV, so only the costs are compared.")));
  }

  private static Optional<Path> find(Path folder, String name) throws InvalidInputException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
          .sorted()
          .findFirst();
    } catch (IOException e) {
      throw new InvalidInputException(folder, FileFaults.cause(e) + ".");
    }
  }

  private static List<String> lines(Path file) throws InvalidInputException {
    try {
      return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
  }

  /**
   * Each row has a subsystem's code and a variable. The header numbers the months from the first
   * January.
   */
  private static List<OtherResults.Means> means(Path file, PmoReport report)
      throws InvalidInputException {
    List<String[]> rows =
        lines(file).stream().map(line -> line.strip().split("\\s*[,;]\\s*")).toList();
    List<YearMonth> months = report.months();
    List<String> subsystems = report.subsystems();
    List<OtherResults.Means> means = new ArrayList<>();
    for (Figure figure : FIGURES) {
      int area = 0;
      for (int row = 1; row < rows.size(); row++) {
        String[] cells = rows.get(row);
        if (cells.length > 1
            && cells[1].equals(figure.variable())
            && !cells[0].equals("0")
            && area < subsystems.size()) {
          means.add(
              new OtherResults.Means(
                  figure.table(),
                  figure.column(),
                  subsystems.get(area++),
                  values(file + ", line " + (row + 1), rows.get(0), cells, months)));
        }
      }
    }
    if (means.isEmpty()) {
      throw new InvalidInputException(
          file, "the file has no rows for the subsystems of " + REPORT + ".");
    }
    return means;
  }

  private static SortedMap<YearMonth, Double> values(
      String place, String[] header, String[] cells, List<YearMonth> months)
      throws InvalidInputException {
    SortedMap<YearMonth, Double> values = new TreeMap<>();
    for (int k = 2; k < header.length; k++) {
      if (!header[k].matches("\\d{1,4}") || k >= cells.length || !Text.isNumber(cells[k])) {
        throw new InvalidInputException(
            List.of(
                Problem.error(
                    place,
                    "the value for the month headed \""
                        + header[k]
                        + "\" is missing or not a number.")));
      }
      YearMonth month = months.get(0).withMonth(1).plusMonths(Integer.parseInt(header[k]) - 1L);
      if (months.contains(month)) {
        values.put(month, Double.parseDouble(cells[k]));
      }
    }
    return values;
  }
}
