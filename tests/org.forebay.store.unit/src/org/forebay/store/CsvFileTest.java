package org.forebay.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Result tables as other programs read them. */
class CsvFileTest {

  @Test
  void namesAreQuotedOrGuardedAndNumbersHaveNoExponent(@TempDir Path temp) throws IOException {
    Path path = temp.resolve("table.csv");
    try (var table = new CsvFile(path, "name,a,b")) {
      table.text("Lake, upper").exact(3.0).exact(1.25e-5).endRow();
      table.text("=Gas").exact(12_345_678.5).exact(OptionalDouble.empty()).endRow();
      table.commit();
    }
    assertEquals(
        List.of("name,a,b", "\"Lake, upper\",3,0.0000125", "'=Gas,12345678.5,"),
        Files.readAllLines(path));
  }

  @Test
  void aTableThatIsNotCommittedLeavesTheOldOne(@TempDir Path temp) throws IOException {
    Path path = Files.writeString(temp.resolve("table.csv"), "old");
    try (var table = new CsvFile(path, "stage")) {
      table.whole(1).endRow();
    }
    assertEquals("old", Files.readString(path));
  }
}
