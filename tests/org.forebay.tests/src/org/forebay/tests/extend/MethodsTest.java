package org.forebay.tests.extend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.tests.support.Contributed;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Installed;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** What the author of a method relies on. */
@Isolated
class MethodsTest {
  @Test
  void aMcCormickRelaxationIsOneShortFile(@TempDir Path temp) throws IOException {
    try (var method =
        new Contributed(
            "org.forebay.core.methods",
            "<method id='mccormick' class='" + McCormickMethod.class.getName() + "'/>")) {
      Results results = Shell.results("run", Data.named("cascade"), "--method mccormick", temp);
      double optimum = Data.expected("cascade", "optimum");
      assertTrue(results.boundIsValid());
      // Its planes lie above the grid's hull, so it cannot prove more than that relaxation does.
      assertTrue(
          results.bound() <= Data.expected("cascade", "relaxation") * (1 + 1e-7),
          "bound " + results.bound());
      assertTrue(results.bound() > 0.7 * optimum, "bound " + results.bound());
      assertTrue(
          results.cost() >= optimum * (1 - 1e-7) && results.cost() < 1.05 * optimum,
          "cost " + results.cost());
    }
  }

  /** The sample makes its cuts through the types that are now adapters. */
  @Test
  void cutsOfTheLastReleasesApiAreThoseOfTheEngine(@TempDir Path temp)
      throws IOException, BundleException {
    String options = "--stop none --forward 3 --iterations 8 --method ";
    try (var cuts = Installed.againstRelease("cuts-of-release-1.2", temp)) {
      Results own = Shell.results("train", Data.named("network"), options + "own-cuts", temp);
      Results builtIn = Shell.results("train", Data.named("network"), options + "constant", temp);
      assertEquals(builtIn.bound(), own.bound(), 1e-9 * builtIn.bound());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"method-of-release-1.1", "method-of-release-1.2"})
  void aMethodAndAnAssetCompiledAgainstAReleaseRunAsJars(String sample, @TempDir Path temp)
      throws IOException, BundleException {
    Results released;
    try (var method = Installed.againstRelease(sample, temp);
        var asset = Installed.againstRelease("asset-of-release-1.2", temp)) {
      released =
          Shell.results("run", Data.named("cascade"), "--method fixed-level --set level=0.8", temp);
      assertEquals(
          AssetsTest.OPTIMUM,
          Shell.results("run", AssetsTest.fuelCase(temp), "--method fixed-level", temp).bound(),
          1e-4 * AssetsTest.OPTIMUM);
    }
    try (var method = Installed.example("fixed-level-method", temp)) {
      assertEquals(
          released.text("policy.json"),
          Shell.results("run", Data.named("cascade"), "--method fixed-level --set level=0.8", temp)
              .text("policy.json"));
    }
  }
}
