package org.forebay.extension.dropins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the running framework in step with the jars in the {@code dropins} folders. */
public final class Dropins {
  /** An environment variable that names one more folder. */
  private static final String EXTRA_FOLDER = "FOREBAY_DROPINS";

  private static final String PREFIX = "forebay-dropin:";

  private Dropins() {}

  /** Returns one message for each jar that cannot be used. The others work regardless. */
  public static List<String> install() {
    List<Path> folders = new ArrayList<>();
    folders.add(
        new File(Platform.getInstallLocation().getURL().getPath()).toPath().resolve("dropins"));
    Optional.ofNullable(System.getenv(EXTRA_FOLDER)).map(Path::of).ifPresent(folders::add);
    List<String> faults = new ArrayList<>();
    // A jar's location holds its time and size, so a changed one counts as another.
    Map<String, Path> wanted = new TreeMap<>();
    for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path jar :
            files
                .filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                .toList()) {
          wanted.put(
              PREFIX
                  + jar
                  + "?"
                  + Files.getLastModifiedTime(jar).toMillis()
                  + ","
                  + Files.size(jar),
              jar);
        }
      } catch (IOException | UncheckedIOException e) {
        faults.add("The folder " + folder + " cannot be read: " + e.getMessage());
      }
    }
    BundleContext framework =
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .getBundle(Constants.SYSTEM_BUNDLE_ID)
            .getBundleContext();
    removeOthers(framework, wanted.keySet(), faults);
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    wanted.forEach(
        (location, jar) -> {
          try (InputStream content = Files.newInputStream(jar)) {
            installed.put(framework.installBundle(location, content), jar);
          } catch (BundleException e) {
            // In an IDE, p2 has already installed what is in its own dropins folder.
            if (e.getType() != BundleException.DUPLICATE_BUNDLE_ERROR) {
              faults.add(fault(jar, "it is not a bundle: " + e.getMessage()));
            }
          } catch (IOException e) {
            faults.add(fault(jar, String.valueOf(e.getMessage())));
          }
        });
    if (!installed.isEmpty()) {
      framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
    }
    installed.forEach(
        (bundle, jar) -> unusable(bundle).ifPresent(cause -> faults.add(fault(jar, cause))));
    return faults;
  }

  private static void removeOthers(
      BundleContext framework, Set<String> wanted, List<String> faults) {
    for (Bundle bundle : framework.getBundles()) {
      try {
        if (bundle.getLocation().startsWith(PREFIX) && !wanted.contains(bundle.getLocation())) {
          bundle.uninstall();
        }
      } catch (BundleException e) {
        faults.add(
            "The bundle " + bundle.getSymbolicName() + " cannot be removed: " + e.getMessage());
      }
    }
  }

  private static Optional<String> unusable(Bundle bundle) {
    if (bundle.getSymbolicName() == null) {
      return Optional.of("its manifest has no Bundle-SymbolicName.");
    }
    try {
      // Starting is the one call that says why a bundle does not resolve.
      if (bundle.getState() == Bundle.INSTALLED) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
    } catch (BundleException e) {
      return Optional.of(String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip());
    }
    boolean ignored =
        bundle.getEntry("plugin.xml") != null
            && RegistryFactory.getRegistry().getExtensions(bundle.getSymbolicName()).length == 0
            && RegistryFactory.getRegistry().getExtensionPoints(bundle.getSymbolicName()).length
                == 0;
    return ignored
        ? Optional.of(
            "its plugin.xml gives nothing. It must be well-formed, and the bundle a singleton.")
        : Optional.empty();
  }

  private static String fault(Path jar, String cause) {
    return "The drop-in " + jar.getFileName() + " is not used: " + cause;
  }
}
