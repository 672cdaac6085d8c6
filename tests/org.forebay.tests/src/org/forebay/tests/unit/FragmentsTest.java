package org.forebay.tests.unit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Runs the bundles' unit tests, which are in the fragments {@code tests/<bundle>.unit}. Tycho would
 * start an Equinox for each fragment, which takes longer than all their tests together.
 */
class FragmentsTest {
  private static final String SUFFIX = ".unit";

  private final Launcher launcher =
      LauncherFactory.create(
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .enableTestExecutionListenerAutoRegistration(false)
              .enableLauncherSessionListenerAutoRegistration(false)
              .enableLauncherDiscoveryListenerAutoRegistration(false)
              .enablePostDiscoveryFilterAutoRegistration(false)
              .addTestEngines(new JupiterTestEngine())
              .build());

  /** The folders say what must run, so a fragment that is not installed fails. */
  @TestFactory
  List<DynamicNode> unitTests() throws IOException, ClassNotFoundException {
    List<DynamicNode> classes = new ArrayList<>();
    for (Path fragment : fragments()) {
      Bundle host = host(fragment.getFileName().toString());
      for (String name : testClasses(fragment.resolve("src"))) {
        classes.add(run(host.loadClass(name)));
      }
    }
    return classes;
  }

  private static List<Path> fragments() throws IOException {
    try (Stream<Path> folders = Files.list(Data.root().resolve("tests"))) {
      return folders
          .filter(
              folder -> folder.toString().endsWith(SUFFIX) && Files.exists(folder.resolve("src")))
          .sorted()
          .toList();
    }
  }

  private static Bundle host(String fragment) {
    assertTrue(
        installed(fragment).isPresent(),
        "Add " + fragment + " to the extra requirements in tests/org.forebay.tests/pom.xml.");
    return installed(fragment.substring(0, fragment.length() - SUFFIX.length())).orElseThrow();
  }

  private static Optional<Bundle> installed(String name) {
    return Stream.of(FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  private static List<String> testClasses(Path sources) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .map(file -> sources.relativize(file).toString())
          .filter(file -> file.endsWith("Test.java"))
          .map(file -> file.replaceFirst("\\.java$", "").replace(File.separatorChar, '.'))
          .sorted()
          .toList();
    }
  }

  private DynamicNode run(Class<?> type) {
    var outcomes = new Outcomes(type);
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selectClass(type))
            .enableImplicitConfigurationParameters(false)
            .build(),
        outcomes);
    assertFalse(outcomes.tests().isEmpty(), type + " has no tests.");
    return DynamicContainer.dynamicContainer(type.getSimpleName(), outcomes.tests());
  }
}
