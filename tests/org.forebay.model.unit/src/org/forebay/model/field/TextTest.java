package org.forebay.model.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names and numbers in tables and messages. */
class TextTest {

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"=1+1, '=1+1", "'=x, ''=x", "-Lake, '-Lake", "-2.5, -2.5", "'Lake, 'Lake"})
  void onlyAFormulaIsGuardedAndTheGuardComesOff(String text, String cell) {
    assertEquals(cell, Text.guarded(text));
    assertEquals(text, Text.unguarded(cell));
  }

  @Test
  void aSuggestionIsTheNearestNameOrElseTheList() {
    List<String> known = List.of("hydros", "thermals");
    assertEquals(" Did you mean \"thermals\"?", Text.suggestion("Termals", known));
    assertEquals(" Known: hydros, thermals.", Text.suggestion("wind", known));
  }

  @Test
  void runsOfNumbersAreShortened() {
    assertEquals("1 to 3, 7, 9 to 10", Text.ranges(List.of(1, 2, 3, 7, 9, 10)));
  }
}
