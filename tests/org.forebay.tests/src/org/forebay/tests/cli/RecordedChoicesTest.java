package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The record of a run says what the engine chose for each method. */
class RecordedChoicesTest {
  @Test
  void eachMethodOfAComparisonHasItsChoices(@TempDir Path temp) {
    Shell.run(
            "compare",
            Data.named("cascade"),
            "--methods hull,lifted --iterations 2 --scenarios 2 --set regularisation=no --out",
            temp)
        .expect(0);
    JsonNode choices = Data.json(temp.resolve("run.json")).required("choices");
    for (String method : List.of("hull", "lifted")) {
      assertEquals("no", choices.required(method).required("regularisation").asText());
      assertNotEquals("auto", choices.required(method).required("sampling").asText());
    }
  }
}
