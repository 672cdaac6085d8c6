package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  /**
   * Each table's rows as sorted text, with numbers in one spelling and without empty or default
   * cells.
   */
  private static Map<String, List<String>> content(Path folder) throws IOException {
    Map<String, List<String>> content = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> file.toString().endsWith(".csv"))
          .forEach(
              file ->
                  content.put(
                      file.getFileName().toString(),
                      Data.csv(file).stream()
                          .map(
                              row -> {
                                var cells = new TreeMap<>(row.record().toMap());
                                cells.values().removeAll(List.of("", "no", "variable"));
                                cells.replaceAll(
                                    (column, cell) ->
                                        cell.matches("-?[\\d.]+(e-?\\d+)?|-?[\\d.]+E-?\\d+")
                                            ? Double.toString(Double.parseDouble(cell) + 0.0)
                                            : cell);
                                return cells.toString();
                              })
                          .sorted()
                          .toList()));
    }
    return content;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "textbook",
        "network",
        "cascade",
        "commitment",
        "el-cajon",
        "brazil-4-short",
        "brazil-4",
        "southeast"
      })
  void tablesSurviveEveryFormat(String name, @TempDir Path temp) throws IOException {
    Path source = Data.named(name);
    for (String target : List.of("case.forebay", "case.xlsx", "tables")) {
      Shell.run("convert", source, temp.resolve(target)).expect(0);
      source = temp.resolve(target);
    }
    assertEquals(content(Data.named(name)), content(source));
    assertEquals(
        Fingerprint.of(Data.snapshot(Data.named(name))), Fingerprint.of(Data.snapshot(source)));
  }

  @Test
  void namesStayTextInTablesAndThePage(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .append("study", "name,</script><b>x")
            .replace("hydros", "Lake", "=1+1")
            .replace("openings", "Lake", "=1+1")
            .replace("thermals", "Gas", "\"@a,\"\"b\"\"\"")
            .write(temp);
    Shell.run("convert", source, temp.resolve("copy")).expect(0);
    assertTrue(Files.readString(temp.resolve("copy/hydros.csv")).contains("'=1+1"));
    Snapshot copy = Data.snapshot(temp.resolve("copy"));
    assertEquals(
        List.of("=1+1", "@a,\"b\""),
        List.of(copy.hydros().get(0).name(), copy.thermals().get(0).name()));
    Results results = Shell.results("run", source, "", temp);
    assertEquals("'=1+1", results.rows("simulation/hydros").get(0).text("hydro"));
    assertFalse(results.text("report.html").contains("<b>x"));
  }

  @Test
  void convertingOverACaseNeedsLeaveAndLeavesNoStaleTable(@TempDir Path temp) throws IOException {
    Path target = Tables.copyOf("network").write(temp);
    Shell.run("convert", Data.named("textbook"), target).expect(2, "--overwrite");
    Shell.run("convert", Data.named("textbook"), target, "--overwrite").expect(0);
    assertEquals(content(Data.named("textbook")), content(target));
  }
}
