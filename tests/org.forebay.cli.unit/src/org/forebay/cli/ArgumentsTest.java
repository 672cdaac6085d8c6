package org.forebay.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.core.method.Settings;
import org.forebay.model.check.Problem;
import org.junit.jupiter.api.Test;

/** Wrong arguments are listed as problems, and the others are still read. */
class ArgumentsTest {

  private final List<Problem> problems = new ArrayList<>();

  private Arguments parse(String line) {
    return new Arguments(Command.RUN, List.of(line.split(" ")), problems);
  }

  private List<String> messages() {
    return problems.stream().map(Problem::toString).toList();
  }

  @Test
  void theLastValueCountsAndListsAddUp() {
    Arguments arguments = parse("case --seed 1 --seed=2 --areas A,B --areas C");
    assertEquals(Optional.of("2"), arguments.text(Flag.SEED));
    assertEquals(List.of("A", "B", "C"), arguments.names(Flag.AREAS));
    assertEquals(List.of(), messages());
  }

  @Test
  void anUnknownOptionTakesItsValueAlong() {
    assertEquals(Optional.of(Path.of("case")), parse("case --sead 3").path(0));
    assertEquals(List.of("--sead: run has no such option. Did you mean \"--seed\"?"), messages());
  }

  @Test
  void aWrongValueLeavesItsSettingAsItWas() {
    Settings settings =
        parse("case --iterations many --seed 9 --set a=b=c")
            .over(Settings.defaults().withIterations(5));
    assertEquals(5, settings.iterations());
    assertEquals(9, settings.seed());
    assertEquals(Map.of("a", "b=c"), settings.options());
    assertEquals(
        List.of("--iterations: the value is \"many\", but must be a whole number."), messages());
  }
}
