package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.forebay.tests.support.Data;

/**
 * A table of measured figures. One that is published stands in {@code docs/performance.md}, between
 * two comments with its name.
 */
public final class Ledger {
  private final String name;
  private final StringBuilder table = new StringBuilder();

  public Ledger(String name, String... header) {
    this.name = name;
    row(header);
    table.append("|---".repeat(header.length)).append("|\n");
  }

  public void row(String... cells) {
    table.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** The median, with the least and the most in brackets. */
  public static String spread(String format, double... values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    return format(
        format + " (" + format + " to " + format + ")",
        sorted[sorted.length / 2],
        sorted[0],
        sorted[sorted.length - 1]);
  }

  /** For a table that is not part of the manual. */
  public void print() {
    System.out.println(name + "\n" + table);
  }

  public void publish() throws IOException {
    print();
    Path page = Data.root().resolve("docs/performance.md");
    String text = Files.readString(page);
    String begin = "<!-- begin " + name + " -->\n";
    int start = text.indexOf(begin);
    assertTrue(start >= 0, "The page has no place for " + name);
    Files.writeString(
        page,
        text.substring(0, start + begin.length())
            + table
            + text.substring(text.indexOf("<!-- end " + name + " -->", start)));
  }
}
