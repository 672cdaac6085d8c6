package org.forebay.model.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers as spreadsheets of any country write them. */
class NotationTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1 234,5|1234.5",
        "1'234.5|1234.5",
        "0,125|0.125",
        "1,234,567|1234567",
        "−2,5|-2.5",
        "1.234|1.234",
        "1,2,3|1,2,3"
      })
  void aNumberOnItsOwnIsRead(String cell, String plain) {
    assertEquals(plain, Notation.ALONE.plain(cell, false));
  }

  @Test
  void anAmbiguousNumberFollowsItsNeighbours() {
    assertEquals("1234", Notation.of(Stream.of("2,5")).plain("1.234", false));
    assertEquals("1.234", Notation.of(Stream.of("2,5")).plain("1,234", false));
    assertThrows(
        IllegalArgumentException.class,
        () -> Notation.of(Stream.of("2,5", "2.5")).plain("1.234", false));
  }

  @Test
  void aWholeNumberHasNoDecimalsUnlessTheyAreZeros() {
    assertEquals("1234", Notation.ALONE.plain("1,234", true));
    assertThrows(IllegalArgumentException.class, () -> Notation.ALONE.plain("1,000", true));
  }
}
