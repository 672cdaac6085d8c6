package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.PriorityQueue;
import org.forebay.core.io.Serial;
import org.forebay.core.method.Risk;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A case file cannot make Forebay read anything else. The other file and the server are the test's
 * own.
 */
class ContainmentTest {
  private static final String SECRET = "7654321";

  private interface Trap {
    Path set(String address) throws IOException;
  }

  private static void assertNothingIsFetched(Path temp, Trap trap) throws IOException {
    try (var server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      for (String address :
          List.of(
              Files.writeString(temp.resolve("secret.txt"), SECRET).toUri().toString(),
              "http://127.0.0.1:" + server.getLocalPort() + "/x")) {
        Path file = trap.set(address);
        Shell shell =
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Shell.run("validate", file));
        assertTrue(
            shell.status() != 1 && !(shell.out() + shell.err()).contains(SECRET), shell.toString());
      }
      server.setSoTimeout(50);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<study:Study|<!DOCTYPE x [<!ENTITY e SYSTEM '@'>]><study:Study",
        "<study:Study|<!DOCTYPE x SYSTEM '@'><study:Study",
        "urn:forebay:study|@",
        "<study:Study|<study:Study xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
            + " xsi:schemaLocation='urn:forebay:study @'",
        "</study:Study>|<demand stage='1' mw='1'><area href='@#//x'/></demand></study:Study>",
        "</study:Study>|<changes href='@#//x'/></study:Study>",
        "</study:Study>|<include xmlns='http://www.w3.org/2001/XInclude' href='@'"
            + " parse='text'/></study:Study>"
      })
  void aForebayFile(String change, @TempDir Path temp) throws IOException {
    String text = Files.readString(Archives.converted(Tables.oneLake(), "x.forebay", temp));
    String[] parts = change.split("\\|");
    assertNothingIsFetched(
        temp,
        address ->
            Files.writeString(
                temp.resolve("y.forebay"), text.replace(parts[0], parts[1].replace("@", address))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE x [<!ENTITY e SYSTEM '@'>]>",
        "<!DOCTYPE x SYSTEM '@'>",
        "<!DOCTYPE x [<!ENTITY % e SYSTEM '@'> %e;]>"
      })
  void aWorkbook(String doctype, @TempDir Path temp) throws IOException {
    Path clean = Archives.converted(Tables.oneLake().append("study", "name,NAME"), "x.xlsx", temp);
    assertNothingIsFetched(
        temp,
        address ->
            Archives.replace(
                clean,
                text ->
                    text.replaceFirst("\\?>", "?>" + doctype.replace("@", address))
                        .replace("NAME", "&e;")));
  }

  @Test
  void aCheckpointOrAMessageHoldsOnlyForebaysOwnData() {
    assertEquals(new Risk(0.5, 0.2), Serial.read(Serial.write(new Risk(0.5, 0.2)), Risk.class));
    assertTrue(
        String.valueOf(
                assertThrows(
                        IllegalArgumentException.class,
                        () -> Serial.read(Serial.write(new PriorityQueue<String>()), Risk.class))
                    .getMessage())
            .contains("REJECTED"));
  }
}
