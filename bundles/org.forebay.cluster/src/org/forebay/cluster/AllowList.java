package org.forebay.cluster;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.ignite.IgniteSystemProperties;
import org.apache.ignite.marshaller.IgniteObjectInputFilter;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The classes that a node may deserialise. Ignite holds its own messages to the list, and by
 * default makes it the filter of every object stream of the process as well.
 */
final class AllowList {
  /** The service that a running Eclipse workbench registers. */
  private static final String WORKBENCH = "org.eclipse.ui.IWorkbench";

  private AllowList() {}

  /** Prepares the list for the node that starts next, in that node's folder. */
  static void install(Path folder) throws IOException {
    // Ignite adds its own classes, and some of the JDK's.
    Path allowed =
        Files.write(
            folder.resolve("classes.txt"),
            List.of(
                Partition.class.getName(),
                Fetch.class.getName(),
                Finish.class.getName(),
                UUID.class.getName()));
    System.setProperty(IgniteSystemProperties.IGNITE_MARSHALLER_WHITELIST, allowed.toString());
    if (isInWorkbench() || hasAnotherFilter()) {
      System.setProperty(
          IgniteSystemProperties.IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION, "false");
    }
  }

  /** There, the filter would break other plug-ins, and Java allows no way to remove it again. */
  private static boolean isInWorkbench() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Platform.class))
        .map(Bundle::getBundleContext)
        .map(framework -> framework.getServiceReference(WORKBENCH))
        .isPresent();
  }

  /**
   * A process has one filter, and Ignite would not start beside that of {@code jdk.serialFilter}.
   */
  private static boolean hasAnotherFilter() {
    ObjectInputFilter filter = ObjectInputFilter.Config.getSerialFilter();
    return filter != null && !(filter instanceof IgniteObjectInputFilter);
  }
}
