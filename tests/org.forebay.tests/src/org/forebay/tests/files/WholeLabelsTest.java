package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A spreadsheet or pandas saves a column of whole numbers with a blank in it as 1.0, 2.0. */
class WholeLabelsTest {
  private static Tables twoOpenings(String listed, String named) {
    return Tables.oneLake()
        .replace("study", "stages,1", "stages,2")
        .with("openings", "stage,opening,Lake;1,1,0;2,1,0;2," + listed + ",10")
        .with("demand", "stage,mw,opening;1,100,;2,100,;2,250," + named)
        .with("renewables", "name,capacity_mw;Wind,20")
        .with("availability", "opening,Wind;,1;" + named + ",0.5")
        .with(
            "changes",
            "table,name,field,from_stage,opening,value;thermals,Gas,cost_per_mwh,2,"
                + named
                + ",70;hydros,Lake,inflow_m3s,2,"
                + named
                + ",5");
  }

  private static String costs(Tables tables, Path temp) throws IOException {
    Path out = Files.createTempDirectory(temp, "out");
    Shell.run("run", tables.write(temp), "--method hull --scenarios all --out", out).expect(0);
    return Files.readString(out.resolve("simulation/areas.csv"));
  }

  @ParameterizedTest
  @CsvSource({"2,2.0", "2.0,2", "02,2.00"})
  void anOpeningIsFoundInAnySpelling(String listed, String named, @TempDir Path temp)
      throws IOException {
    assertEquals(costs(twoOpenings("wet", "wet"), temp), costs(twoOpenings(listed, named), temp));
  }

  @ParameterizedTest
  @CsvSource({
    "2,2.5,which no stage of this row has",
    "20,2.0,which no stage of this row has",
    "1.0,1,has two openings with that number"
  })
  void anotherNumberOrAnAmbiguousOneIsRefused(
      String listed, String named, String message, @TempDir Path temp) throws IOException {
    Shell.run("validate", twoOpenings(listed, named).write(temp)).expect(2, message);
  }

  private static Tables numbered(String ending) {
    return Tables.oneLake()
        .with("blocks", "block,share;1,0.5;2,0.5")
        .with("demand", "stage,area,block,mw;1,7,1#,100;1,7,2#,300".replace("#", ending))
        .with(
            "thermals",
            "name,area,min_mw,max_mw,cost_per_mwh,commitment;4,7#,10,400,50,1#"
                .replace("#", ending))
        .with(
            "changes",
            "table,name,field,from_stage,block,value;thermals,4#,cost_per_mwh,1#,2#,70"
                .replace("#", ending));
  }

  @Test
  void soAreBlocksAreasPlantsAndFlags(@TempDir Path temp) throws IOException {
    assertEquals(costs(numbered(""), temp), costs(numbered(".0"), temp));
  }
}
