package org.forebay.study;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__HISTORY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.io.ErrorLog;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.SettingName;
import org.forebay.core.load.AssetKinds;
import org.forebay.core.load.CaseVariables;
import org.forebay.core.load.HydrologyBuilder;
import org.forebay.core.load.SnapshotBuilder;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.AssetException;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.check.Validation;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.system.NamedAsset;
import org.forebay.report.tally.StageTally;

/** Loads, checks and saves cases in any installed format. */
public final class Cases {
  private Cases() {}

  /**
   * Reads and checks a file or folder. A case with errors is returned too, so that it can be
   * mended.
   *
   * @throws InvalidInputException if no case can be made out at all
   */
  public static LoadedCase load(Path source) throws InvalidInputException {
    if (!Files.exists(source)) {
      throw new InvalidInputException(source, "there is no such file or folder.");
    }
    try {
      LoadedCase read =
          format(
                  source,
                  format -> format.canRead(source),
                  "this is not a case that Forebay can read")
              .read(source);
      if (read.study().getName() == null) {
        read.study()
            .setName(
                String.valueOf(source.toAbsolutePath().normalize().getFileName())
                    .replaceFirst("\\.(forebay|xlsx)$", ""));
      }
      return new LoadedCase(
          read.study(),
          read.origins(),
          check(read.study(), read.origins(), read.problems()),
          read.importReport());
    } catch (IOException e) {
      throw new InvalidInputException(source, "it cannot be read: " + FileFaults.describe(e));
    }
  }

  /**
   * The warnings that bear on the results of a valid case. Those on its variants are not included.
   */
  static List<Problem> doubts(Study study) {
    return Stream.concat(
            Validation.doubts(study).stream().filter(doubt -> variantOf(doubt).isEmpty()),
            HydrologyBuilder.absences(study, "history").stream())
        .toList();
  }

  /**
   * The warnings on the rows of one variant that have no effect. They cannot be found once the
   * variant is applied.
   */
  public static List<Problem> doubts(Study study, String variant) {
    return Validation.doubts(study).stream()
        .filter(doubt -> variantOf(doubt).filter(own -> Variants.isSame(own, variant)).isPresent())
        .toList();
  }

  private static Optional<String> variantOf(Problem problem) {
    return problem
        .object()
        .filter(Change.class::isInstance)
        .map(Change.class::cast)
        .filter(row -> !Variants.holdsAlways(row))
        .map(Change::getVariant);
  }

  /** Every problem of a case. */
  public static List<Problem> check(Study study) {
    return check(study, Origins.none(), List.of());
  }

  private static List<Problem> check(Study study, Origins origins, List<Problem> known) {
    List<Problem> problems = new ArrayList<>(Validation.check(study, origins, known));
    for (Problem problem : new SavedChoice(study).problems(origins)) {
      if (problems.stream()
          .noneMatch(
              other ->
                  other.isError()
                      && other.object().equals(problem.object())
                      && other.feature().equals(problem.feature()))) {
        problems.add(problem);
      }
    }
    if (study.getSystem() == null) {
      return problems;
    }
    AssetKinds kinds = AssetKinds.installed();
    study.getSystem().getAssets().stream()
        .map(NamedAsset::eClass)
        .distinct()
        .filter(type -> !kinds.types().contains(type))
        .map(Field::tableOf)
        .forEach(
            table -> problems.add(Problem.error(origins.ofTable(table), kinds.missing(table))));
    if (problems.stream().noneMatch(Problem::isError)) {
      HydrologyBuilder.problems(study, origins.ofTable("history"))
          .forEach(problem -> problems.add(problem.at(study, STUDY__HISTORY)));
      problems.addAll(CaseVariables.problems(study, origins));
    }
    if (problems.stream().noneMatch(Problem::isError)
        && study.getChanges().stream()
            .anyMatch(row -> Variants.holdsAlways(row) && CaseField.of(row).isPresent())) {
      CaseVariant.of(study, Variants.BASE, origins).errors().forEach(problems::add);
    }
    return problems;
  }

