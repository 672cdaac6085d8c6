package org.forebay.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings as people type them. */
class SettingTest {

  @ParameterizedTest
  @ValueSource(strings = {"0.025", "2.5%", "2,5 %"})
  void aGapIsAShareOrAPercentage(String text) {
    assertEquals(0.025, Setting.GAP.apply(Settings.defaults(), text).gap().orElseThrow(), 1e-15);
  }

  @Test
  void eachPartOfTheRiskKeepsTheOther() {
    Settings weighted = Setting.CVAR_WEIGHT.apply(Settings.defaults(), "0.5");
    assertEquals(new Risk(0.5, 0.1), Setting.CVAR_TAIL.apply(weighted, "0.1").risk());
  }

  @ParameterizedTest
  @CsvSource({
    "SEED, 9223372036854775808, must be a whole number that fits 64 bits",
    "SCENARIOS, some, must be a whole number or all",
    "TIME_LIMIT, NaN, must be a number",
    "TABLES, xlsx, must be csv or parquet"
  })
  void aRefusalSaysWhatWouldDo(Setting setting, String text, String words) {
    assertEquals(
        words,
        assertThrows(IllegalArgumentException.class, () -> setting.apply(Settings.defaults(), text))
            .getMessage());
  }
}
