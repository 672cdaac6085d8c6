package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A figure in the wrong unit is allowed, and gets a warning that names the likely slip. */
class UnitSlipTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      study|stages,1|stages,1;discount_rate,12|discount_rate is 12, which is 1200 % a year. For 12 %, write 0.12.
      study|stage_hours,730|stage_hours,30|stage_hours is 30, which looks like days
      study|stage_hours,730|stage_hours,2628000|minutes or seconds
      study|deficit_cost,1000|deficit_cost,1|Is it per kWh
      demand|1,100|1,73000|Is the demand in MWh
      hydros|0,1000,500|0,1e9,5e8|Is it in m³
      hydros|100,100,1|100,100,1000|factor_mw_per_m3s is 1000
      thermals|Gas,200|Gas,200000|max_mw is 200000, more than any plant has
      changes|0.9|90|production_scale is 90
      run|0.01|1|mip_gap is 1, which is 100 %
      """)
  void aSlipIsNamed(String table, String sound, String slip, String words, @TempDir Path temp)
      throws IOException, InvalidInputException {
    Tables tables =
        Tables.oneLake()
            .with("changes", "table,name,field,from_stage,value;hydros,Lake,production_scale,1,0.9")
            .with("run", "key,value;mip_gap,0.01");
    assertEquals(List.of(), Cases.load(tables.write(temp)).problems());
    List<Problem> problems =
        Cases.load(tables.replace(table, sound, slip.replace(';', '\n')).write(temp)).problems();
    assertTrue(problems.stream().noneMatch(Problem::isError), problems::toString);
    assertTrue(
        problems.stream()
            .anyMatch(
                problem ->
                    problem.place().startsWith(table + ".csv, row")
                        && problem.message().contains(words)),
        problems::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"textbook", "cascade", "commitment", "network", "el-cajon"})
  void theExamplesHaveNone(String name) throws InvalidInputException {
    assertEquals(List.of(), Cases.load(Data.named(name)).problems());
  }
}
