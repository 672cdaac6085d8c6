package org.forebay.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.EndPolicy;
import org.forebay.study.LoadedCase;
import org.forebay.study.Reductions;

/** Reads a command's case, and changes it as the options ask. What is wrong is added to a list. */
final class CaseOptions {
  private final Arguments arguments;
  private final List<Problem> problems;
  private final Optional<Integer> stages;
  private final List<String> areas;
  private final Optional<Integer> heads;
  private final Optional<Path> endPolicy;
  private final Optional<Double> priceFloor;
  private final Optional<Double> priceCap;
  private final Set<Problem> doubts = new LinkedHashSet<>();
  private Optional<LoadedCase> loaded = Optional.empty();

  CaseOptions(Arguments arguments, List<Problem> problems) {
    this.arguments = arguments;
    this.problems = problems;
    stages = arguments.convert(Flag.STAGES, text -> Text.whole(text, ""));
    areas = arguments.names(Flag.AREAS);
    heads = arguments.convert(Flag.VARIABLE_HEAD, CaseOptions::headCount);
    endPolicy = arguments.path(Flag.END_POLICY);
    priceFloor = arguments.convert(Flag.PRICE_FLOOR, CaseOptions::price);
    priceCap = arguments.convert(Flag.PRICE_CAP, CaseOptions::price);
    arguments
        .path(0)
        .ifPresent(
            source ->
                collect(
                    problems,
                    () -> {
                      loaded = Optional.of(Cases.load(source));
                      problems.addAll(loaded.get().problems());
                    }));
  }

  /** The case as it is written. Empty if it has errors. */
  Optional<LoadedCase> loaded() {
    return loaded.filter(own -> !own.hasErrors());
  }

  List<String> importReport() {
    return loaded.map(LoadedCase::importReport).orElse(List.of());
  }

  /**
   * A copy with the variant that is asked for, or none, cut down as asked. Empty if it has errors.
   */
  Optional<Study> applied() {
    List<Study> valid = new ArrayList<>();
    loaded()
        .ifPresent(
            own ->
                collect(
                    problems,
                    () ->
                        valid.add(
                            Cases.variant(
                                own.study(),
                                arguments.text(Flag.VARIANT).orElse("base"),
                                own.origins()))));
    valid.forEach(study -> reduce(study, problems));
    return valid.stream().findFirst();
  }

  /** The same, but a case keeps its variants unless one is asked for. */
  Optional<Study> withVariants() {
    if (arguments.has(Flag.VARIANT)) {
      return applied();
    }
    Optional<Study> study = loaded().map(LoadedCase::study);
    study.ifPresent(own -> reduce(own, problems));
    return study;
  }

  /**
   * Applies the same reductions to another copy of the case. Their warnings were already given for
   * the first copy.
   */
  void reduce(Study study) throws InvalidInputException {
    List<Problem> own = new ArrayList<>();
    reduce(study, own);
    InvalidInputException.check(own);
  }

  private void reduce(Study study, List<Problem> found) {
    if (endPolicy.isEmpty()) {
      stages
          .flatMap(count -> Reductions.lostEndValue(study, count))
          .ifPresent(text -> warn(Flag.STAGES, text, found));
    }
    stages.ifPresent(count -> collect(found, () -> Reductions.keepStages(study, count)));
    if (!areas.isEmpty()) {
      collect(found, () -> Reductions.keepAreas(study, areas));
    }
    limitPrices(study, found);
    heads.ifPresent(count -> Reductions.keepVariableHead(study, count));
    if (endPolicy.isPresent() && found.stream().noneMatch(Problem::isError)) {
      collect(
          found,
          () -> {
            EndPolicy policy = EndPolicy.read(study, endPolicy.get());
            policy.notices().forEach(notice -> warn(Flag.END_POLICY, notice, found));
            policy.apply();
          });
    }
  }

  private void limitPrices(Study study, List<Problem> found) {
    priceFloor.ifPresent(study::setPriceFloor);
    priceCap.ifPresent(study::setPriceCap);
    if (study.getPriceFloor() != null
        && study.getPriceCap() != null
        && study.getPriceFloor() > study.getPriceCap()) {
      found.add(
          Problem.error(
              (priceFloor.isPresent() ? Flag.PRICE_FLOOR : Flag.PRICE_CAP).option(),
              "the floor (%s) is above the cap (%s)."
                  .formatted(
                      Text.number(study.getPriceFloor()), Text.number(study.getPriceCap()))));
    }
  }

  private static double price(String text) {
    if (!Text.isNumber(text) || Double.isInfinite(Double.parseDouble(text))) {
      throw new IllegalArgumentException("must be a number");
    }
    return Double.parseDouble(text);
  }

  private void warn(Flag flag, String text, List<Problem> found) {
    Problem warning = Problem.warning(flag.option(), FlagWords.of(text));
    found.add(warning);
    doubts.add(warning);
  }

  /** The warnings on the options' changes to the case, which the reports repeat. */
  List<Problem> doubts() {
    return Stream.concat(
            doubts.stream(),
            loaded().stream()
                .flatMap(
                    own ->
                        arguments.text(Flag.VARIANT).stream()
                            .flatMap(name -> Cases.doubts(own.study(), name).stream())))
        .toList();
  }

  private static int headCount(String text) {
    if (text.equalsIgnoreCase("all")) {
      return Integer.MAX_VALUE;
    }
    int count = text.equalsIgnoreCase("none") ? 0 : Text.whole(text, ", all or none");
    if (count < 0) {
      throw new IllegalArgumentException("must be at least 0");
    }
    return count;
  }

  interface Check {
    void run() throws InvalidInputException;
  }

  static void collect(List<Problem> problems, Check check) {
    try {
      check.run();
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
    }
  }
}
