package org.forebay.study;

import java.util.Optional;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.report.words.Figures;

/** Says how long the present step of a run may still take, once that is worth saying. */
public final class TimeLeft {
  private static final double SHORTEST_SECONDS = 10;

  private final Settings settings;
  private Optional<Iteration> previous = Optional.empty();
  private long firstNanos;
  private int firstDone = Integer.MAX_VALUE;

  public TimeLeft(Settings settings) {
    this.settings = settings;
  }

  /**
   * The text to append to the progress line of an iteration; empty if little time is left. The
   * stopping rule may end training sooner.
   */
  public String after(Iteration iteration) {
    Optional<Iteration> before = previous.filter(each -> each.number() == iteration.number() - 1);
    previous = Optional.of(iteration);
    firstDone = Integer.MAX_VALUE;
    // The first iteration also builds the stages, so it says little.
    return before
        .map(
            each ->
                words(
                    settings.stopRule() == StopRule.NONE ? "about" : "up to about",
                    Math.min(
                        settings.timeLimitSeconds() - iteration.seconds(),
                        (iteration.seconds() - each.seconds())
                            * ((double) settings.iterations() - iteration.number()))))
        .orElse("");
  }

  /** The text to append to the progress line of a simulation; empty if little time is left. */
  public String after(int done, int total) {
    long now = System.nanoTime();
    if (done <= firstDone) {
      firstDone = done;
      firstNanos = now;
    }
    double seconds = (now - firstNanos) / 1e9;
    return seconds < SHORTEST_SECONDS
        ? ""
        : words("about", seconds * (total - done) / (done - firstDone));
  }

  private static String words(String how, double seconds) {
    return seconds < SHORTEST_SECONDS ? "" : ", " + how + " " + Figures.duration(seconds) + " left";
  }
}
