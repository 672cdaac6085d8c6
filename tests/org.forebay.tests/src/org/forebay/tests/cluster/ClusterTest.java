package org.forebay.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.io.function.Uncheck;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.work.RemotePool;
import org.forebay.extension.Catalog;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.Summary;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.study.Cases;
import org.forebay.study.ClusterEngine;
import org.forebay.study.Monitor;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.tests.support.Contributed;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.LocalCluster;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The run is in this process, so that a test can act at a chosen point of it. */
@Isolated
class ClusterTest {
  private static final Settings SETTINGS = Engine.iterations(12, 14).withScenarios(20);
  private static final List<String> METHODS = List.of("hull", "lagrangian-fixed", "lifted");

  private static class Listener implements Monitor {
    final List<String> notices = new ArrayList<>();

    @Override
    public void notice(String message) {
      notices.add(message);
    }

    void assertHeard(String regex) {
      assertTrue(notices.stream().anyMatch(notice -> notice.matches(regex)), notices::toString);
    }
  }

  private static Run run(Path source, Path out, Optional<LocalCluster> cluster)
      throws IOException, InvalidInputException {
    return run(source, SETTINGS, out, cluster);
  }

  private static Run run(Path source, Settings settings, Path out, Optional<LocalCluster> cluster)
      throws IOException, InvalidInputException {
    Study study = Cases.load(source).study();
    var run = new Run(Cases.snapshot(study, settings), settings, out);
    return cluster.isPresent() ? run.cluster(cluster.get().file, study) : run;
  }

  private static void assertSameBits(Outcome outcome, Path local, Path remote) throws IOException {
    assertEquals(List.of(), outcome.failures());
    for (Summary summary : outcome.trained()) {
      for (String file :
          List.of(
              "policy.json",
              "statistics.json",
              "simulation/hydros.csv",
              "simulation/areas.csv",
              "simulation/costs.csv")) {
        assertEquals(
            -1,
            Files.mismatch(
                local.resolve(summary.method()).resolve(file),
                remote.resolve(summary.method()).resolve(file)),
            summary.method() + " " + file);
      }
      assertEquals(new Results(local).of(summary.method()).bound(), summary.lowerBound());
    }
  }

  /**
   * The local addresses of a process's TCP listeners and UDP sockets, as the kernel writes them.
   */
  private static List<String> openPorts(Process process) throws IOException {
    Path own = Path.of("/proc/" + process.pid());
    Set<String> sockets = new HashSet<>();
    try (Stream<Path> files = Files.list(own.resolve("fd"))) {
      for (Path file : files.toList()) {
        try {
          sockets.add(Files.readSymbolicLink(file).toString());
        } catch (NoSuchFileException e) {
          sockets.add("closed since");
        }
      }
    }
    return Stream.of("tcp", "tcp6", "udp", "udp6")
        .filter(kind -> Files.exists(own.resolve("net/" + kind)))
        .flatMap(
            kind ->
                Uncheck.get(() -> Files.readAllLines(own.resolve("net/" + kind))).stream()
                    .skip(1)
                    .map(line -> line.strip().split("\\s+"))
                    .filter(
                        row ->
                            (kind.startsWith("udp") || row[3].equals("0A"))
                                && sockets.contains("socket:[" + row[9] + "]")))
        .map(row -> row[1].replaceFirst("^0{16}FFFF0000", ""))
        .sorted()
        .toList();
  }

