package org.forebay.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option accepts what its expectation says. */
class OptionTest {

  @ParameterizedTest
  @CsvSource({
    "INTEGER, 2, true",
    "INTEGER, 1, false",
    "INTEGER, 2.5, false",
    "NUMBER, 2.5, true",
    "NUMBER, 1.99, false",
    "NUMBER, NaN, false",
    "NUMBER, Infinity, false",
    "CHOICE, lp, true",
    "CHOICE, LP, false"
  })
  void aValueMustHaveItsTypeAndRange(Option.Type type, String value, boolean accepted) {
    assertEquals(
        accepted, new Option("key", type, "2", "", 2, List.of("lp", "bent")).accepts(value));
  }

  @ParameterizedTest
  @CsvSource({
    "INTEGER, 20, a whole number of at least 20",
    "NUMBER, -Infinity, a number",
    "CHOICE, 0, 'one of lp, bent'"
  })
  void theExpectationNamesTheRange(Option.Type type, double minimum, String words) {
    assertEquals(
        words, new Option("key", type, "20", "", minimum, List.of("lp", "bent")).expectation());
  }
}
