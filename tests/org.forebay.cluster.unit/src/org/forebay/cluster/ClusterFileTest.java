package org.forebay.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and writing the settings starts no node. */
class ClusterFileTest {

  @Test
  void aNewFileReadsBackWithItsDefaults(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Path file = temp.resolve("office.properties");
    ClusterFile.create(file, List.of());
    ClusterFile read = ClusterFile.read(file);
    assertEquals(List.of("127.0.0.1"), read.addresses());
    assertEquals(
        List.of(47_500, 8, 300), List.of(read.port(), read.nodesAMachine(), read.waitSeconds()));
    assertTrue(Files.exists(temp.resolve("office.p12")));
  }

  @ParameterizedTest
  @CsvSource({
    "port = 1023, from 1024 to 65000",
    "nodes_per_machine = 129, from 1 to 128",
    "wait_seconds = 1.5, wait_seconds is \"1.5\"",
    "addresses = two words, not one machine",
    "key_store =, key_store is missing"
  })
  void aWrongLineIsNamed(String line, String words, @TempDir Path temp) throws IOException {
    Path file =
        Files.write(
            temp.resolve("office.properties"),
            List.of("key_store = office.p12", "key_password = word", line));
    String message =
        String.valueOf(
            assertThrows(InvalidInputException.class, () -> ClusterFile.read(file)).getMessage());
    assertTrue(message.contains(words), message);
  }
}
