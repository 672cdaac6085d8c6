package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Training against the last release, built beside this one. Both start cold, on one thread, and
 * train on the same model.
 */
class ReleaseBenchmark {
  private static Pairs.Job training(Launcher launcher, Path source, String options, Path out) {
    return round ->
        launcher
            .run("train", source, options + " --threads 1 --stop none --seed " + (round + 1), out)
            .summary()
            .required("train_seconds")
            .asDouble();
  }

  @Test
  void againstTheLastRelease(@TempDir Path temp) throws IOException, InterruptedException {
    Launcher release = Launcher.release();

    record Trial(String label, Path source, String options) {}
    var ledger =
        new Ledger(
            "release", "Case, paths × iterations", "Release 1.1", "This version", "Times as fast");
    for (Trial trial :
        List.of(
            new Trial(
                "`brazil-4`, 4 × 25",
                Data.named("brazil-4"),
                "--method hull --forward 4 --iterations 25"),
            new Trial(
                "`southeast`, 4 × 15",
                Data.named("southeast"),
                "--method hull --forward 4 --iterations 15"),
            new Trial(
                "`southeast`, `lifted`, 4 × 15",
                Data.named("southeast"),
                "--method lifted --set cuts=lp --forward 4 --iterations 15"))) {
      Pairs.of(
              training(release, trial.source(), trial.options(), temp.resolve("old")),
              training(
                  Launcher.current(),
                  trial.source(),
                  trial.options()
                      + (trial.options().contains("lifted") ? " --set energy-rows=none" : ""),
                  temp.resolve("new")))
          .addTo(ledger, trial.label());
    }
    ledger.publish();
  }
}
