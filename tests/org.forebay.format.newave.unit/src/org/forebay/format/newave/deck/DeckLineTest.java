package org.forebay.format.newave.deck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fixed columns, read as Fortran reads them. */
class DeckLineTest {

  private static DeckLine line(String content) {
    return new DeckLine("term.dat", 7, content, 0);
  }

  private static void assertFault(String words, Executable reading) {
    String message = String.valueOf(assertThrows(DeckException.class, reading).getMessage());
    assertTrue(message.contains(words), message);
  }

  @Test
  void columnsCountFromOneAndIncludeBothEnds() {
    assertEquals(234, line("123456").whole(2, 4, "the code"));
    assertEquals("ANGRA", line("  1 ANGRA").text(4, 20));
  }

  @Test
  void aBlankNumberIsZeroUnlessTheFileIsCutOffThere() {
    assertEquals(0, line("12").number(5, 9, "the cost"));
    assertFault(
        "cut off at the cost (columns 5-9)",
        () -> new DeckLine("term.dat", 7, "12  34", 40).number(5, 9, "the cost"));
  }

  @ParameterizedTest
  @CsvSource({"1.5D2, 150", "25d-1, 2.5", "12., 12", "-.5, -0.5"})
  void fortranNumbersAreRead(String word, double value) {
    assertEquals(value, line(word).number(1, 8, "the cost"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*****", "NaN", "1E30", "1 2", "1,5"})
  void whatIsNoUsableNumberIsQuoted(String word) {
    assertFault('"' + word + '"', () -> line(word).number(1, 8, "the cost"));
  }

  @Test
  void aCodeIsAWholeNumberThatMustBeThere() {
    assertFault(
        "is 2.5, but must be a whole number from 1 to 9999",
        () -> line(" 2.5").code(1, 4, "the plant"));
    assertFault("the plant (columns 1-4) is missing", () -> line("    ").code(1, 4, "the plant"));
  }

  @Test
  void aDateOfZerosIsNone() {
    assertEquals(YearMonth.of(2024, 3), line("x  3 2024").date(3, "the start"));
    assertTrue(line("x  3 2024").hasDate(3));
    assertFalse(line("x  0    0").hasDate(3));
    assertFault("from 1 to 12", () -> line("13 2024").date(1, "the start"));
  }

  @Test
  void monthsSkipTheColumnsBetweenThem() {
    assertArrayEquals(
        new double[] {10, 0, 30, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        line("x10|  |30").months(2, 2, 3, "the load"));
  }
}
