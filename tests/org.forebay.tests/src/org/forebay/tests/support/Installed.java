package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.core.runtime.RegistryFactory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Openings;
import org.forebay.sddp.SddpMethod;
import org.forebay.solver.Solver;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * A bundle that is compiled from its folder and installed in the tests' framework, until it is
 * closed.
 */
public final class Installed implements AutoCloseable {
  private final Bundle bundle;
  private final Path jar;

  private Installed(Path source, List<Path> classPath, Path temp)
      throws IOException, BundleException {
    Path content = Files.createTempDirectory(temp, "bundle");
    for (String part : List.of("plugin.xml", "model")) {
      if (Files.isDirectory(source.resolve(part))) {
        PathUtils.copyDirectory(source.resolve(part), content.resolve(part));
      } else if (Files.exists(source.resolve(part))) {
        Files.copy(source.resolve(part), content.resolve(part));
      }
    }
    try (Stream<Path> files = Files.walk(source.resolve("src"))) {
      tool(
          "javac",
          Stream.concat(
                  Stream.of(
                      "-nowarn",
                      "-d",
                      content.toString(),
                      "-cp",
                      classPath.stream()
                          .map(Path::toString)
                          .collect(Collectors.joining(File.pathSeparator))),
                  files.map(Path::toString).filter(name -> name.endsWith(".java")))
              .toArray(String[]::new));
    }
    jar = Files.createTempDirectory(temp, "dropins").resolve(source.getFileName() + ".jar");
    tool(
        "jar",
        "--create",
        "--file",
        jar.toString(),
        "--manifest",
        source.resolve("META-INF/MANIFEST.MF").toString(),
        "-C",
        content.toString(),
        ".");
    Bundle registry = FrameworkUtil.getBundle(RegistryFactory.class);
    bundle = registry.getBundleContext().installBundle(jar.toUri().toString());
    bundle.start(Bundle.START_TRANSIENT);
  }

  /** One of the project's examples, compiled against the bundles under test. */
  public static Installed example(String name, Path temp) throws IOException, BundleException {
    return new Installed(
        Data.root().resolve("examples").resolve(name),
        Stream.of(Snapshot.class, SddpMethod.class, Openings.class, Solver.class)
            .map(type -> FrameworkUtil.getBundle(type).adapt(File.class).toPath())
            .toList(),
        temp);
  }

  /** A sample that is compiled against the API of the last release alone. */
  public static Installed againstRelease(String sample, Path temp)
      throws IOException, BundleException {
    try (Stream<Path> files = Files.list(Data.root().resolve("releng/api"))) {
      return new Installed(
          Data.root().resolve("tests/org.forebay.tests/samples").resolve(sample),
          files.filter(file -> file.toString().endsWith(".jar")).toList(),
          temp);
    }
  }

  private static void tool(String name, String... arguments) {
    var said = new StringWriter();
    var out = new PrintWriter(said, true);
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments), said::toString);
  }

  public Path jar() {
    return jar;
  }

  @Override
  public void close() throws BundleException {
    bundle.uninstall();
  }
}
