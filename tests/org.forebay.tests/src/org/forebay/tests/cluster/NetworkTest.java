package org.forebay.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.LocalCluster;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The addresses and ports that nodes take. */
@ResourceLock(LocalCluster.PORTS)
@Slow
class NetworkTest {
  private static void assertSaid(LocalCluster cluster, Process process, String text) {
    assertTrue(cluster.said(process).contains(text), cluster.said(process));
  }

  private static void assertWorkerEnds(
      LocalCluster cluster, List<String> through, int status, String text) throws IOException {
    Process worker = cluster.start(through, "", "worker", "--cluster", cluster.file.toString());
    cluster.await(worker, "\n");
    assertSaid(cluster, worker, text);
    assertEquals(status, worker.onExit().join().exitValue());
  }

  /**
   * The run uses the worker at an address, and gives the policy of the folder "local" beside it.
   */
  private static void assertTrains(
      LocalCluster cluster, List<String> through, Path out, String worker) throws IOException {
    Process run =
        cluster.start(
            through,
            "",
            "train",
            Data.named("cascade").toString(),
            "--method",
            "hull",
            "--iterations",
            "3",
            "--cluster",
            cluster.file.toString(),
            "--out",
            out.toString());
    assertEquals(0, run.onExit().join().exitValue(), () -> cluster.said(run));
    assertSaid(cluster, run, "The worker " + worker + " (");
    assertEquals(
        -1,
        Files.mismatch(
            out.resolveSibling("local").resolve("policy.json"), out.resolve("policy.json")));
  }

  @Test
  void machinesWhoseOwnNamesAreLoopbackWorkTogether(@TempDir Path temp) throws IOException {
    Shell.run(
            "train",
            Data.named("cascade"),
            "--method hull --iterations 3 --out",
            temp.resolve("local"))
        .expect(0);
    try (var machines = new TwoMachines(temp);
        var cluster = new LocalCluster(temp, 20)) {
      cluster.set("addresses", "desk, big");
      Process far = cluster.worker(machines.on("big"), "");
      assertTrains(cluster, machines.on("desk"), temp.resolve("far"), TwoMachines.BIG);
      // With big gone, the nodes of desk must find each other, although its name leads elsewhere.
      far.destroyForcibly().onExit().join();
      cluster.worker(machines.on("desk"), "");
      assertTrains(cluster, machines.on("desk"), temp.resolve("near"), TwoMachines.DESK);
    }
  }

  @Test
  void aMachineThatOthersCouldNotReachSaysSo(@TempDir Path temp) throws IOException {
    try (var machines = new TwoMachines(temp);
        var cluster = new LocalCluster(temp, 1)) {
      cluster.set("addresses", "localhost, big");
      assertWorkerEnds(
          cluster, machines.on("desk"), 2, "listed only as localhost, which big cannot reach");
      cluster.set("addresses", "desk, absent");
      assertWorkerEnds(cluster, machines.on("desk"), 2, "desk is a loopback address here");
    }
  }

  @Test
  void aMachineWithOneNetworkNeedsNoOtherToBeUp(@TempDir Path temp) throws IOException {
    try (var machines = new TwoMachines(temp);
        var cluster = new LocalCluster(temp, 1)) {
      cluster.set("addresses", "127.0.0.1, absent, big");
      assertSaid(cluster, cluster.worker(machines.on("big"), ""), TwoMachines.BIG + " (");
    }
  }

  @Test
  void aMachineHoldsExactlyItsNumberOfNodes(@TempDir Path temp) throws IOException {
    try (var cluster = new LocalCluster(temp, 1)) {
      cluster.set("nodes_per_machine", 2);
      cluster.worker();
      cluster.worker();
      assertWorkerEnds(cluster, List.of(), 1, "are all in use. Raise nodes_per_machine");
    }
  }
}
