package org.forebay.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, with their arguments and options. */
enum Command {
  RUN(
      "Train one method, simulate its policy and write a report.",
      List.of("CASE"),
      allBut(Flag.METHODS, Flag.POLICY)),
  COMPARE(
      "Run several methods on the same scenarios and compare them.",
      List.of("CASE"),
      allBut(Flag.METHOD, Flag.POLICY)),
  TRAIN(
      "Train one method and save its policy.",
      List.of("CASE"),
      allBut(Flag.METHODS, Flag.POLICY, Flag.GAP, Flag.VARIANTS, Flag.WARM_START)),
  SIMULATE(
      "Simulate a saved policy and write a report.",
      List.of("CASE"),
      allBut(
          Flag.METHOD,
          Flag.METHODS,
          Flag.FORWARD,
          Flag.ITERATIONS,
          Flag.TIME_LIMIT,
          Flag.STOP,
          Flag.GAP,
          Flag.CVAR_WEIGHT,
          Flag.CVAR_TAIL,
          Flag.AGGREGATE_FROM,
          Flag.RESUME,
          Flag.VARIANTS,
          Flag.WARM_START)),
  DIFF(
      "Show what differs between two runs, and write a report.",
      List.of("RUN_A", "RUN_B"),
      EnumSet.of(Flag.OUT, Flag.OVERWRITE)),
  VALIDATE(
      "List every problem of a case.",
      List.of("CASE"),
      EnumSet.range(Flag.STAGES, Flag.VARIABLE_HEAD)),
  CONVERT(
      "Save a case in another format.",
      List.of("CASE", "TARGET"),
      EnumSet.of(
          Flag.OVERWRITE,
          Flag.STAGES,
          Flag.VARIANT,
          Flag.END_POLICY,
          Flag.PRICE_FLOOR,
          Flag.PRICE_CAP,
          Flag.AREAS,
          Flag.VARIABLE_HEAD)),
  CLUSTER(
      "Create a cluster's file and its certificate.", List.of("FILE"), EnumSet.of(Flag.ADDRESSES)),
  WORKER("Work for a cluster until stopped.", List.of(), EnumSet.of(Flag.CLUSTER, Flag.THREADS)),
  UI("Open the editor, with a case if one is given.", List.of(), EnumSet.noneOf(Flag.class)),
  LIST(
      "Show the installed methods, solvers, formats and assets.",
      List.of(),
      EnumSet.noneOf(Flag.class));

  final List<String> arguments;
  final Set<Flag> flags;
  private final String help;

  Command(String help, List<String> arguments, Set<Flag> flags) {
    this.help = help;
    this.arguments = arguments;
    this.flags = flags;
  }

  private static Set<Flag> allBut(Flag first, Flag... rest) {
    Set<Flag> flags = EnumSet.complementOf(EnumSet.of(first, rest));
    flags.remove(Flag.ADDRESSES);
    return flags;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Every value is taken as text, so that one wrong value does not hide the next. */
  CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name(id());
    spec.usageMessage()
        .description(help)
        .sortOptions(false)
        .customSynopsis(
            "forebay "
                + id()
                + arguments.stream().map(argument -> " " + argument).collect(Collectors.joining())
                + (flags.isEmpty() ? "" : " [OPTIONS]"))
        .width(100)
        .longOptionsMaxWidth(30);
    for (String argument : arguments) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(argument)
              .index(Integer.toString(arguments.indexOf(argument)))
              .arity("0..1")
              .type(String.class)
              .description(
                  switch (argument) {
                    case "CASE" -> "A file or folder in a format from 'forebay list'.";
                    case "RUN_A", "RUN_B" ->
                        "The output folder of run, compare or simulate, or a folder of NEWAVE's results.";
                    case "FILE" -> "A new file, such as cluster.properties.";
                    default -> "A file such as x.forebay, or a folder for CSV tables.";
                  })
              .build());
    }
    for (Flag flag : flags) {
      OptionSpec.Builder option = OptionSpec.builder(flag.option()).description(flag.help);
      if (flag.parameter.isEmpty()) {
        option.type(boolean.class);
      } else {
        option.paramLabel(flag.parameter).arity("1").type(String[].class);
      }
      spec.addOption(option.build());
    }
    return spec.addOption(
        OptionSpec.builder("--help", "-h").usageHelp(true).description("Show this help.").build());
  }
}
