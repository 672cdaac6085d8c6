package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forebay.core.io.SettingName;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageChange;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;
import org.forebay.store.ResultFolder;
import org.forebay.study.diff.Differences;

/**
 * Runs a base and some of its variants with the same settings, and so on the same scenarios, and
 * compares each with the base.
 */
public final class VariantRuns {
  /** Says how to run one of the cases, whose {@link Run} has its snapshot, settings and folder. */
  public interface Task {
    Outcome run(Run run, Study study) throws InvalidInputException, IOException;
  }

  /** Cuts a case down, once its variant is applied. */
  public interface Preparation {
    void apply(Study study) throws InvalidInputException;
  }

  /**
   * The outcome of the base or of one variant.
   *
   * @param page the comparison with the base, once there is one
   */
  public record Result(
      String variant, Path folder, Outcome outcome, Optional<Path> page, String verdict) {}

  private record Candidate(String name, Study study, Path folder) {}

  private final Study original;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Path parent;
  private boolean warm;

  /** Checks every variant first. The name "all" stands for each that the case has. */
  public VariantRuns(LoadedCase loaded, List<String> variants, Preparation preparation, Path parent)
      throws InvalidInputException {
    this.original = loaded.study();
    this.parent = parent;
    List<String> names =
        Stream.concat(
                Stream.of(Variants.BASE),
                variants.stream()
                    .flatMap(
                        name ->
                            name.equalsIgnoreCase("all")
                                ? Variants.names(original).stream()
                                : Stream.of(name)))
            .toList();
    for (String name : names) {
      if (candidates.stream().noneMatch(other -> Variants.isSame(other.name(), name))) {
        Study study = Cases.variant(original, name, loaded.origins());
        preparation.apply(study);
        candidates.add(new Candidate(name, study, parent.resolve(folderName(original, name))));
      }
    }
    if (candidates.size() == 1) {
      throw new InvalidInputException(
          List.of(
              Problem.error(
                  SettingName.VARIANTS.mention(),
                  "there is no variant to run beside the base. A variant is a name in the variant column of the changes.")));
    }
  }

  /**
   * The name of a variant's folder. It depends on the case's variants and not on which of them are
   * run, so that no run takes the folder of another variant. Where names differ only in signs,
   * those are spelled out.
   */
  public static String folderName(Study study, String variant) {
    if (Variants.isSame(variant, Variants.BASE)) {
      return Variants.BASE;
    }
    List<String> others =
        Stream.concat(Stream.of(Variants.BASE), Variants.names(study).stream())
            .filter(other -> !Variants.isSame(other, variant))
            .toList();
    UnaryOperator<String> plain =
        name -> FolderNames.prefix(name).replaceFirst("-$", "").replaceFirst("^$", "variant");
    UnaryOperator<String> spelled =
        name -> plain.apply(name.replace("+", " plus ").replaceAll("[-−–](?=\\s*\\d)", " minus "));
    for (UnaryOperator<String> naming : List.of(plain, spelled)) {
      String own = naming.apply(variant);
      if (others.stream()
          .noneMatch(other -> own.equals(plain.apply(other)) || own.equals(naming.apply(other)))) {
        return own;
      }
    }
    return plain.apply(variant)
        + "-"
        + Integer.toHexString(Text.folded(Text.tidy(variant)).hashCode());
  }

  /**
   * Gives each variant a warm start: from the base's cuts in the stages where they are valid for
   * it, and from the base's trial states in the others.
   */
  public VariantRuns warmStart(boolean wanted) {
    warm = wanted;
    return this;
  }

  /**
   * Stops at a run that is cancelled, or a base that fails.
   *
   * @param starts hears the name of each, before it runs
   */
  public List<Result> run(Settings settings, Consumer<String> starts, Task task)
      throws InvalidInputException, IOException {
    InvalidInputException.check(Destination.differenceProblems());
    List<Result> results = new ArrayList<>();
    Path base = candidates.get(0).folder();
    Snapshot ofBase = Cases.snapshot(candidates.get(0).study(), settings);
    for (Candidate each : candidates) {
      starts.accept(each.name());
      boolean isBase = results.isEmpty();
      Snapshot snapshot = isBase ? ofBase : Cases.snapshot(each.study(), settings);
      Run run =
          new Run(snapshot, settings, each.folder())
              .keep(each.study())
              .warnOf(Cases.doubts(original, each.name()));
      if (!isBase && Fingerprint.of(snapshot).equals(Fingerprint.of(ofBase))) {
        run.warnOf(
            List.of(
                Problem.warning(
                    "changes",
                    "the variant \""
                        + each.name()
                        + "\" has no effect: every figure that training uses is the base's.")));
      }
      if (warm && !isBase) {
        run.startFrom(new WarmStart(base, StageChange.firstValidStage(ofBase, snapshot)));
      }
      Outcome outcome = task.run(run, each.study());
      if (!isBase && !outcome.cancelled() && outcome.comparison().isPresent()) {
        // No variant's folder has an underscore.
        Path out = parent.resolve("diff_" + each.folder().getFileName());
        String verdict = Differences.write(base, each.folder(), out, true).verdict();
        results.add(
            new Result(
                each.name(),
                each.folder(),
                outcome,
                Optional.of(new ResultFolder(out).report()),
                verdict));
      } else {
        results.add(new Result(each.name(), each.folder(), outcome, Optional.empty(), ""));
      }
      if (outcome.cancelled() || isBase && outcome.comparison().isEmpty()) {
        break;
      }
    }
    return results;
  }
}
