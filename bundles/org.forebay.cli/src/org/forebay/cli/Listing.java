package org.forebay.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.forebay.core.load.AssetKinds;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.study.Installation;

/** The {@code list} command. It loads each contribution, so that a broken one shows here. */
final class Listing {
  private Listing() {}

  static int print(Terminal terminal) {
    String standard = Installation.defaultMethod().orElse("");
    print(
        terminal,
        "Methods",
        Installation.methods(),
        method -> {
          method.create();
          return method.id().equals(standard) ? " The default." : "";
        });
    List<Option> shared = Installation.sharedOptions();
    if (!shared.isEmpty()) {
      terminal.out().println("  Every SDDP method also takes these options.");
      print(terminal, shared);
    }
    print(
        terminal,
        "Solvers",
        Installation.solvers(),
        solver ->
            solver
                .create()
                .unavailable()
                .map(reason -> " It cannot run here: " + reason)
                .orElse(""));
    print(
        terminal,
        "Formats",
        Installation.formats(),
        format -> {
          format.create();
          return "";
        });
    AssetKinds kinds = AssetKinds.installed();
    if (!Installation.assets().entries().isEmpty() || !kinds.faults().isEmpty()) {
      terminal.out().println("Assets");
      Installation.assets().entries().stream()
          .filter(asset -> kinds.find(asset.id()).isPresent())
          .forEach(asset -> terminal.out().printf("  %-29s %s%n", asset.id(), asset.description()));
      kinds.faults().forEach(fault -> terminal.err().println("warning: " + fault));
    }
    return Cli.DONE;
  }

  private static void print(Terminal terminal, List<Option> options) {
    options.forEach(
        option ->
            terminal
                .out()
                .printf(
                    "    %-27s %s%n",
                    "--set " + option.key() + "=" + option.defaultValue(), option.description()));
  }

  private static <T> void print(
      Terminal terminal,
      String title,
      Catalog<T> catalog,
      Function<Contribution<T>, String> remark) {
    List<String> faults = new ArrayList<>(catalog.faults());
    terminal.out().println(title);
    for (Contribution<T> entry : catalog.entries()) {
      try {
        String name = entry.id() + entry.alias().map(alias -> " (" + alias + ")").orElse("");
        terminal.out().printf("  %-29s %s%s%n", name, entry.description(), remark.apply(entry));
        print(terminal, entry.options());
      } catch (BrokenContributionException e) {
        faults.add(e.getMessage());
      }
    }
    faults.forEach(fault -> terminal.err().println("warning: " + fault));
  }
}
