package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Training against StOpt with Clp, one thread each. Forebay starts cold, so its time includes the
 * JIT's.
 */
class PeerBenchmark {
  @Test
  void againstStOpt(@TempDir Path temp) throws IOException, InterruptedException {
    Path source = Data.named("brazil-4");
    Path peer = source.resolve("../../peers/stopt/run").normalize();
    assumeTrue(Files.isExecutable(peer), () -> "The peer " + peer + " is absent.");
    var ledger =
        new Ledger(
            "peer",
            "Stages × paths × iterations",
            "StOpt",
            "Forebay",
            "Times faster",
            "StOpt's bound, million",
            "Forebay's, over three seeds");
    for (int[] size : new int[][] {{24, 4, 50}, {120, 4, 25}}) {
      double[] theirs = new double[1];
      DoubleStream.Builder ours = DoubleStream.builder();
      Pairs.of(
              round -> {
                JsonNode result =
                    new ObjectMapper()
                        .readTree(
                            Processes.output(
                                new ProcessBuilder(
                                    peer.toString(),
                                    source.toString(),
                                    Integer.toString(size[1]),
                                    Integer.toString(size[2]),
                                    Integer.toString(size[0]))));
                theirs[0] = result.required("lower_bound").asDouble() / 1e6;
                return result.required("train_seconds").asDouble();
              },
              round -> {
                Processes.output(
                    Processes.forebay(
                        "",
                        "train",
                        "brazil-4",
                        Ledger.format(
                            "--threads 1 --stop none --stages %d --forward %d --iterations %d"
                                + " --seed %d",
                            size[0], size[1], size[2], round + 1),
                        temp));
                ours.add(new Results(temp).bound() / 1e6);
                return new Results(temp).summary().required("train_seconds").asDouble();
              })
          .addTo(
              ledger,
              size[0] + " × " + size[1] + " × " + size[2],
              Ledger.format("%,.0f", theirs[0]),
              Ledger.spread("%,.0f", ours.build().toArray()));
    }
    ledger.publish();
  }
}
