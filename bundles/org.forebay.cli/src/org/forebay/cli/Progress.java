package org.forebay.cli;

import java.util.Locale;
import java.util.function.Supplier;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.Verdict;
import org.forebay.study.Monitor;
import org.forebay.study.TimeLeft;

/**
 * Shows a run's progress: one line that is rewritten on a terminal, and otherwise a line now and
 * then.
 */
final class Progress implements Monitor, AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final long LIVE_NANOS = 100_000_000L;
  private static final long PLAIN_NANOS = 2_000_000_000L;

  private final Terminal terminal;
  private final TimeLeft left;
  private long shownAt = System.nanoTime();
  private boolean lineIsOpen;

  Progress(Terminal terminal, Settings settings) {
    this.left = new TimeLeft(settings);
    this.terminal = terminal;
  }

  @Override
  public void training(String method) {
    show(true, () -> method + ": training");
  }

  @Override
  public void iteration(String method, Iteration iteration) {
    String rest = left.after(iteration);
    show(
        iteration.number() == 1,
        () ->
            "%s: iteration %s, bound %s, %s"
                    .formatted(
                        method,
                        iteration.number(),
                        Figures.amount(iteration.lowerBound()),
                        Figures.seconds(iteration.seconds()))
                + price(iteration)
                + rest);
  }

  /** The first area's price, with its range over the last iterations. */
  private static String price(Iteration iteration) {
    return iteration.prices().stream()
        .findFirst()
        .map(
            price ->
                String.format(
                    Locale.ROOT,
                    ", price in %s %.2f (%.2f to %.2f)",
                    price.area(),
                    price.last(),
                    price.least(),
                    price.most()))
        .orElse("");
  }

  @Override
  public void trained(Summary summary) {
    keep(Verdict.trained(summary));
  }

  @Override
  public void simulated(String method, int done, int total) {
    String rest = left.after(done, total);
    show(
        done == total, () -> method + ": simulated " + done + " of " + total + " scenarios" + rest);
  }

  @Override
  public void notice(String message) {
    keep("notice: " + message);
  }

  @Override
  public void warning(String message) {
    keep("warning: " + message);
  }

  @Override
  public boolean isCancelled() {
    return terminal.interrupted().getAsBoolean();
  }

  private void show(boolean always, Supplier<String> line) {
    long now = System.nanoTime();
    if (!always && now - shownAt < (terminal.live() ? LIVE_NANOS : PLAIN_NANOS)) {
      return;
    }
    shownAt = now;
    lineIsOpen = terminal.live();
    terminal
        .err()
        .print(lineIsOpen ? CLEAR_LINE + line.get() : line.get() + System.lineSeparator());
    terminal.err().flush();
  }

  private void keep(String line) {
    close();
    terminal.err().println(FlagWords.of(line));
  }

  @Override
  public void close() {
    if (lineIsOpen) {
      terminal.err().print(CLEAR_LINE);
    }
    lineIsOpen = false;
  }
}
