package org.forebay.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;
import org.forebay.report.words.Verdict;
import org.forebay.study.Cases;
import org.forebay.study.Installation;
import org.forebay.study.LoadedCase;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.SavedChoice;
import org.forebay.study.Setting;
import org.forebay.study.VariantRuns;

/** The commands that take a case. Each checks all of its input before it writes anything. */
final class CaseJob {
  static final Path RESULTS = Path.of("forebay-results");

  private final Arguments arguments;
  private final List<Problem> problems;
  private final Terminal terminal;

  CaseJob(Arguments arguments, List<Problem> problems, Terminal terminal) {
    this.arguments = arguments;
    this.problems = problems;
    this.terminal = terminal;
  }

  int validate() throws InvalidInputException {
    var options = new CaseOptions(arguments, problems);
    List<String> importReport = options.importReport();
    Optional<Study> study = options.applied();
    List<String> variants =
        options.loaded().map(own -> Cases.variants(own.study())).orElse(List.of());
    for (String name : arguments.has(Flag.VARIANT) ? List.<String>of() : variants) {
      LoadedCase loaded = options.loaded().orElseThrow();
      CaseOptions.collect(problems, () -> Cases.variant(loaded.study(), name, loaded.origins()));
    }
    InvalidInputException.check(problems);
    if (Stream.of(Flag.STAGES, Flag.AREAS, Flag.END_POLICY).anyMatch(arguments::has)) {
      InvalidInputException.check(Cases.check(study.orElseThrow()));
    }
    String verdict =
        study.orElseThrow().getName()
            + " is valid: "
            + Cases.describe(study.orElseThrow())
            + "."
            + (variants.isEmpty() ? "" : " Its variants: " + String.join(", ", variants) + ".");
    if (importReport.isEmpty()) {
      Cli.print(problems, terminal);
      terminal.out().println(verdict);
    } else {
      // The report starts with its own summary, which nothing may push down.
      terminal.out().printf("%s%n%n", verdict);
      importReport.forEach(terminal.out()::println);
      terminal.out().println();
      Cli.print(problems, terminal);
    }
    return Cli.DONE;
  }

  int convert() throws InvalidInputException, IOException {
    Optional<Path> target = arguments.path(1);
    if (target.isPresent()) {
      CaseOptions.collect(
          problems,
          () -> {
            if (Cases.wouldReplace(target.get()) && !arguments.has(Flag.OVERWRITE)) {
              throw new InvalidInputException(
                  target.get(),
                  "a case is already there. Choose another target, or add --overwrite.");
            }
          });
    }
    var options = new CaseOptions(arguments, problems);
    Cases.save(require(options.withVariants()), target.orElseThrow());
    options.importReport().forEach(terminal.out()::println);
    terminal.out().println("Wrote " + target.orElseThrow());
    return Cli.DONE;
  }

  int run(Command command) throws InvalidInputException, IOException {
    var options = new CaseOptions(arguments, problems);
    Optional<Study> read = options.applied();
    var saved = new SavedChoice(read.orElseGet(StudyFactory.eINSTANCE::createStudy));
    List<String> methods =
        methods(command, saved, read.filter(study -> isHybrid(study, saved)).isPresent());
    Settings settings = arguments.over(saved.settings(methods));
    problems.addAll(Run.check(settings, methods));
    Optional<Path> policy = arguments.path(Flag.POLICY);
    if (command == Command.SIMULATE && !arguments.has(Flag.POLICY)) {
      problems.add(Problem.error("--policy", "simulate needs the output folder of run or train."));
    }
    List<String> variants = variants(settings);
    Optional<Path> named = arguments.path(Flag.OUT);
    Optional<Path> cluster = arguments.path(Flag.CLUSTER);
    Study study = require(read);
    String name =
        study.getName()
            + (study.getAppliedVariant() == null
                ? ""
                : " "
                    + VariantRuns.folderName(
                        options.loaded().orElseThrow().study(), study.getAppliedVariant()));
    Optional<Path> latest =
        named.isEmpty() && arguments.has(Flag.RESUME) ? Run.latestFolder(RESULTS, name) : named;
    Path out = latest.orElseGet(() -> Run.freshFolder(RESULTS, name));
    VariantRuns.Task task =
        (run, own) -> {
          try (var progress = new Progress(terminal, settings)) {
            run.overwrite(arguments.has(Flag.OVERWRITE))
                .monitor(progress)
                .importReport(options.importReport())
                .warnOf(options.doubts())
                .resume(arguments.has(Flag.RESUME));
            if (cluster.isPresent()) {
              run.cluster(cluster.get(), own);
            }
            if (arguments.has(Flag.RESUME) && !Files.exists(out)) {
              progress.notice("There is nothing to resume, so the run starts from the beginning.");
            }
            return switch (command) {
              case TRAIN -> run.train(methods.get(0));
              case RUN -> run.run(methods.get(0));
              case SIMULATE -> run.simulate(policy.orElseThrow());
              default ->
                  arguments.has(Flag.METHODS) ? run.compare(methods) : run.compareSuitable(methods);
            };
          }
        };
    if (variants.isEmpty()) {
      return conclude(
          task.run(new Run(Cases.snapshot(study, settings), settings, out).keep(study), study),
          out);
    }
    return conclude(
        new VariantRuns(options.loaded().orElseThrow(), variants, options::reduce, out)
            .warmStart(arguments.has(Flag.WARM_START))
            .run(settings, each -> terminal.err().println("Running " + each), task));
  }

