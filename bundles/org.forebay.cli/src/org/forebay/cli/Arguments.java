package org.forebay.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.study.Setting;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** One command's arguments. Whatever is wrong with them is added to a list, never thrown. */
final class Arguments {
  private final ParseResult parsed;
  private final List<Problem> problems;

  Arguments(Command command, List<String> words, List<Problem> problems) {
    this.problems = problems;
    var line =
        new CommandLine(command.spec())
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setUnmatchedArgumentsAllowed(true);
    line.getCommandSpec().parser().collectErrors(true);
    // An unknown option is taken out with its value, which would otherwise pass for an argument.
    List<String> known = new ArrayList<>();
    for (int k = 0; k < words.size(); k++) {
      String name = words.get(k).replaceFirst("=.*", "");
      if (name.matches("--.+") && line.getCommandSpec().findOption(name) == null) {
        problems.add(
            Problem.error(
                name,
                command.id()
                    + " has no such option."
                    + Text.suggestion(name, command.flags.stream().map(Flag::option).toList())));
        if (name.equals(words.get(k))
            && k + 1 < words.size()
            && !words.get(k + 1).startsWith("--")
            && !known.isEmpty()) {
          k++;
        }
      } else {
        known.add(words.get(k));
      }
    }
    parsed = line.parseArgs(known.toArray(String[]::new));
    parsed.errors().stream()
        .filter(error -> !(error instanceof UnmatchedArgumentException))
        .forEach(error -> problems.add(Problem.error("", error.getMessage() + ".")));
    for (var positional : line.getCommandSpec().positionalParameters()) {
      if (positional.stringValues().isEmpty()) {
        problems.add(Problem.error("", command.id() + " needs a " + positional.paramLabel() + "."));
      }
    }
    parsed
        .unmatched()
        .forEach(
            word ->
                problems.add(
                    Problem.error(
                        "", "\"" + word + "\" is more than " + command.id() + " takes.")));
  }

  boolean wantsHelp() {
    return parsed.isUsageHelpRequested();
  }

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.option());
  }

  Optional<Path> path(int position) {
    return parsed.commandSpec().positionalParameters().get(position).stringValues().stream()
        .findFirst()
        .flatMap(text -> path("", text));
  }

  Optional<Path> path(Flag flag) {
    return text(flag).flatMap(text -> path(flag.option(), text));
  }

  private Optional<Path> path(String place, String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      problems.add(Problem.error(place, "\"" + text + "\" is not a path: " + e.getReason() + "."));
      return Optional.empty();
    }
  }

  private List<String> all(Flag flag) {
    return has(flag) ? parsed.matchedOption(flag.option()).stringValues() : List.of();
  }

  /** The last value that was given. */
  Optional<String> text(Flag flag) {
    return all(flag).stream().reduce((first, second) -> second);
  }

  List<String> names(Flag flag) {
    List<String> names =
        all(flag).stream()
            .flatMap(text -> Stream.of(text.split(",")))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    if (names.isEmpty() && !all(flag).isEmpty()) {
      problems.add(Problem.error(flag.option(), "no name is given."));
    }
    return names;
  }

  /** Converts a value. The function refuses one with the words that follow "is X, but ". */
  <T> Optional<T> convert(Flag flag, Function<String, T> converter) {
    Optional<String> text = text(flag);
    try {
      return text.map(converter);
    } catch (IllegalArgumentException e) {
      problems.add(
          Problem.error(
              flag.option(),
              "the value is \"" + text.orElse("") + "\", but " + e.getMessage() + "."));
      return Optional.empty();
    }
  }

  /** The keys of the method options that were given. */
  Set<String> optionKeys() {
    return all(Flag.SET).stream()
        .map(pair -> pair.split("=", 2)[0].strip())
        .collect(Collectors.toSet());
  }

  /**
   * These settings with one option, if it was given and is right. {@link #over} names a wrong one.
   */
  Settings quietlyOver(Settings base, Setting setting) {
    try {
      return text(Flag.valueOf(setting.name())).map(text -> setting.apply(base, text)).orElse(base);
    } catch (IllegalArgumentException e) {
      return base;
    }
  }

  /** These settings, changed by the options that were given. */
  Settings over(Settings base) {
    Settings settings = base;
    for (Setting setting : Setting.values()) {
      Settings before = settings;
      settings =
          convert(Flag.valueOf(setting.name()), text -> setting.apply(before, text)).orElse(before);
    }
    for (String pair : all(Flag.SET)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        settings = settings.withOption(parts[0].strip(), parts[1].strip());
      } else {
        problems.add(
            Problem.error(
                Flag.SET.option(), "the value is \"" + pair + "\", but must be KEY=VALUE."));
      }
    }
    return settings;
  }
}
