package org.forebay.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.forebay.core.io.ErrorLog;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.report.words.Figures;
import org.forebay.study.ClusterException;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Reads a command line, runs its command and turns whatever goes wrong into a message and a status.
 */
public final class Cli {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;
  static final int INTERRUPTED = 130;

  private static final int MOST_LISTED = 500;

  private final Terminal terminal;

  public Cli(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  public int execute(String... words) {
    try {
      return dispatch(List.of(words));
    } catch (InvalidInputException e) {
      print(e.problems(), terminal);
      terminal
          .err()
          .println(
              Figures.count(e.problems().stream().filter(Problem::isError).count(), "error")
                  + ". Nothing was written.");
      return WRONG_INPUT;
    } catch (IOException e) {
      terminal.err().println("error: writing failed: " + FileFaults.describe(e));
    } catch (ClusterException e) {
      terminal.err().println("error: " + FlagWords.of(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      terminal
          .err()
          .println("error: out of memory. Allow more, for example with FOREBAY_JAVA_OPTS=-Xmx8g.");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      String message = "a fault in Forebay or one of its plug-ins: " + e + ".";
      terminal.err().println("error: " + message + ErrorLog.appendTemporary(message, e));
    }
    return FAILED;
  }

  static void print(List<Problem> problems, Terminal terminal) {
    for (Problem.Severity severity : List.of(Problem.Severity.WARNING, Problem.Severity.ERROR)) {
      List<Problem> own =
          problems.stream().filter(problem -> problem.severity() == severity).toList();
      String lead = severity.name().toLowerCase(Locale.ROOT) + ": ";
      own.stream()
          .limit(MOST_LISTED)
          .forEach(problem -> terminal.err().println(lead + FlagWords.of(problem)));
      if (own.size() > MOST_LISTED) {
        terminal.err().println(lead + (own.size() - MOST_LISTED) + " more are not listed.");
      }
    }
  }

  private int dispatch(List<String> words) throws InvalidInputException, IOException {
    if (words.isEmpty()) {
      usage().usage(terminal.err(), Ansi.OFF);
      return WRONG_INPUT;
    }
    String name = words.get(0);
    if (List.of("--help", "-h", "help").contains(name)) {
      CommandLine all = usage();
      all.getSubcommands()
          .getOrDefault(words.size() > 1 ? words.get(1) : "", all)
          .usage(terminal.out(), Ansi.OFF);
      return DONE;
    }
    if (name.equals("--version")) {
      terminal.out().println("Forebay " + FrameworkUtil.getBundle(Cli.class).getVersion());
      return DONE;
    }
    Command command =
        Stream.of(Command.values())
            .filter(each -> each.id().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        List.of(
                            Problem.error(
                                "",
                                "there is no command \""
                                    + name
                                    + "\"."
                                    + Text.suggestion(
                                        name,
                                        Stream.of(Command.values()).map(Command::id).toList())))));
    // The start script sends this command to the editor's own application, where there is one.
    if (command == Command.UI && !words.contains("--help")) {
      throw new InvalidInputException(
          List.of(Problem.error("", "this installation has no editor. Use the full product.")));
    }
    List<Problem> problems = new ArrayList<>();
    var arguments = new Arguments(command, words.subList(1, words.size()), problems);
    if (arguments.wantsHelp()) {
      return dispatch(List.of("help", name));
    }
    var job = new CaseJob(arguments, problems, terminal);
    return switch (command) {
      case RUN, COMPARE, TRAIN, SIMULATE -> job.run(command);
      case DIFF -> new DiffJob(arguments, problems, terminal).run();
      case VALIDATE -> job.validate();
      case CONVERT -> job.convert();
      case CLUSTER -> new ClusterJob(arguments, problems, terminal).create();
      case WORKER -> new ClusterJob(arguments, problems, terminal).serve();
      case LIST, UI -> {
        InvalidInputException.check(problems);
        yield Listing.print(terminal);
      }
    };
  }

  private static CommandLine usage() {
    CommandSpec spec = CommandSpec.create().name("forebay");
    spec.usageMessage()
        .description("Mid-term operation planning of hydrothermal power systems.")
        .footer("'forebay COMMAND --help' lists a command's options.")
        .width(100);
    for (Command command : Command.values()) {
      spec.addSubcommand(command.id(), command.spec());
    }
    return new CommandLine(spec);
  }
}
