package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedRowsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"textbook", "network", "cascade", "commitment", "el-cajon", "brazil-4-short"})
  void everyRowOfEveryMethodObeysThePhysics(String name, @TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "compare", Data.named(name), "--forward 3 --iterations 4 --scenarios 25", temp);
    results
        .methods(name.equals("brazil-4-short") ? 7 : 8)
        .forEach(method -> Audit.check(Data.named(name), results.of(method)));
  }

  @Slow
  @Test
  void southeastBrazilObeysThemEvenWhenSearchesAreCutShort(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "compare",
            Data.named("southeast"),
            "--forward 2 --iterations 1 --scenarios 3 --node-limit 3 --set steps=1",
            temp);
    results.methods(7).forEach(method -> Audit.check(Data.named("southeast"), results.of(method)));
  }

  @Test
  void theAuditNoticesAWrongRow(@TempDir Path temp) throws IOException {
    Path source = Tables.oneLake().write(temp);
    Results results = Shell.results("run", source, "", temp);
    Files.writeString(
        results.folder().resolve("simulation/hydros.csv"),
        results.text("simulation/hydros.csv").replace("237.2", "238.2"));
    assertThrows(AssertionError.class, () -> Audit.check(source, results));
  }
}