  @Slow
  @Test
  void oneAndTwoWorkersGiveTheBitsOfALocalRun(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Path cascade = Data.named("cascade");
    Path par = RandomSystems.withPar(3, 4, false).write(temp);
    Path rivers = RandomRivers.of(2, 4, "basins").write(temp);
    Settings inParts = SETTINGS.withOption("rivers", "yes").withRisk(new Risk(0.5, 0.5));
    Settings apart = SETTINGS.withOption("opening-cuts", "yes");
    run(cascade, apart, temp.resolve("local"), Optional.empty()).compare(METHODS);
    assertTrue(new Results(temp.resolve("local/lifted")).text("policy.json").contains("bends"));
    try (var cluster = new LocalCluster(temp, 60)) {
      Process first = cluster.worker();
      for (int workers = 1; workers <= 2; workers++) {
        var listener = new Listener();
        Path out = temp.resolve("on" + workers);
        Outcome outcome =
            run(cascade, apart, out, Optional.of(cluster)).monitor(listener).compare(METHODS);
        assertSameBits(outcome, temp.resolve("local"), out);
        assertEquals(
            workers, listener.notices.stream().filter(notice -> notice.contains("joins")).count());
        assertEquals(
            new Results(temp.resolve("local/lifted")).summary().at("/work/lp_solves").asLong(),
            outcome.trained().get(2).work().lpSolves());
        if (workers == 1) {
          cluster.worker();
        }
      }
      run(rivers, inParts, temp.resolve("local-parts"), Optional.empty()).compare(List.of("hull"));
      assertSameBits(
          run(rivers, inParts, temp.resolve("parts"), Optional.of(cluster))
              .compare(List.of("hull")),
          temp.resolve("local-parts"),
          temp.resolve("parts"));
      // Its paths are enough for cuts to be dropped, by what the workers have used.
      Settings hybrid =
          inParts.withAggregateFrom(3).withForwardPaths(16).withOption("cut-selection", "yes");
      run(rivers, hybrid, temp.resolve("local-hybrid"), Optional.empty()).compare(List.of("hull"));
      assertSameBits(
          run(rivers, hybrid, temp.resolve("hybrid"), Optional.of(cluster))
              .compare(List.of("hull")),
          temp.resolve("local-hybrid"),
          temp.resolve("hybrid"));
      var listener = new Listener();
      run(par, temp.resolve("local-par"), Optional.empty()).compare(List.of("lifted", "energy"));
      assertSameBits(
          run(par, temp.resolve("par"), Optional.of(cluster))
              .monitor(listener)
              .compare(List.of("lifted", "energy")),
          temp.resolve("local-par"),
          temp.resolve("par"));
      assertEquals(
          Stream.of(cluster.port, cluster.port + 5)
              .map(port -> "0100007F:%04X".formatted(port))
              .toList(),
          openPorts(first));
    }
  }

  @Slow
  @Test
  void workersMayDieAndJoinAndARunWithoutAnyResumes(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Path source = Data.named("cascade");
    run(source, temp.resolve("local"), Optional.empty()).compare(METHODS);
    try (var cluster = new LocalCluster(temp, 2)) {
      var workers = new ArrayDeque<>(List.of(cluster.worker(), cluster.worker()));
      var listener =
          new Listener() {
            private int polls = Integer.MIN_VALUE;

            @Override
            public void iteration(String method, Iteration iteration) {
              if (iteration.number() == 3) {
                polls = 0;
              }
              if (iteration.number() == 9 && !method.equals("lifted")) {
                workers.add(cluster.worker());
              }
              if (iteration.number() == 12 && method.equals("lifted")) {
                workers.remove().destroyForcibly();
              }
            }

            /**
             * This is asked just before each step is sent, so the step goes to a worker that is
             * dying.
             */
            @Override
            public boolean isCancelled() {
              if (++polls == 3) {
                workers.remove().destroyForcibly();
              }
              return false;
            }
          };
      Outcome broken =
          run(source, temp.resolve("out"), Optional.of(cluster)).monitor(listener).compare(METHODS);
      listener.assertHeard("The worker 127.0.0.1 \\(process \\d+\\) has left.*");
      listener.assertHeard("There is no worker. Waiting up to 2 s.*");
      assertEquals(4, listener.notices.stream().filter(notice -> notice.contains("joins")).count());
      assertEquals(
          List.of(
              "The method lifted stopped. No worker that could do the job came within 2 s. Start"
                  + " one, and add `resume` to go on."),
          broken.failures());
      cluster.worker();
      assertSameBits(
          run(source, temp.resolve("out"), Optional.of(cluster)).resume(true).compare(METHODS),
          temp.resolve("local"),
          temp.resolve("out"));
    }
  }

  /** A client that trusts the node, but shows no certificate of its own, gets no byte from it. */
  private static void assertNeedsACertificate(LocalCluster cluster, int port)
      throws IOException, GeneralSecurityException {
    KeyStore store =
        KeyStore.getInstance(
            cluster.file.resolveSibling("cluster.p12").toFile(),
            Files.readString(cluster.file)
                .replaceFirst("(?s).*key_password = ", "")
                .strip()
                .toCharArray());
    TrustManagerFactory trusted =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(new KeyManager[0], trusted.getTrustManagers(), null);
    try (Socket socket =
        tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(20_000);
      assertEquals(-1, socket.getInputStream().read());
    } catch (SSLException | SocketException e) {
      assertFalse(String.valueOf(e.getMessage()).contains("refused"), e::toString);
    }
  }

