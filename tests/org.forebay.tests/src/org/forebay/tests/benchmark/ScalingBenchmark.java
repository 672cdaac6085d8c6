package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Openings;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How time and memory grow with threads, iterations and size. Times are of a warm JVM. */
class ScalingBenchmark {
  private static Snapshot cut(String name, int stages, int openings) {
    Snapshot whole = Data.snapshot(Data.named(name));
    List<Stage> kept =
        whole.stages().stream()
            .limit(stages)
            .map(
                stage ->
                    new Stage(
                        stage.index(),
                        stage.label(),
                        stage.hours(),
                        stage.blocks(),
                        stage.hydros(),
                        Openings.equallyLikely(
                            IntStream.range(0, Math.min(openings, stage.openings().count()))
                                .mapToObj(stage.openings()::flowsM3s)
                                .toArray(double[][]::new))))
            .toList();
    return new Snapshot(
        whole.name(),
        whole.currency(),
        whole.areas(),
        whole.blocks(),
        whole.hydros(),
        whole.thermals(),
        whole.links(),
        kept,
        whole.discountFactor(),
        whole.surplusCostPerMwh(),
        whole.violationCostPerHm3(),
        whole.forwardPaths());
  }

  private static Pairs.Job training(Snapshot snapshot, String method, Settings settings) {
    return round -> Pairs.time(() -> Engine.train(snapshot, method, settings));
  }

  @Test
  void threads() throws IOException, InterruptedException {
    record Load(String name, int stages, String method, int paths, int iterations) {}
    var ledger =
        new Ledger(
            "threads",
            "Case, method, paths × iterations",
            "One thread",
            "Two",
            "Times faster",
            "The machine's limit");
    for (Load load :
        List.of(
            new Load("brazil-4", 24, "hull", 4, 50),
            new Load("brazil-4", 24, "hull", 1, 150),
            new Load("el-cajon", 36, "lagrangian-fixed", 50, 3),
            new Load("southeast", 12, "lagrangian-lp", 8, 2),
            new Load("southeast", 12, "lagrangian-lp", 2, 8),
            new Load("southeast", 12, "lagrangian-lp", 1, 12))) {
      Snapshot snapshot = cut(load.name(), load.stages(), Integer.MAX_VALUE);
      Settings settings = Engine.iterations(load.paths(), load.iterations());
      Runnable alone = () -> Engine.train(snapshot, load.method(), settings.withThreads(1));
      Engine.train(snapshot, load.method(), settings);
      double limit =
          2
              * Pairs.time(alone)
              / Pairs.time(
                  () -> {
                    CompletableFuture<Void> other =
                        CompletableFuture.runAsync(alone, job -> new Thread(job).start());
                    alone.run();
                    other.join();
                  });
      Pairs.of(
              training(snapshot, load.method(), settings.withThreads(1)),
              training(snapshot, load.method(), settings.withThreads(2)))
          .addTo(
              ledger,
              Ledger.format(
                  "`%s`, `%s`, %d × %d",
                  load.name(), load.method(), load.paths(), load.iterations()),
              Ledger.format("%.2f", limit));
    }
    ledger.print();
  }

  @Test
  void growth(@TempDir Path temp) throws IOException, InterruptedException {
    var ledger = new Ledger("growth", "Larger against smaller", "Larger", "Smaller", "Ratio");
    for (Snapshot snapshot :
        List.of(cut("brazil-4", 24, Integer.MAX_VALUE), cut("southeast", 12, Integer.MAX_VALUE))) {
      List<Iteration> all = Engine.train(snapshot, "hull", Engine.iterations(2, 214)).iterations();
      IntFunction<Pairs.Job> tenAround =
          middle ->
              round ->
                  all.get(middle + 10 * round - 6).seconds()
                      - all.get(middle + 10 * round - 16).seconds();
      Pairs.of(tenAround.apply(199), tenAround.apply(20))
          .addTo(ledger, "Ten iterations near 200 against near 20: " + snapshot.name());
    }
    Settings settings = Engine.iterations(4, 25);
    Pairs.of(
            training(cut("brazil-4", 120, 80), "hull", settings),
            training(cut("brazil-4", 12, 80), "hull", settings))
        .addTo(ledger, "120 stages against 12");
    Pairs.of(
            training(cut("brazil-4", 60, 80), "hull", settings),
            training(cut("brazil-4", 60, 8), "hull", settings))
        .addTo(ledger, "80 openings against 8");
    Results policy = Shell.results("train", Data.named("el-cajon"), "", temp);
    IntFunction<Pairs.Job> simulation =
        count ->
            round ->
                Pairs.time(
                    () ->
                        Shell.run(
                                "simulate",
                                Data.named("el-cajon"),
                                "--overwrite --scenarios " + count,
                                "--policy",
                                policy.folder(),
                                "--out",
                                temp.resolve("out"))
                            .expect(0));
    Pairs.of(simulation.apply(4000), simulation.apply(400))
        .addTo(ledger, "4,000 simulated scenarios against 400");
    ledger.print();
  }

  @Test
  void memory(@TempDir Path temp) throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "Resident memory is read from /proc.");
    var ledger = new Ledger("memory", "Run", "Heap", "Resident at half time", "At the end");
    resident(
        ledger,
        "`southeast`, `hull` on HiGHS, 2 × 40",
        256,
        Processes.forebay(
            "",
            "train",
            "southeast",
            "--solver highs --forward 2 --iterations 40 --stop none",
            temp));
    resident(
        ledger,
        "`network`, 200,000 scenarios",
        64,
        Processes.forebay("", "run", "network", "--scenarios 200000", temp));
    ledger.print();
  }

  /** The whole heap is touched at the start, so any growth is native memory. */
  private static void resident(Ledger ledger, String label, int heapMib, ProcessBuilder builder)
      throws IOException, InterruptedException {
    builder
        .environment()
        .put("FOREBAY_JAVA_OPTS", "-XX:+AlwaysPreTouch -Xms" + heapMib + "m -Xmx" + heapMib + "m");
    Process process =
        builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    List<String> samples = new ArrayList<>();
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .forEach(line -> samples.add(Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB"));
    }
    assertEquals(0, process.exitValue());
    ledger.row(
        label,
        heapMib + " MiB",
        samples.get(samples.size() / 2),
        samples.get(samples.size() * 9 / 10));
  }
}
