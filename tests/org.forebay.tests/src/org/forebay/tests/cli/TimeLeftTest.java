package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.study.TimeLeft;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private static String afterTwo(Settings settings) {
    var left = new TimeLeft(settings);
    assertEquals("", left.after(new Iteration(1, 0, 0, 0, 100)));
    return left.after(new Iteration(2, 0, 0, 0, 130));
  }

  @Test
  void theNearerLimitCounts() {
    Settings settings = Settings.defaults().withIterations(12);
    assertEquals(", up to about 5 min left", afterTwo(settings));
    assertEquals(
        ", about 60 s left",
        afterTwo(settings.withStopRule(StopRule.NONE).withTimeLimitSeconds(190)));
    assertEquals(", up to about 8.3 h left", afterTwo(Settings.defaults()));
    assertEquals("", afterTwo(settings.withIterations(2)));
  }
}
