package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Run;
import org.forebay.tests.support.Contributed;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A simulation that costs less than a bound shows that the bound is wrong. */
@Isolated
class RefutedBoundTest {
  private static Contributed overconfident() {
    return new Contributed(
        "org.forebay.core.methods",
        "<method id='rash' class='" + OverconfidentMethod.class.getName() + "'/>");
  }

  @Test
  void aBoundThatTheWholeTreeRefutesCertifiesNothing(@TempDir Path temp)
      throws IOException, InvalidInputException {
    assertRefuted("cascade", "--scenarios all", temp);
  }

  @Slow
  @Test
  void aBoundThatASampleRefutesCertifiesNothing(@TempDir Path temp)
      throws IOException, InvalidInputException {
    assertRefuted("el-cajon", "--scenarios 100", temp);
  }

  private static void assertRefuted(String name, String scenarios, Path temp)
      throws IOException, InvalidInputException {
    Path out = temp.resolve("out");
    try (var method = overconfident()) {
      Shell shell =
          Shell.run(
                  "compare",
                  Data.named(name),
                  "--methods rash,lifted --iterations 8",
                  scenarios,
                  "--out",
                  out)
              .expect(0);
      assertTrue(shell.out().startsWith("The bound of rash has failed."), shell.out());
      assertTrue(shell.out().contains("No gap is certified"), shell.out());
    }
    var results = new Results(out);
    assertEquals(
        List.of("", ""),
        results.rows("comparison").stream().map(row -> row.text("certified_gap")).toList());
    assertEquals("", results.rows("comparison").get(1).text("bound_refuted_by"));
    assertTrue(results.of("rash").summary().required("bound_refuted_by").isTextual());
    for (Results each : List.of(results, results.of("rash"))) {
      assertTrue(each.text("report.html").contains("The bound of rash has failed."));
      assertTrue(Run.results(each.folder()).tightest().isEmpty());
    }
  }
}
