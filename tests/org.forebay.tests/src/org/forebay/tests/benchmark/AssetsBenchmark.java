package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The price of constraints that never bind. */
class AssetsBenchmark {
  private static Pairs.Job training(Path source, String options, Path out) {
    return round -> {
      Processes.output(
          Processes.forebay(
              "",
              "train",
              source,
              options
                  + " --forward 4 --iterations 15 --threads 1 --stop none --seed "
                  + (round + 1),
              out));
      return new Results(out).summary().required("train_seconds").asDouble();
    };
  }

  @Test
  void constraintsThatNeverBind(@TempDir Path temp) throws IOException, InterruptedException {
    List<CsvRow> plants = Data.csv(Data.named("southeast").resolve("hydros.csv"));
    Tables tables =
        Tables.copyOf("southeast")
            .with("constraints", "name,per,max,penalty")
            .with("terms", "constraint,table,name,variable,coefficient");
    var random = new Random(1);
    for (int k = 0; k < 500; k++) {
      double capacity = 0;
      for (int term = 0; term < 3; term++) {
        CsvRow plant = plants.get(random.nextInt(plants.size()));
        capacity += plant.number("capacity_mw");
        tables.append("terms", "C" + k + ",hydros," + plant.text("name") + ",generation_mw,1");
      }
      tables.append("constraints", "C" + k + ",block," + Math.ceil(capacity + 1) + ",1000");
    }
    Path constrained = tables.write(temp);
    var ledger =
        new Ledger(
            "constraints", "Method, 4 paths × 15 iterations", "With them", "Without", "Ratio");
    for (String method : List.of("hull", "lifted")) {
      String options = "--method " + method + (method.equals("lifted") ? " --set cuts=lp" : "");
      Pairs.of(
              training(constrained, options, temp.resolve("out")),
              training(Data.named("southeast"), options, temp.resolve("out")))
          .addTo(ledger, "`" + method + "`");
    }
    ledger.print();
  }
}