  /** A method that only the coordinator has. */
  public static final class Unshared extends SddpMethod {
    @Override
    public Formulation<?> formulate(TrainingContext context) {
      return ((SddpMethod) Engine.method("constant")).formulate(context);
    }
  }

  @Slow
  @Test
  void strangersAndUnfitWorkersAreRefused(@TempDir Path temp)
      throws GeneralSecurityException, IOException, InvalidInputException {
    try (var cluster = new LocalCluster(temp, 1);
        var stranger = new LocalCluster(temp, 1, cluster.port);
        var installed =
            new Contributed(
                "org.forebay.core.methods",
                "<method id='unshared' class='" + Unshared.class.getName() + "'/>")) {
      cluster.worker();
      Process outsider =
          stranger.await(
              stranger.start("worker", "--cluster", stranger.file.toString()), "error: ");
      assertEquals(1, outsider.onExit().join().exitValue());
      assertTrue(
          stranger
              .said(outsider)
              .strip()
              .matches("error: This node cannot join .* another certificate\\."),
          stranger.said(outsider));
      assertNeedsACertificate(cluster, cluster.port);
      assertNeedsACertificate(cluster, cluster.port + 5);
      var listener = new Listener();
      Outcome outcome =
          run(Data.named("textbook"), temp.resolve("out"), Optional.of(cluster))
              .monitor(listener)
              .compare(List.of("sdp", "unshared"));
      listener.assertHeard("The worker .* is refused: it lacks the method unshared\\.");
      listener.assertHeard("sdp cannot train on a cluster.*");
      assertEquals(List.of("sdp"), outcome.trained().stream().map(Summary::method).toList());
      assertEquals(1, listener.notices.stream().filter(notice -> notice.contains("joins")).count());
      try (var connection =
              Catalog.read("org.forebay.study.clusters", ClusterEngine.class)
                  .entries()
                  .get(0)
                  .create()
                  .connect(cluster.file, listener::notice);
          RemotePool crew =
              connection.open(
                  new byte[0], new ClusterEngine.Installed(Map.of("the method hull", "0.9.0")))) {
        assertEquals(0, crew.threads());
        listener.assertHeard(
            "The worker .* is refused: it has the method hull in version .*, not 0.9.0\\.");
      }
    }
  }

  @Test
  void withoutTheOptionNoPortOpens(@TempDir Path temp) throws IOException {
    try (var cluster = new LocalCluster(temp, 1)) {
      assertEquals(
          List.of(),
          openPorts(
              cluster.await(
                  cluster.start(
                      "train",
                      Data.named("el-cajon").toString(),
                      "--stop",
                      "none",
                      "--out",
                      temp.resolve("out").toString()),
                  "iteration 1,")));
    }
  }

  @Test
  void aClustersFilesArePrivateCheckedAndNeverReplaced(@TempDir Path temp) throws IOException {
    try (var cluster = new LocalCluster(temp, 1)) {
      for (Path file : List.of(cluster.file, cluster.file.resolveSibling("cluster.p12"))) {
        assertEquals(
            "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
      }
      Shell.run("cluster", cluster.file).expect(2, "exists already");
      Shell.run("cluster", temp.resolve("x"), "--addresses 0.0.0.0").expect(2, "not one machine's");
      String text = Files.readString(cluster.file);
      for (String change :
          List.of(
              "wait_seconds|wait_second|Did you mean \"wait_seconds\"",
              "password = |password = x|not its password",
              "cluster.p12|other.p12|must be beside its file",
              "port = |port = -|from 1024 to")) {
        String[] parts = change.split("\\|");
        Files.writeString(cluster.file, text.replace(parts[0], parts[1]));
        Shell.run(
                "run",
                Data.named("textbook"),
                "--cluster",
                cluster.file,
                "--out",
                temp.resolve("out"))
            .expect(2, parts[2]);
      }
      assertFalse(Files.exists(temp.resolve("out")));
    }
  }
}