  private List<String> variants(Settings settings) {
    if (arguments.has(Flag.VARIANT) && arguments.has(Flag.VARIANTS)) {
      problems.add(
          Problem.error("--variants", "it runs the base too, so it cannot go with --variant."));
    }
    if (arguments.has(Flag.WARM_START)
        && (!arguments.has(Flag.VARIANTS) || settings.gap().isPresent())) {
      problems.add(Problem.error("--warm-start", "it needs --variants, and cannot go with --gap."));
    }
    return arguments.names(Flag.VARIANTS);
  }

  private int conclude(List<VariantRuns.Result> results) {
    int status = Cli.DONE;
    for (VariantRuns.Result result : results) {
      terminal
          .out()
          .printf(
              "%s%s:%n", result == results.get(0) ? "" : System.lineSeparator(), result.variant());
      status = Math.max(status, conclude(result.outcome(), result.folder()));
      result
          .page()
          .ifPresent(
              page ->
                  terminal
                      .out()
                      .printf(
                          "With the base as A and this as B: %s%nDifferences: %s%n",
                          result.verdict(), page));
    }
    return status;
  }

  private boolean isHybrid(Study study, SavedChoice saved) {
    return arguments
        .quietlyOver(saved.settings(List.of()), Setting.AGGREGATE_FROM)
        .aggregates(study.getStages() + requireNonNullElse(study.getPostStudyStages(), 0));
  }

  private List<String> methods(Command command, SavedChoice saved, boolean hybrid) {
    if (command == Command.SIMULATE) {
      return List.of();
    }
    List<String> methods =
        command == Command.COMPARE
            ? arguments.has(Flag.METHODS) ? arguments.names(Flag.METHODS) : saved.methods()
            : arguments
                .text(Flag.METHOD)
                .or(() -> Installation.defaultMethod(arguments.optionKeys(), hybrid))
                .stream()
                .toList();
    if (Installation.methods().ids().isEmpty()) {
      problems.add(Problem.error("", "no method is installed."));
    }
    return methods;
  }

  private int conclude(Outcome outcome, Path out) {
    PrintStream results = terminal.out();
    warn(outcome);
    if (outcome.comparison().isPresent()) {
      Comparison comparison = outcome.comparison().get();
      results.printf("%s%n%n", TextTable.of(comparison).aligned());
      Verdict.headline(comparison).forEach(results::println);
      results.println("Report: " + out.resolve("report.html"));
    } else {
      for (Summary summary : outcome.trained()) {
        results.printf(
            "%s: lower bound %s (%s) after %s.%nPolicy: %s%n",
            summary.method(),
            Figures.money(summary.lowerBound(), summary.currency()),
            Verdict.kindOfBound(summary),
            Figures.count(summary.iterations(), "iteration"),
            out);
      }
    }
    outcome
        .failures()
        .forEach(failure -> terminal.err().println("error: " + FlagWords.of(failure)));
    if (outcome.cancelled()) {
      terminal
          .err()
          .println(
              "Interrupted."
                  + (outcome.trained().isEmpty()
                      ? ""
                      : " What was trained so far is in " + out + ". Add --resume to go on."));
    }
    return outcome.cancelled()
        ? Cli.INTERRUPTED
        : outcome.failures().isEmpty() ? Cli.DONE : Cli.FAILED;
  }

  /** Prints what must be read before the figures. */
  private void warn(Outcome outcome) {
    List<String> warnings =
        new ArrayList<>(
            outcome
                .comparison()
                .map(Verdict::warnings)
                .orElseGet(() -> Verdict.unconverged(outcome.trained())));
    if (!Verdict.unconverged(outcome.trained()).isEmpty()) {
      warnings.add(
          "To go on from here, repeat the command with --resume and a higher --iterations or --time-limit.");
    }
    if (!warnings.isEmpty()) {
      warnings.forEach(terminal.out()::println);
      terminal.out().println();
    }
  }

  /** Ends the command if any error has been found so far, and otherwise prints the warnings. */
  private Study require(Optional<Study> study) throws InvalidInputException {
    InvalidInputException.check(problems);
    Cli.print(problems, terminal);
    return study.orElseThrow();
  }
}
