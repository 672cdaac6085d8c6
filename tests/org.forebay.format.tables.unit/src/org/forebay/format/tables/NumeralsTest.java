package org.forebay.format.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whether 1,234 is about one or about a thousand depends on the numbers around it. */
class NumeralsTest {

  private static Sheet demand(char separator, String... megawatts) {
    List<Sheet.Line> lines = new ArrayList<>(List.of(new Sheet.Line(1, List.of("stage", "mw"))));
    for (String mw : megawatts) {
      lines.add(new Sheet.Line(lines.size() + 1, List.of("1", mw)));
    }
    return new Sheet("demand.csv", lines, separator);
  }

  private static Sheet thermals(char separator, String name, String maxMw) {
    return new Sheet(
        "thermals.csv",
        List.of(
            new Sheet.Line(1, List.of("name", "max_mw")), new Sheet.Line(2, List.of(name, maxMw))),
        separator);
  }

  /** Reads 1,234 in the demand table. */
  private static String read(Sheet demand, Sheet thermals) {
    return Numerals.of(Map.of(Table.DEMAND, demand, Table.THERMALS, thermals))
        .get(Table.DEMAND)
        .plain("1,234", false);
  }

  @Test
  void aTablesOwnNumbersDecideFirst() {
    assertEquals("1.234", read(demand(';', "1,234", "2,5"), thermals(';', "Gas", "7.5")));
    assertEquals("1234", read(demand(';', "1,234", "2.5"), thermals(';', "Gas", "7,5")));
  }

  @Test
  void aTableWithoutAClueFollowsThoseWithItsSeparator() {
    assertEquals("1.234", read(demand(';', "1,234"), thermals(';', "Gas", "7,5")));
    assertThrows(
        IllegalArgumentException.class,
        () -> read(demand(';', "1,234"), thermals('\t', "Gas", "7,5")));
  }

  @Test
  void aPlainPointElsewhereProvesNothing() {
    assertThrows(
        IllegalArgumentException.class,
        () -> read(demand(',', "1,234"), thermals(',', "Gas", "7.5")));
    assertEquals("1234", read(demand(',', "1,234"), thermals(',', "Gas", "1,007.5")));
  }

  @Test
  void aNameThatLooksLikeANumberIsNoClue() {
    assertThrows(
        IllegalArgumentException.class,
        () -> read(demand(';', "1,234"), thermals(';', "2,5", "7")));
  }
}
