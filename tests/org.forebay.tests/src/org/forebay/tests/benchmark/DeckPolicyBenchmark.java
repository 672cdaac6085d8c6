package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.InflowModel;
import org.forebay.study.Cases;
import org.forebay.tests.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Policies of this version and of the last release after five minutes of training, on the recorded
 * years. Each trains on its own default inflows. The system property {@code forebay.deck} names the
 * deck.
 */
class DeckPolicyBenchmark {
  private static final String DECK = System.getProperty("forebay.deck", "test-2023-10");
  private static final String OPTIONS =
      "--method hull --stages 24 --forward 4 --iterations 100000 --time-limit 300 --stop none --inflows history --tables csv --seed ";

  private record Trial(int seed, double demand) {}

  /** The mean cost of the recorded series, and that of their worst tenth, in billions. */
  private record Costs(double mean, double worstTenth) {}

  private static Costs run(Launcher launcher, InflowModel model, Trial trial, Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Path source =
        Decks.of(
            DECK,
            study -> {
              study.setInflowModel(model);
              study.getDemand().forEach(row -> row.setMw(trial.demand() * row.getMw()));
            },
            temp);
    Results results = launcher.run("run", source, OPTIONS + trial.seed(), temp.resolve("out"));
    double discount = Math.pow(1 + Cases.load(source).study().getDiscountRate(), -1.0 / 12);
    double[] costs =
        results.rows("simulation/costs").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.whole("scenario"),
                    Collectors.summingDouble(
                        row ->
                            Math.pow(discount, row.whole("stage") - 1) * row.number("cost") / 1e9)))
            .values()
            .stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    int tenth = Math.round(costs.length / 10f);
    return new Costs(StatUtils.mean(costs), StatUtils.mean(costs, costs.length - tenth, tenth));
  }

  @Test
  void atEqualTime(@TempDir Path temp)
      throws IOException, InterruptedException, InvalidInputException {
    Launcher release = Launcher.release();
    var ledger =
        new Ledger(
            "deck-policy",
            "Seed",
            "Demand",
            "The release's mean",
            "This version's",
            "The release's worst tenth",
            "This version's");
    for (Trial trial :
        List.of(new Trial(1, 1), new Trial(2, 1), new Trial(3, 1), new Trial(1, 1.15))) {
      Costs before = run(release, InflowModel.PAR, trial, temp);
      Costs now = run(Launcher.current(), InflowModel.BASINS, trial, temp);
      ledger.row(
          Stream.concat(
                  Stream.of(Integer.toString(trial.seed())),
                  DoubleStream.of(
                          trial.demand(),
                          before.mean(),
                          now.mean(),
                          before.worstTenth(),
                          now.worstTenth())
                      .mapToObj(figure -> Ledger.format("%.2f", figure)))
              .toArray(String[]::new));
      ledger.print();
    }
  }
}
