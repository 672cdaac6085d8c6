package org.forebay.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.forebay.core.io.WholeFile;
import org.forebay.model.field.Text;

/** A result table that is written row by row, and appears only when it is complete. */
final class CsvFile implements RowWriter, Closeable {
  private final WholeFile file;
  private final UnaryOperator<String> guard;
  private final Map<String, String> quoted = new HashMap<>();
  private final StringBuilder buffer = new StringBuilder();

  CsvFile(Path path, String header) throws IOException {
    this(path, header, Text::guarded);
  }

  /** The guard keeps a spreadsheet from taking text for a formula. */
  CsvFile(Path path, String header, UnaryOperator<String> guard) throws IOException {
    this.guard = guard;
    file = new WholeFile(path);
    buffer.append(header).append('\n');
  }

  @Override
  public CsvFile text(String value) {
    buffer
        .append(
            quoted.computeIfAbsent(
                value, key -> key.isEmpty() ? key : CSVFormat.DEFAULT.format(guard.apply(key))))
        .append(',');
    return this;
  }

  @Override
  public CsvFile whole(long value) {
    buffer.append(value).append(',');
    return this;
  }

  @Override
  public CsvFile exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return whole((long) value);
    }
    String digits = NumberOutput.toString(value, true);
    buffer
        .append(
            digits.indexOf('E') > 0 && Math.abs(value) > 1e-15
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits)
        .append(',');
    return this;
  }

  /** A number, or an empty cell. */
  CsvFile exact(OptionalDouble value) {
    if (value.isPresent()) {
      return exact(value.getAsDouble());
    }
    buffer.append(',');
    return this;
  }

  @Override
  public CsvFile figure(double value) {
    return exact(RowWriter.withoutNoise(value));
  }

  @Override
  public void endRow() throws IOException {
    buffer.setCharAt(buffer.length() - 1, '\n');
    if (buffer.length() > 1 << 15) {
      flush();
    }
  }

  private void flush() throws IOException {
    file.stream().write(buffer.toString().getBytes(StandardCharsets.UTF_8));
    buffer.setLength(0);
  }

  void commit() throws IOException {
    flush();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
