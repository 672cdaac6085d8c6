package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;

/**
 * The content of {@code gap-rounds.json}: the start of a round of a run that pursues a gap. A
 * resumed run repeats the round from here, and so draws the same samples.
 *
 * @param iterations how many the round trains up to
 * @param samples how many samples of scenarios have been drawn
 * @param tests how many times the gap has been tested
 * @param scenarios how many a test simulates; 0 for the settings' own number
 */
@JsonPropertyOrder({"iterations", "samples", "looks", "scenarios"})
public record GapRound(
    int iterations, int samples, @JsonProperty("looks") int tests, int scenarios) {
  /** Empty if there is no such file, or its numbers are out of range. */
  public static Optional<GapRound> read(Path file) throws InvalidInputException {
    return Files.exists(file)
        ? Optional.of(Json.read(file, GapRound.class))
            .filter(
                round ->
                    round.iterations > 0
                        && round.tests >= 0
                        && round.scenarios <= Settings.MOST_SCENARIOS)
        : Optional.empty();
  }
}
