package org.forebay.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;
import org.forebay.report.words.Verdict;
import org.forebay.study.Cases;
import org.forebay.study.EndPolicy;
import org.forebay.study.Installation;
import org.forebay.study.LoadedCase;
import org.forebay.study.Outcome;
import org.forebay.study.Reductions;
import org.forebay.study.Run;
import org.forebay.study.SavedChoice;

/** The commands that take a case. Each checks all of its input before it writes anything. */
final class CaseJob {
  private static final Path RESULTS = Path.of("forebay-results");

  private final Arguments arguments;
  private final List<Problem> problems;
  private final Terminal terminal;
  private List<String> importReport = List.of();

  CaseJob(Arguments arguments, List<Problem> problems, Terminal terminal) {
    this.arguments = arguments;
    this.problems = problems;
    this.terminal = terminal;
  }

  int validate() throws InvalidInputException {
    Optional<Study> study = read();
    InvalidInputException.check(problems);
    if (Stream.of(Flag.STAGES, Flag.AREAS, Flag.END_POLICY).anyMatch(arguments::has)) {
      InvalidInputException.check(Cases.check(study.orElseThrow()));
    }
    String verdict =
        study.orElseThrow().getName() + " is valid: " + Cases.describe(study.orElseThrow()) + ".";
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
      collect(
          () -> {
            if (Cases.wouldReplace(target.get()) && !arguments.has(Flag.OVERWRITE)) {
              throw new InvalidInputException(
                  target.get(),
                  "a case is already there. Choose another target, or add --overwrite.");
            }
          });
    }
    Cases.save(require(read()), target.orElseThrow());
    importReport.forEach(terminal.out()::println);
    terminal.out().println("Wrote " + target.orElseThrow());
    return Cli.DONE;
  }

  int run(Command command) throws InvalidInputException, IOException {
    Optional<Study> study = read();
    var saved = new SavedChoice(study.orElseGet(StudyFactory.eINSTANCE::createStudy));
    List<String> methods = methods(command, saved);
    Settings settings = arguments.over(saved.settings(methods));
    problems.addAll(Run.check(settings, methods));
    Optional<Path> policy = arguments.path(Flag.POLICY);
    if (command == Command.SIMULATE && !arguments.has(Flag.POLICY)) {
      problems.add(Problem.error("--policy", "simulate needs the output folder of run or train."));
    }
    Optional<Path> named = arguments.path(Flag.OUT);
    Optional<Path> cluster = arguments.path(Flag.CLUSTER);
    Snapshot snapshot = Cases.snapshot(require(study), settings);
    Optional<Path> latest =
        named.isEmpty() && arguments.has(Flag.RESUME)
            ? Run.latestFolder(RESULTS, snapshot.name())
            : named;
    Path out = latest.orElseGet(() -> Run.freshFolder(RESULTS, snapshot.name()));
    Outcome outcome;
    try (var progress = new Progress(terminal, settings)) {
      Run run =
          new Run(snapshot, settings, out)
              .overwrite(arguments.has(Flag.OVERWRITE))
              .monitor(progress)
              .importReport(importReport)
              .resume(arguments.has(Flag.RESUME));
      if (cluster.isPresent()) {
        run.cluster(cluster.get(), study.orElseThrow());
      }
      if (arguments.has(Flag.RESUME) && !Files.exists(out)) {
        progress.notice("There is nothing to resume, so the run starts from the beginning.");
      }
      outcome =
          switch (command) {
            case TRAIN -> run.train(methods.get(0));
            case RUN -> run.run(methods.get(0));
            case SIMULATE -> run.simulate(policy.orElseThrow());
            default ->
                arguments.has(Flag.METHODS) ? run.compare(methods) : run.compareSuitable(methods);
          };
    }
    return conclude(outcome, out);
  }

  private List<String> methods(Command command, SavedChoice saved) {
    if (command == Command.SIMULATE) {
      return List.of();
    }
    List<String> methods =
        command == Command.COMPARE
            ? arguments.has(Flag.METHODS) ? arguments.names(Flag.METHODS) : saved.methods()
            : arguments
                .text(Flag.METHOD)
                .or(() -> Installation.defaultMethod(arguments.optionKeys()))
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
      results.printf(
          "%s%n%n%s%n%s%n",
          TextTable.of(comparison).aligned(),
          Verdict.cheapest(comparison),
          Verdict.gap(comparison));
      results.println("Report: " + out.resolve("report.html"));
    } else {
      for (Summary summary : outcome.trained()) {
        results.printf(
            "%s: lower bound %s (%s) after %s.%nPolicy: %s%n",
            summary.method(),
            Figures.money(summary.lowerBound(), summary.currency()),
            summary.boundIsValid()
                ? "valid for the true model"
                : summary.cvar() == null ? "not valid for the true model" : "risk-adjusted",
            Figures.count(summary.iterations(), "iteration"),
            out);
      }
    }
    outcome.failures().forEach(failure -> terminal.err().println("error: " + failure));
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

  /** This is where all problems found so far end the command. */
  private Study require(Optional<Study> study) throws InvalidInputException {
    InvalidInputException.check(problems);
    Cli.print(problems, terminal);
    return study.orElseThrow();
  }

  /** The case, cut down as asked. Empty if it has errors. */
  private Optional<Study> read() {
    Optional<Integer> stages = arguments.convert(Flag.STAGES, text -> Text.whole(text, ""));
    List<String> areas = arguments.names(Flag.AREAS);
    Optional<Integer> heads = arguments.convert(Flag.VARIABLE_HEAD, CaseJob::headCount);
    Optional<Path> endPolicy = arguments.path(Flag.END_POLICY);
    Optional<Path> source = arguments.path(0);
    List<Study> valid = new ArrayList<>();
    if (source.isPresent()) {
      collect(
          () -> {
            LoadedCase loaded = Cases.load(source.get());
            problems.addAll(loaded.problems());
            importReport = loaded.importReport();
            if (!loaded.hasErrors()) {
              valid.add(loaded.study());
            }
          });
    }
    for (Study study : valid) {
      if (stages.isPresent()) {
        collect(() -> Reductions.keepStages(study, stages.get()));
      }
      if (!areas.isEmpty()) {
        collect(() -> Reductions.keepAreas(study, areas));
      }
      heads.ifPresent(count -> Reductions.keepVariableHead(study, count));
      if (endPolicy.isPresent() && problems.stream().noneMatch(Problem::isError)) {
        collect(
            () -> {
              EndPolicy policy = EndPolicy.read(study, endPolicy.get());
              policy
                  .notices()
                  .forEach(
                      notice -> problems.add(Problem.warning(Flag.END_POLICY.option(), notice)));
              policy.apply();
            });
      }
    }
    return valid.stream().findFirst();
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

  private interface Check {
    void run() throws InvalidInputException;
  }

  private void collect(Check check) {
    try {
      check.run();
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
    }
  }
}
