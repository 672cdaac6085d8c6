package org.forebay.tests.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(";"));
  }

  private static Tables lakes(int count, String ending) {
    return Tables.oneLake()
        .append("hydros", rows(count, k -> "L" + k + ",0,1000,500,100,100," + ending));
  }

  private static Arguments past(String message, Tables tables) {
    return Arguments.of(message, tables);
  }

  static Stream<Arguments> cases() {
    return Stream.of(
        past(
            "stages is 1000000000, but must be at most 10000",
            Tables.oneLake().replace("study", "stages,1", "stages,1e9")),
        past("hydros.csv: there are more than 2,000 hydro plants", lakes(2000, "1")),
        past("hydros.csv: there are more than 2,000 rows of hydros", lakes(50_000, "1")),
        past(
            "thermals.csv: there are more than 10,000",
            Tables.oneLake().append("thermals", rows(10_000, k -> "T" + k + ",1,1"))),
        past(
            "more than 10,000 openings in a stage",
            Tables.oneLake().append("openings", rows(10_000, k -> "1,x" + k + ",0"))),
        past(
            "openings.csv: there are more than 300,000 rows",
            Tables.oneLake().append("openings", rows(400_000, k -> "1,1,0"))),
        past(
            "study.csv: there are more than 10,000 openings",
            Tables.oneLake().append("study", "inflow_model,par;openings,2000000000")),
        past(
            "more than 600 hydro plants under",
            lakes(600, "1").append("study", "inflow_model,par")),
        past(
            "grid_volumes is 201, but must be at most 200",
            Tables.oneLake().append("study", "grid_volumes,201")),
        past(
            "more than 2,000,000 nodes",
            lakes(60, "").append("study", "grid_volumes,200;grid_flows,200")),
        past(
            "more than 20,000,000 limits",
            lakes(1999, "1").replace("study", "stages,1", "stages,10000")),
        past(
            "constraints.csv: there are more than 20,000 constraints, renewables and other assets",
            Tables.oneLake()
                .with(
                    "constraints",
                    "name,per,max,penalty;" + rows(15_000, k -> "C" + k + ",stage,1,1"))
                .with("renewables", "name,capacity_mw;" + rows(5001, k -> "W" + k + ",1"))),
        past(
            "constraints.csv: there are more than 100,000 terms",
            Tables.oneLake()
                .with(
                    "constraints",
                    "name,per,max,penalty,formula;"
                        + rows(
                            101,
                            k ->
                                "C"
                                    + k
                                    + ",stage,1,1,"
                                    + "+hydros[Lake].volume_hm3".repeat(1000)))),
        past(
            "changes.csv, row 1002: there are more than 1,000 variants",
            Tables.oneLake()
                .with(
                    "changes",
                    "field,from_stage,scale,variant;" + rows(1001, k -> "demand_mw,1,2,V" + k))),
        past(
            "changes.csv: there are more than 20,000,000 figures that scales reach",
            Tables.oneLake()
                .replace("study", "stages,1", "stages,10000")
                .with(
                    "changes",
                    "table,name,field,from_stage,scale;"
                        + rows(2001, k -> "thermals,Gas,max_mw,1,1"))),
        past(
            "end_values.csv, row 502: there are more than 1,000,000 filled cells",
            lakes(1999, "1")
                .with(
                    "end_values",
                    "cut,intercept,Lake,"
                        + rows(1999, k -> "L" + k).replace(';', ',')
                        + ";"
                        + rows(510, k -> "c" + k + ",0" + ",1".repeat(2000)))),
        past(
            "more than 1,048,576 characters in a line",
            Tables.oneLake().append("demand", "9".repeat(2 << 20))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aCasePastALimitIsRefused(String message, Tables tables, @TempDir Path temp)
      throws IOException {
    Shell.run("validate", tables.write(temp)).expect(2, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand.csv", "x.forebay", "x.xlsx"})
  void aFileThatIsTooLargeIsNotRead(String name, @TempDir Path temp) throws IOException {
    Path file = Tables.oneLake().write(temp).resolve(name);
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(65L << 20);
    }
    Shell.run("validate", name.endsWith("csv") ? file.getParent() : file)
        .expect(2, name + ": the file is larger than the limit of 64 MiB.");
  }

  @Test
  void aWorkbookThatUnpacksToTooMuchIsNotRead(@TempDir Path temp) throws IOException {
    byte[] blanks = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
    Path file =
        Archives.rewrite(
            Archives.converted(Tables.oneLake(), "x.xlsx", temp),
            (name, text, out) -> {
              out.write(text.getBytes(StandardCharsets.UTF_8));
              for (int k = 0; k < 260 && name.contains("sharedStrings"); k++) {
                out.write(blanks);
              }
            });
    Shell.run("validate", file)
        .expect(2, "unpacked, the workbook is larger than the limit of 256 MiB.");
  }

  @Test
  void aForebayFileWithTooManyPlantsIsNotReadToItsEnd(@TempDir Path temp) throws IOException {
    Path file = Archives.converted(Tables.oneLake(), "x.forebay", temp);
    Shell.run(
            "validate",
            Files.writeString(
                file,
                Files.readString(file).replace("</system>", "<hydros/>".repeat(3000) + "<broken")))
        .expect(2, "more than 2,000 rows of hydros");
  }

  @Test
  void aTreeThatIsTooLargeIsNotWalked(@TempDir Path temp) {
    Shell.run("run", Data.named("el-cajon"), "--scenarios all --out", temp)
        .expect(2, "the limit is 1,000,000");
  }
}
