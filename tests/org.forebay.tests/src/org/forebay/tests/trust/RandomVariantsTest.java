package org.forebay.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A variant, trained cold or from its base, is the case edited by hand, whose whole tree an
 * independent model solves.
 */
class RandomVariantsTest {
  /** {@code -Dforebay.fuzz=10} tries ten times as many. */
  private static final int CASES = 16 * Integer.getInteger("forebay.fuzz", 1);

  static IntStream seeds() {
    return Seeds.upTo(CASES);
  }

  static IntStream fewSeeds() {
    return Seeds.upTo(CASES / 4);
  }

  private static List<Results> coldAndWarm(RandomVariant variant, String options, Path temp)
      throws IOException {
    Path source = variant.withVariant.write(temp);
    return List.of(
        Shell.results("run", source, options + " --variant v", temp),
        Shell.results("run", source, options + " --variants v --warm-start", temp).of("v"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aConvexVariantReachesTheOptimumOfTheCaseEditedByHand(int seed, @TempDir Path temp)
      throws IOException {
    var variant = new RandomVariant(seed, true);
    double optimum =
        TextbookMilp.tree(Data.snapshot(variant.byHand.write(temp))).solve("highs", 0).objective();
    for (Results results :
        coldAndWarm(variant, "--method " + (seed % 3 == 0 ? "constant" : "lifted"), temp)) {
      assertTrue(results.boundIsValid());
      assertEquals(optimum, results.bound(), 1e-5 * Math.abs(optimum) + 100);
      assertEquals(optimum, results.cost(), 1e-5 * Math.abs(optimum) + 100);
    }
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void noValidBoundOfANonConvexVariantIsAboveTheOptimum(int seed, @TempDir Path temp)
      throws IOException {
    var variant = new RandomVariant(seed, false);
    Optimum tree = Optima.of(variant.byHand.write(temp), 1e-2);
    for (Results results :
        coldAndWarm(
            variant,
            "--forward 4 --iterations 8 --method " + (seed % 2 == 0 ? "lifted" : "rl1"),
            temp)) {
      assertTrue(results.boundIsValid());
      assertTrue(results.bound() <= tree.most() + 10, results.bound() + " is above " + tree.most());
      assertTrue(results.cost() >= tree.least() - 10, results.cost() + " is below " + tree.least());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thermals,Gas,max_mw,2,3,0,,v|from the base's cuts.",
        "thermals,Gas,cost_per_mwh,1,2,10,,v|cuts on the stages from 3 on",
        ",,demand_mw,3,,,1.1,v|whose cuts do not hold"
      })
  void aWarmStartKeepsTheCutsThatHold(String row, String words, @TempDir Path temp)
      throws IOException {
    Path source =
        Tables.copyOf("textbook")
            .append("changes", row)
            .replace("changes", "to_stage,value", "to_stage,value,scale,variant")
            .write(temp);
    assertTrue(
        Shell.results("run", source, "--variants v --warm-start", temp)
            .of("v")
            .text("summary.json")
            .contains(words));
  }
}
