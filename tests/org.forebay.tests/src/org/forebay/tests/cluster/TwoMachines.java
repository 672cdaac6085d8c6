package org.forebay.tests.cluster;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/**
 * The machines "desk" and "big", as network namespaces that are joined to each other and to nothing
 * else. As on Debian, each maps its own name to 127.0.1.1. A test is skipped where they cannot be
 * made.
 */
final class TwoMachines implements AutoCloseable {
  static final String DESK = "192.0.2.1";
  static final String BIG = "192.0.2.2";

  private final String prefix = "forebay-" + UUID.randomUUID() + "-";
  private final Path folder;
  private final List<String> made = new ArrayList<>();

  TwoMachines(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(hosts("desk"), "127.0.0.1 localhost\n127.0.1.1 desk\n" + BIG + " big\n");
    Files.writeString(hosts("big"), "127.0.0.1 localhost\n127.0.1.1 big\n" + DESK + " desk\n");
    try {
      for (String machine : List.of("desk", "big")) {
        run(List.of("ip", "netns", "add", prefix + machine));
        made.add(prefix + machine);
        ip(machine, "link set lo up");
      }
      ip("desk", "link add lan type veth peer name lan netns " + prefix + "big");
      ip("desk", "address add " + DESK + "/24 dev lan");
      ip("big", "address add " + BIG + "/24 dev lan");
      ip("desk", "link set lan up");
      ip("big", "link set lan up");
      // A second network that leads nowhere, as a container bridge does.
      ip("desk", "link add side type veth peer name end");
      ip("desk", "address add 198.51.100.1/24 dev side");
      ip("desk", "link set side up");
      ip("desk", "link set end up");
      String seen =
          run(Stream.concat(on("desk").stream(), Stream.of("getent", "hosts", "desk")).toList());
      assumeTrue(seen.startsWith("127.0.1.1"), "A namespace does not get its own hosts file here.");
    } catch (IOException | TestAbortedException e) {
      close();
      throw new TestAbortedException(
          "Network namespaces need iproute2 and root's rights: " + e.getMessage(), e);
    }
  }

  /** The command that runs another on a machine. Its name and mount are private to that process. */
  List<String> on(String machine) {
    return List.of(
        "ip",
        "netns",
        "exec",
        prefix + machine,
        "unshare",
        "--uts",
        "--mount",
        "sh",
        "-c",
        "hostname \"$1\" && mount --bind \"$2\" /etc/hosts && shift 2 && exec \"$@\"",
        "sh",
        machine,
        hosts(machine).toString());
  }

  private Path hosts(String machine) {
    return folder.resolve(machine + ".hosts");
  }

  private void ip(String machine, String words) throws IOException {
    run(List.of(("ip -n " + prefix + machine + " " + words).split(" ")));
  }

  private static String run(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + ": " + said.strip());
    }
    return said;
  }

  /** The links go with their namespaces. */
  @Override
  public void close() throws IOException {
    for (String namespace : made) {
      run(List.of("ip", "netns", "delete", namespace));
    }
  }
}
