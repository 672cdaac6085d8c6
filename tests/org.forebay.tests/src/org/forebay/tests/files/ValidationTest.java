package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row breaks the network example in one way, and must give just that one error. */
class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hydros|1100,501|1100,25000|hydros.csv, row 2 (São João): volume_initial_hm3 is 25000, above volume_max_hm3 (1100).
          hydros|1100,501|1100,|row 2 (São João): volume_initial_hm3 is missing
          hydros|,220,240,|,lots,240,|row 2 (São João): turbine_max_m3s is "lots", which is not a number.
          hydros|,220,240,|,NaN,240,|turbine_max_m3s is "NaN"
          hydros|,220,240,|,220,-1,|capacity_mw is -1, but must be at least 0.
          hydros|Três Rios,East,,|Três Rios,East,São João,|cycle: São João → Três Rios → São João.
          hydros|West,Três Rios|West,Tres Rios|downstream is "Tres Rios", which is not in the hydros table. Did you mean "Três Rios"?
          hydros|fixed,,0.009|fixed,1,0.009|production is described by factor_mw_per_m3s and by specific_productivity
          hydros|,0.8,,|,,,|row 3 (Água Fria): production is not described
          hydros|fixed|flexible|head is "flexible", but must be one of variable, fixed.
          hydros|spill_cost_per_hm3|spill_cost|hydros.csv, row 1: the column "spill_cost" is not known. Did you mean "spill_cost_per_hm3"?
          curves|tailrace,300|tailrace,500|the net head is
          curves|area,-380|area,-480|evaporation.csv, row 2 (São João): the reservoir's area is
          evaporation|João,12,|João,13,|month is 13, but must be at most 12.
          thermals|Diesel|Gas|thermals.csv, row 5 (Gas): name "Gas" is a duplicate
          thermals|60,80|90,80|min_mw is 90, above max_mw (80).
          thermals|Diesel,West|Diesel,Wets|area "Wets" has no demand and no link. Did you mean "West"?
          thermals|Diesel,West|Diesel,|row 5 (Diesel): area is missing
          thermals|0,40,250|0,40,250,7|thermals.csv, row 5: "7" is in column 6, which has no heading
          thermals|Diesel,West|"Diesel,West|thermals.csv, row 5: a quoted cell is not closed
          segments|120,66|120,40|segments.csv, row 3 (Coal): cost_per_mwh is 40, below the 48
          segments|Coal,80|Cole,80|segments.csv, row 2: thermal is "Cole"
          blocks|0.5|0.6|the shares of stage 1 sum to 1.1, not 1.
          demand|1,East,peak,512|,,,|demand.csv: demand is missing for stage 1 in area East, block peak.
          deficit|900|300|deficit.csv, row 3: cost_per_mwh is 300, below the 400
          links|West,Hub|West,West|from and to are the same area.
          changes|Gas,max_mw|Gas,colour|changes.csv, row 2 (Gas): field "colour" cannot change.
          changes|Gas,max_mw|Nuclear,max_mw|in stage 3 min_mw is 60, above max_mw (50).
          changes|1,2,,180|1,2,peak,180|cannot change for one block
          openings|2,1,0.25|2,1,0.35|the probabilities of stage 2 sum to 1.1, not 1.
          openings|1,1,1,108,50,20|,,,,,|openings.csv: openings are missing for stage 1.
          openings|108,50|108,|openings.csv, row 2 (1): the inflow of Água Fria is missing.
          openings|Água Fria|Agua Fria|neither a known one nor a hydro plant. Did you mean "Água Fria"?
          study|stages,5|stages,2.5|study.csv, row 3: stages is "2.5", which is not a whole number.
          study|2024-01|January|start is "January"
          study|surplus_cost|surplus|the key "surplus" is not known. Did you mean "surplus_cost"?
          study|surplus_cost,5|inflow_model,history|history.csv: inflow_model is history, but no inflows are recorded.
          """)
  void oneFaultGivesOneError(
      String table, String old, String replacement, String message, @TempDir Path temp)
      throws IOException {
    Shell shell =
        Shell.run("validate", Tables.copyOf("network").replace(table, old, replacement).write(temp))
            .expect(2, message);
    assertEquals(1, shell.errors().size(), shell.err());
  }

  @Test
  void aMissingColumnIsToldOnce(@TempDir Path temp) throws IOException {
    Shell shell =
        Shell.run("validate", Tables.oneLake().with("thermals", "name,max_mw;A,1;B,2").write(temp))
            .expect(2);
    assertEquals(
        List.of("error: thermals.csv, row 1: the column cost_per_mwh is missing."), shell.errors());
  }

  @Test
  void aGridMustSpanThePlant(@TempDir Path temp) throws IOException {
    Shell.run("validate", Tables.copyOf("cascade").replace("grid", "1400", "1300").write(temp))
        .expect(
            2,
            "grid.csv, row 2 (Upper): the volume breakpoints run from 200 to 1300, but must span"
                + " 200 to 1400.");
  }

  @Test
  void aMisspeltTableIsAnErrorAndAStrangeOneAWarning(@TempDir Path temp) throws IOException {
    Shell.run("validate", Tables.oneLake().with("segment", "a").with("my-notes", "a").write(temp))
        .expect(2, "error: segment.csv", "Did you mean \"segments\"?", "warning: my-notes.csv");
  }

  @Test
  void aHistoryMustCoverEveryStage(@TempDir Path temp) throws IOException {
    Shell.run(
            "validate",
            Tables.oneLake().without("openings").with("history", "date,Lake;1990-02,5").write(temp))
        .expect(2, "history.csv: no year has a whole record of stage 1.");
  }

  @Test
  void warningsDoNotStopARun(@TempDir Path temp) throws IOException {
    Shell.run(
            "run",
            Tables.oneLake().append("hydros", "Weir,5,5,,10,5000,1").write(temp),
            "--out",
            temp.resolve("out"))
        .expect(0, "(Weir): the openings table has no column", "(Weir): capacity_mw is 5000");
  }

  @Test
  void emfsOwnDiagnosticianSeesTheConstraints() throws InvalidInputException {
    Study study = Cases.load(Data.named("network")).study();
    assertTrue(Diagnostician.INSTANCE.validate(study).getChildren().isEmpty());
    study.getSystem().getThermals().get(0).setMinMw(500.0);
    assertEquals(
        "thermals (Nuclear): min_mw is 500, above max_mw (80).",
        Diagnostician.INSTANCE.validate(study).getChildren().get(0).getMessage());
  }
}
