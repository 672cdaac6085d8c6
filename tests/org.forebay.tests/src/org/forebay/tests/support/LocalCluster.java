package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/**
 * A cluster on free ports of the loopback address, whose workers are processes of the built
 * product.
 */
public final class LocalCluster implements AutoCloseable {
  private static final int NODES = 5;
  private static final Path PRODUCT =
      Path.of(
          System.getProperty(
              "forebay.product",
              Data.root()
                  + "/releng/org.forebay.product/target/products/forebay-cli/linux/gtk/x86_64/forebay-cli/forebay"));

  /** The lock of tests that start nodes. Two at a time would pick the same free ports. */
  public static final String PORTS = "cluster ports";

  public final Path file;
  public final int port;
  private final Path folder;
  private final List<Process> processes = new ArrayList<>();

  /** The processes of a test do little but start, so the optimising compiler only costs time. */
  private String compiler = "-XX:TieredStopAtLevel=1";

  public LocalCluster(Path folder, int waitSeconds) throws IOException {
    this(folder, waitSeconds, freePorts());
  }

  /** A cluster with a certificate of its own on given ports. */
  public LocalCluster(Path folder, int waitSeconds, int port) throws IOException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "The workers are started from the Linux product.");
    this.folder = Files.createTempDirectory(folder, "cluster");
    this.port = port;
    file = this.folder.resolve("cluster.properties");
    Shell.run("cluster", file).expect(0);
    Files.writeString(
        file,
        Files.readString(file)
            .replace("= 47500\n", "= " + port + "\n")
            .replace("machine = 8", "machine = " + NODES)
            .replace("seconds = 300", "seconds = " + waitSeconds));
  }

  /** Lets later processes run at the speed of a real worker, for a benchmark. */
  public void atFullSpeed() {
    compiler = "";
  }

  /** Gives a key of the cluster's file another value. */
  public void set(String key, Object value) throws IOException {
    Files.writeString(
        file, Files.readString(file).replaceFirst("(?m)^" + key + " = .*", key + " = " + value));
  }

  /** Below the range that the system gives to outgoing connections. */
  private static int freePorts() {
    return IntStream.iterate(21_000, first -> first + 2 * NODES)
        .filter(first -> IntStream.range(first, first + 2 * NODES).allMatch(LocalCluster::isFree))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(int port) {
    try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException e) {
      return false;
    }
  }

  /** Starts the product, with all that it prints going to {@link #said}. */
  public Process start(String... words) throws IOException {
    return start(List.of(), "", words);
  }

  /** Starts the product through a command such as {@code env}, and with more options for Java. */
  public Process start(List<String> through, String javaOptions, String... words)
      throws IOException {
    var builder =
        new ProcessBuilder(
                Stream.of(through, List.of("sh", PRODUCT.toString()), List.of(words))
                    .flatMap(List::stream)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(processes.size() + ".txt").toFile());
    // A killed node cannot clear its own folder away.
    builder
        .environment()
        .put(
            "FOREBAY_JAVA_OPTS",
            compiler + " -Xmx2g -Djava.io.tmpdir=" + folder + " " + javaOptions);
    processes.add(builder.start());
    return processes.get(processes.size() - 1);
  }

  public String said(Process process) {
    return Uncheck.get(() -> Files.readString(folder.resolve(processes.indexOf(process) + ".txt")));
  }

  /** Waits until a process has printed something. */
  public Process await(Process process, String text) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(3),
        () -> {
          while (!said(process).contains(text)) {
            assertTrue(process.isAlive() || said(process).contains(text), () -> said(process));
            Thread.sleep(50);
          }
        },
        () -> said(process));
    return process;
  }

  /** Starts a worker with one thread, and waits until it has joined. */
  public Process worker() {
    return worker(List.of(), "");
  }

  public Process worker(List<String> through, String javaOptions) {
    return await(
        Uncheck.get(
            () ->
                start(
                    through,
                    javaOptions,
                    "worker",
                    "--cluster",
                    file.toString(),
                    "--threads",
                    "1")),
        "is ready");
  }

  @Override
  public void close() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
