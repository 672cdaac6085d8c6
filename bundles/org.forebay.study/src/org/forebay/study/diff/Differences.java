package org.forebay.study.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forebay.core.io.SettingName;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.diff.Difference;
import org.forebay.report.page.DiffPage;
import org.forebay.report.query.ResultTables;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.OtherResults;
import org.forebay.report.words.Figures;
import org.forebay.store.ResultFolder;
import org.forebay.study.CaseFormat;
import org.forebay.study.Installation;
import org.forebay.study.SavedRun;

/** Compares the results of two runs. */
public final class Differences {
  private Differences() {}

  /**
   * What differs.
   *
   * @throws InvalidInputException if a folder holds no whole results, or the two cannot be compared
   */
  public static Difference between(Path first, Path second) throws InvalidInputException {
    Optional<OtherResults> firstOther = otherResults(first);
    Optional<OtherResults> secondOther = otherResults(second);
    if (firstOther.isPresent() && secondOther.isPresent()) {
      throw new InvalidInputException(second, "one of the two folders must hold a run of Forebay.");
    }
    if (firstOther.isPresent() || secondOther.isPresent()) {
      boolean isFirst = firstOther.isPresent();
      SavedRun run = SavedRun.read(isFirst ? second : first);
      return Difference.of(
          side(run, run.results().best()),
          firstOther.or(() -> secondOther).orElseThrow(),
          isFirst ? first : second,
          isFirst);
    }
    SavedRun a = SavedRun.read(first);
    SavedRun b = SavedRun.read(second);
    Comparison ofFirst = a.results();
    Comparison ofSecond = b.results();
    // Use one method on both sides if possible, so that only the cases differ.
    Optional<String> shared =
        ofFirst.results().stream()
            .sorted(Comparator.comparingDouble(result -> result.simulation().expectedCost()))
            .map(MethodResult::id)
            .filter(b.methods()::contains)
            .findFirst();
    MethodResult one = pick(ofFirst, shared);
    MethodResult other = pick(ofSecond, shared);
    Optional<String> obstacle = obstacle(one, other);
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          second, "it cannot be compared with " + first + ": " + obstacle.get());
    }
    return Difference.of(
        side(a, one), side(b, other), CaseDifference.of(a.savedCase(), b.savedCase()));
  }

  /** Those of another program, in a folder that holds no run. */
  private static Optional<OtherResults> otherResults(Path folder) throws InvalidInputException {
    for (Contribution<CaseFormat> format : Installation.formats().entries()) {
      try {
        Optional<OtherResults> found =
            new ResultFolder(folder).holdsResults()
                ? Optional.empty()
                : format.create().results(folder);
        if (found.isPresent()) {
          return found;
        }
      } catch (BrokenContributionException e) {
        // A format that does not load is reported where a case needs it.
        continue;
      }
    }
    return Optional.empty();
  }

  private static MethodResult pick(Comparison results, Optional<String> method) {
    return results.results().stream()
        .filter(result -> method.equals(Optional.of(result.id())))
        .findFirst()
        .orElse(results.best());
  }

  private static Difference.Side side(SavedRun run, MethodResult result)
      throws InvalidInputException {
    return new Difference.Side(
        run.label(),
        run.path(),
        run.date(),
        new ResultTables(new ResultFolder(run.path()), result));
  }

  private static Optional<String> obstacle(MethodResult first, MethodResult second) {
    if (!first.statistics().stages().equals(second.statistics().stages())) {
      return Optional.of(
          "it has "
              + horizon(second)
              + ", and the other "
              + horizon(first)
              + ". Run both over the same stages.");
    }
    return first.summary().currency().equals(second.summary().currency())
        ? Optional.empty()
        : Optional.of(
            "its costs are in \""
                + second.summary().currency()
                + "\", and the other's in \""
                + first.summary().currency()
                + "\".");
  }

  private static String horizon(MethodResult result) {
    List<String> stages = result.statistics().stages();
    return Figures.count(stages.size(), "stage")
        + ", from "
        + stages.get(0)
        + " to "
        + stages.get(stages.size() - 1);
  }

  /** Writes {@code report.html} to a folder that holds no run, and returns what it says. */
  public static Difference write(Path first, Path second, Path out, boolean overwrite)
      throws InvalidInputException, IOException {
    var folder = new ResultFolder(out);
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InvalidInputException(out, "this is a file, not a folder for the page.");
    }
    if (folder.holdsResults()) {
      throw new InvalidInputException(
          out, "the folder holds a run, whose own report would be lost. Choose another.");
    }
    if (!overwrite && Files.exists(folder.report())) {
      throw new InvalidInputException(
          out,
          "the folder holds an earlier report.html. Choose another, or add "
              + SettingName.OVERWRITE.mention()
              + ".");
    }
    Difference difference = between(first, second);
    Files.createDirectories(out);
    DiffPage.write(difference, folder.report());
    return difference;
  }
}