  /**
   * An immutable copy to run. Later edits of the case do not reach it.
   *
   * @param settings their seed draws the openings, where the case samples its history or fits a
   *     model to it
   * @throws InvalidInputException if the case has errors
   */
  public static Snapshot snapshot(Study study, Settings settings) throws InvalidInputException {
    InvalidInputException.check(check(study));
    return built(() -> SnapshotBuilder.build(plain(study), settings.seed()));
  }

  /**
   * The size of a case without errors, in words. It has each asset built, but fits no inflow model.
   *
   * @throws InvalidInputException if an asset's component fails
   */
  public static String describe(Study study) throws InvalidInputException {
    return StageTally.describe(built(() -> SnapshotBuilder.sketch(plain(study))));
  }

  /** The name that its results go by. */
  public static String name(Study study) {
    return requireNonNullElse(study.getName(), "Case");
  }

  private static Study plain(Study study) {
    return Variants.isPlain(study)
        ? study
        : Variants.apply(study, Variants.BASE, (own, copy) -> {});
  }

  /** The names of a case's variants. */
  public static List<String> variants(Study study) {
    return Variants.names(study);
  }

  /**
   * A copy of a case without errors, with one variant applied and the others gone. The name "base"
   * applies none.
   *
   * @throws InvalidInputException if there is no such variant, or it gives a case with errors
   */
  public static Study variant(Study study, String name, Origins origins)
      throws InvalidInputException {
    List<String> known = Variants.names(study);
    if (!Variants.isSame(name, Variants.BASE)
        && Stream.concat(known.stream(), Stream.ofNullable(study.getAppliedVariant()))
            .noneMatch(own -> Variants.isSame(own, name))) {
      throw new InvalidInputException(
          List.of(
              Problem.error(
                  SettingName.VARIANT.mention(),
                  "the case has no variant \""
                      + name
                      + "\"."
                      + (known.isEmpty()
                          ? " A variant is a name in the variant column of the changes."
                          : " It has " + String.join(", ", known) + "."))));
    }
    CaseVariant variant = CaseVariant.of(study, name, origins);
    InvalidInputException.check(variant.errors());
    return variant.study();
  }

  private static Snapshot built(Supplier<Snapshot> builder) throws InvalidInputException {
    try {
      return builder.get();
    } catch (AssetException e) {
      String message = String.valueOf(e.getMessage());
      // A component refuses a row by an IllegalArgumentException. Any other cause is a fault of its
      // own.
      Throwable cause = e.getCause();
      String log =
          cause == null || cause instanceof IllegalArgumentException
              ? ""
              : ErrorLog.appendTemporary(message, cause);
      throw new InvalidInputException(List.of(Problem.error(e.table(), message + log)));
    }
  }

  /** Whether saving to a target would replace an earlier case. */
  public static boolean wouldReplace(Path target) throws InvalidInputException {
    return writer(target).wouldReplace(target);
  }

  /** Saves in the format that the target's name asks for, in place of what is there. */
  public static void save(Study study, Path target) throws IOException, InvalidInputException {
    writer(target).write(study, target);
  }

  private static CaseFormat writer(Path target) throws InvalidInputException {
    return format(
        target, format -> format.canWrite(target), "no installed format writes this kind of file");
  }

  private static CaseFormat format(Path path, Predicate<CaseFormat> fits, String refusal)
      throws InvalidInputException {
    List<Contribution<CaseFormat>> formats = Installation.formats().entries();
    List<Problem> problems = new ArrayList<>();
    for (Contribution<CaseFormat> entry : formats) {
      try {
        CaseFormat format = entry.create();
        if (fits.test(format)) {
          return format;
        }
      } catch (BrokenContributionException e) {
        problems.add(Problem.warning("", e.getMessage()));
      } catch (RuntimeException | LinkageError e) {
        problems.add(Problem.warning("", entry.broken(e.toString()).getMessage()));
      }
    }
    problems.add(
        Problem.error(
            path.toString(),
            refusal
                + ". The formats are: "
                + formats.stream().map(Contribution::name).collect(Collectors.joining("; "))
                + "."));
    throw new InvalidInputException(problems);
  }
}
