package org.forebay.cluster;

import java.util.Map;
import java.util.Set;
import org.apache.ignite.lang.IgniteProductVersion;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Ignite's discovery, which tells other nodes nothing of this process's environment. */
@NonNullByDefault({})
final class Discovery extends TcpDiscoverySpi {
  /**
   * What Ignite publishes even when it is told to include no property. Java's arguments hold every
   * {@code -D} option, such as a proxy's password.
   */
  private static final Set<String> WITHHELD =
      Set.of(
          "org.apache.ignite.jvm.args",
          "org.apache.ignite.user.name",
          "IGNITE_SSH_HOST",
          "IGNITE_SSH_USER_NAME",
          "java.version",
          "java.vm.name",
          "os.arch",
          "os.name",
          "os.version");

  /** The map is changed in place, since Ignite adds to it later. */
  @Override
  public void setNodeAttributes(Map<String, Object> attributes, IgniteProductVersion version) {
    attributes.keySet().removeAll(WITHHELD);
    super.setNodeAttributes(attributes, version);
  }
}
