package org.forebay.extension;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The extensions of a program without Equinox: those of each {@code plugin.xml} on its class path.
 */
final class ClassPathRegistry {
  static final IExtensionRegistry INSTANCE = read(ClassPathRegistry.class.getClassLoader());

  private static final String FILE = "plugin.xml";

  private ClassPathRegistry() {}

  private static IExtensionRegistry read(ClassLoader own) {
    ClassLoader loader = visibleFrom(Thread.currentThread().getContextClassLoader(), own);
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(
            new RegistryStrategy(null, null) {
              @Override
              public Object createExecutableExtension(
                  @Nullable RegistryContributor contributor,
                  @Nullable String name,
                  @Nullable String overridden)
                  throws CoreException {
                try {
                  return Class.forName(name, true, loader).getConstructor().newInstance();
                } catch (ReflectiveOperationException e) {
                  throw new CoreException(
                      new Status(
                          IStatus.ERROR,
                          "org.forebay.extension",
                          "its class "
                              + name
                              + " cannot be made: "
                              + requireNonNullElse(e.getCause(), e),
                          e));
                }
              }
            },
            null,
            null);
    try {
      Set<String> seen = new HashSet<>();
      for (URL file : Collections.list(loader.getResources(FILE))) {
        String content;
        try (InputStream in = file.openStream()) {
          content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        String bundle = bundleName(file);
        // Other programs have files of this name too.
        if ((bundle.startsWith("org.forebay.") || content.contains("org.forebay."))
            && seen.add(bundle)) {
          registry.addContribution(
              new ByteArrayInputStream(content.getBytes(StandardCharsets.ISO_8859_1)),
              ContributorFactorySimple.createContributor(bundle),
              false,
              bundle,
              null,
              null);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }

  /** A notebook or a test runner may add jars in a loader below Forebay's. */
  private static ClassLoader visibleFrom(@Nullable ClassLoader context, ClassLoader own) {
    for (ClassLoader above = context; above != null; above = above.getParent()) {
      if (above == own && context != null) {
        return context;
      }
    }
    return own;
  }

  /** The symbolic name in the manifest beside a file, or else the file's address. */
  private static String bundleName(URL file) {
    try (InputStream in = new URL(file, "META-INF/MANIFEST.MF").openStream()) {
      return requireNonNullElse(
              new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), file.toString())
          .replaceFirst(";.*", "")
          .strip();
    } catch (IOException e) {
      return file.toString();
    }
  }
}
