package org.forebay.study;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.forebay.core.load.AssetKinds;
import org.forebay.core.method.Method;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Component;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.SolverChoice;

/** What is installed: the contributions to Forebay's extension points. */
public final class Installation {
  private Installation() {}

  public static Catalog<Method> methods() {
    return Catalog.read("org.forebay.core.methods", Method.class);
  }

  public static Catalog<Solver> solvers() {
    return SolverChoice.catalog();
  }

  public static Catalog<CaseFormat> formats() {
    return Catalog.read("org.forebay.study.formats", CaseFormat.class);
  }

  /** The ids of the methods that load. The consumer hears why each other one does not. */
  public static List<String> workingMethods(Consumer<String> faults) {
    Catalog<Method> catalog = methods();
    catalog.faults().forEach(faults);
    List<String> ids = new ArrayList<>();
    for (Contribution<Method> method : catalog.entries()) {
      try {
        method.create();
        ids.add(method.id());
      } catch (BrokenContributionException e) {
        faults.accept(e.getMessage());
      }
    }
    return ids;
  }

  /**
   * All the options that a method takes: those that it declares, and then those that it shares with
   * other methods.
   */
  public static List<Option> options(Contribution<Method> method) {
    return Stream.concat(method.options().stream(), sharedOptions(method).stream()).toList();
  }

  /** The options that installed methods share, each once. */
  public static List<Option> sharedOptions() {
    return methods().entries().stream()
        .flatMap(method -> sharedOptions(method).stream())
        .distinct()
        .toList();
  }

  /** A method that does not load has none. It fails with its own message where it is used. */
  private static List<Option> sharedOptions(Contribution<Method> method) {
    try {
      return method.create().sharedOptions();
    } catch (BrokenContributionException e) {
      return List.of();
    }
  }

  /** The method that runs when none is named. */
  public static Optional<String> defaultMethod() {
    List<Contribution<Method>> all = methods().entries();
    return all.stream()
        .filter(method -> method.attribute("default").map(Boolean::parseBoolean).orElse(false))
        .findFirst()
        .or(() -> all.stream().findFirst())
        .map(Contribution::id);
  }

  /**
   * The method that runs when none is named but options are: the default, or else the first that
   * declares them all.
   */
  public static Optional<String> defaultMethod(Set<String> optionKeys) {
    Catalog<Method> catalog = methods();
    return Stream.concat(
            defaultMethod().flatMap(catalog::find).stream(), catalog.entries().stream())
        .filter(method -> declaresAll(method, optionKeys))
        .findFirst()
        .map(Contribution::id)
        .or(Installation::defaultMethod);
  }

  /**
   * The same for a run on a case. A hybrid horizon has no valid bound, so tight cuts would not
   * repay their time, and a method that declares itself the default for it comes first.
   */
  public static Optional<String> defaultMethod(Set<String> optionKeys, boolean hybrid) {
    return methods().entries().stream()
        .filter(
            method ->
                hybrid
                    && method.attribute("hybridDefault").map(Boolean::parseBoolean).orElse(false))
        .filter(method -> declaresAll(method, optionKeys))
        .findFirst()
        .map(Contribution::id)
        .or(() -> defaultMethod(optionKeys));
  }

  private static boolean declaresAll(Contribution<Method> method, Set<String> optionKeys) {
    return options(method).stream().map(Option::key).toList().containsAll(optionKeys);
  }

  /** The kinds of asset, each by the id of its table. */
  public static Catalog<Component> assets() {
    return Catalog.read(Assembler.ASSETS, Component.class);
  }

  /** The class of each kind of asset that loads, to make its rows from. */
  public static List<EClass> assetTypes() {
    return AssetKinds.installed().types();
  }

  /** The version of Forebay, read from this bundle's manifest with or without Equinox. */
  public static String version() {
    try (InputStream in = manifest().openStream()) {
      return requireNonNullElse(
          new Manifest(in).getMainAttributes().getValue("Bundle-Version"), "unknown");
    } catch (IOException e) {
      return "unknown";
    }
  }

  /** The manifest of the jar or bundle that holds this class. A class path has many others. */
  private static URL manifest() throws MalformedURLException {
    String own = String.valueOf(Installation.class.getResource("Installation.class"));
    return new URL(
        Installation.class.getResource("Installation.class"),
        own.substring(0, own.lastIndexOf("org/forebay/")) + JarFile.MANIFEST_NAME);
  }
}
