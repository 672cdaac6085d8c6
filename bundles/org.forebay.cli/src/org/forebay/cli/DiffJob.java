package org.forebay.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.report.diff.Difference;
import org.forebay.study.Run;
import org.forebay.study.diff.Differences;

/** The command that compares two runs. */
record DiffJob(Arguments arguments, List<Problem> problems, Terminal terminal) {
  int run() throws InvalidInputException, IOException {
    Optional<Path> first = arguments.path(0);
    Optional<Path> second = arguments.path(1);
    Path out = arguments.path(Flag.OUT).orElseGet(() -> Run.freshFolder(CaseJob.RESULTS, "diff"));
    InvalidInputException.check(problems);
    Difference difference =
        Differences.write(
            first.orElseThrow(), second.orElseThrow(), out, arguments.has(Flag.OVERWRITE));
    PrintStream lines = terminal.out();
    difference.warnings().forEach(lines::println);
    lines.println(
        difference.inputs().table().rows().isEmpty()
            ? difference.inputs().remark()
            : difference.inputs().table().aligned());
    lines.printf(
        "%n%s%n%n%s%n%s%n",
        difference.effects().aligned(), difference.verdict(), difference.scenarios());
    lines.println("Report: " + out.resolve("report.html"));
    return Cli.DONE;
  }
}
