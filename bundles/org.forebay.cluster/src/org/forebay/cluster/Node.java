package org.forebay.cluster;

import java.io.IOException;
import java.nio.Buffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.IgniteState;
import org.apache.ignite.IgniteSystemProperties;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.events.DiscoveryEvent;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.ClusterException;

/** This process as an Ignite node. It opens two ports, both under mutual TLS, and nothing else. */
final class Node implements AutoCloseable {
  /* The attributes that a worker tells the others. */
  static final String NAME = "forebay.name";
  static final String THREADS = "forebay.threads";
  static final String PARTS = "forebay.parts";

  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int POOL_THREADS = 4;

  final Ignite ignite;
  private final Path folder;

  Node(ClusterFile file, Map<String, Object> attributes) throws InvalidInputException {
    Addresses addresses = Addresses.of(file);
    if (!Buffer.class.getModule().isOpen("java.nio", Node.class.getModule())) {
      throw new ClusterException(
          "A cluster needs Java to be started with the options in cluster.options. See"
              + " docs/cluster.md.");
    }
    try {
      folder = Files.createTempDirectory("forebay-node");
      AllowList.install(folder);
    } catch (IOException e) {
      throw new ClusterException("The node has no folder to work in: " + FileFaults.describe(e));
    }
    restrict();
    Map<String, Object> all = new HashMap<>(attributes);
    all.put(NAME, addresses.own() + " (process " + ProcessHandle.current().pid() + ")");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    // Ignite finds its own parts through this loader, and its threads inherit it.
    Thread.currentThread().setContextClassLoader(Node.class.getClassLoader());
    try {
      ignite =
          Ignition.start(
              configuration(file, addresses)
                  .setUserAttributes(all)
                  .setWorkDirectory(folder.toString()));
    } catch (IgniteException e) {
      FileUtils.deleteQuietly(folder.toFile());
      throw new ClusterException(
          "This node cannot join the cluster of " + file.path() + ": " + cause(e, file));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  /** Some of Ignite's switches exist only as system properties. */
  private static void restrict() {
    System.setProperty(IgniteSystemProperties.IGNITE_UPDATE_NOTIFIER, "false");
    Stream.of(
            IgniteSystemProperties.IGNITE_MBEANS_DISABLED,
            IgniteSystemProperties.IGNITE_NO_SHUTDOWN_HOOK,
            IgniteSystemProperties.IGNITE_NO_ASCII,
            IgniteSystemProperties.IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED)
        .forEach(key -> System.setProperty(key, "true"));
  }

  private static IgniteConfiguration configuration(ClusterFile file, Addresses addresses) {
    // The finder's ranges name their last port, while a local range counts its ports.
    int more = file.nodesAMachine() - 1;
    var finder =
        new TcpDiscoveryVmIpFinder()
            .setAddresses(
                addresses.hosts().stream()
                    .map(
                        each ->
                            each
                                + ":"
                                + file.port()
                                + (more > 0 ? ".." + (file.port() + more) : ""))
                    .toList());
    var discovery =
        new Discovery()
            .setIpFinder(finder)
            .setLocalPort(file.port())
            .setLocalPortRange(file.nodesAMachine())
            .setJoinTimeout(2L * TIMEOUT_MILLIS);
    var communication =
        new TcpCommunicationSpi()
            .setLocalPort(file.port() + file.nodesAMachine())
            .setLocalPortRange(file.nodesAMachine())
            .setSelectorsCount(1)
            .setMessageQueueLimit(1024);
    return new IgniteConfiguration()
        .setIgniteInstanceName("forebay-" + UUID.randomUUID())
        .setLocalHost(addresses.own())
        .setIncludeProperties()
        .setDiscoverySpi(discovery)
        .setCommunicationSpi(communication)
        .setSslContextFactory(file::tls)
        .setPeerClassLoadingEnabled(false)
        .setClassLoader(Node.class.getClassLoader())
        .setConnectorConfiguration(null)
        .setClientConnectorConfiguration(null)
        .setGridLogger(new NullLogger())
        .setMetricsLogFrequency(0)
        .setFailureDetectionTimeout(TIMEOUT_MILLIS)
        .setNetworkTimeout(TIMEOUT_MILLIS)
        .setSystemWorkerBlockedTimeout(0)
        .setFailureHandler(new StopNodeFailureHandler())
        .setPublicThreadPoolSize(4 * POOL_THREADS)
        .setSystemThreadPoolSize(POOL_THREADS)
        .setStripedPoolSize(POOL_THREADS);
  }

  private static String cause(IgniteException e, ClusterFile file) {
    List<Throwable> chain =
        Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause).toList();
    String words =
        chain.stream()
            .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getSuppressed())))
            .map(Throwable::toString)
            .collect(Collectors.joining(" "));
    if (words.matches("(?s).*(SSL|secure connection).*")) {
      return "the nodes there have another certificate.";
    }
    return words.contains("Failed to bind")
        ? "its ports from "
            + file.port()
            + " on are all in use. Raise nodes_per_machine, or choose another port."
        : String.valueOf(chain.get(chain.size() - 1).getMessage());
  }

  boolean isRunning() {
    return Ignition.state(ignite.name()) == IgniteState.STARTED;
  }

  /** The listener runs on one of Ignite's threads. */
  void onEvent(Consumer<ClusterNode> listener, int... types) {
    ignite
        .events()
        .localListen(
            event -> {
              listener.accept(((DiscoveryEvent) event).eventNode());
              return true;
            },
            types);
  }

  static String nameOf(ClusterNode node) {
    return String.valueOf(node.<Object>attribute(NAME));
  }

  @Override
  public void close() {
    ignite.close();
    FileUtils.deleteQuietly(folder.toFile());
  }
}
