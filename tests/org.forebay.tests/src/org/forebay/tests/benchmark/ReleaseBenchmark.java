package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.InflowModel;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Training against the last release, built beside this one. Both start cold, on one thread and with
 * the same seeds.
 */
class ReleaseBenchmark {
  private record Trial(Path source, String options) {}

  private static Pairs.Job training(Launcher launcher, Trial trial, double[] bounds, Path out) {
    return round -> {
      Results run =
          launcher.run(
              "train",
              trial.source(),
              trial.options() + " --threads 1 --stop none --seed " + (round + 1),
              out);
      bounds[round] = run.bound();
      return run.summary().required("train_seconds").asDouble();
    };
  }

  @Test
  void againstTheLastRelease(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Launcher release = Launcher.release();
    var ledger =
        new Ledger(
            "release",
            "Case and options",
            "Last release",
            "This version",
            "Times as fast",
            "Bound over the release's");
    for (Trial trial :
        List.of(
            new Trial(Data.named("el-cajon"), "--forward 8 --iterations 12"),
            new Trial(Data.named("brazil-4"), "--method hull --forward 4 --iterations 15"),
            new Trial(Data.named("southeast"), "--method energy --forward 4 --iterations 15"),
            new Trial(Data.named("southeast"), "--forward 4 --iterations 10"),
            new Trial(Data.named("new-zealand"), "--forward 4 --iterations 6"),
            new Trial(
                Decks.of("test-2023-10", study -> study.setInflowModel(InflowModel.PAR), temp),
                "--method hull --stages 12 --forward 4 --iterations 6"))) {
      double[] before = new double[Pairs.ROUNDS];
      double[] now = new double[Pairs.ROUNDS];
      Pairs.of(
              training(release, trial, before, temp.resolve("old")),
              training(Launcher.current(), trial, now, temp.resolve("new")))
          .addTo(
              ledger,
              trial.source().getFileName() + " " + trial.options(),
              Ledger.spread("%.6f", MathArrays.ebeDivide(now, before)));
    }
    ledger.print();
  }
}
