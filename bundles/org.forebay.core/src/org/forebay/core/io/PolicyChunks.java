package org.forebay.core.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.Section;

/**
 * Updates of a policy in the one binary form that workers, checkpoints and files share. As a list
 * it can be a part of any record, and is then serialised in that form.
 *
 * <p>The form is a CBOR sequence (RFC 8742) with one map for each update. Its keys are {@code
 * node}, {@code kind}, {@code name}, {@code end} and {@code rows}, and each row is a typed array of
 * little-endian doubles (RFC 8746). Rows are written one at a time, so no array holds them all.
 */
public final class PolicyChunks extends AbstractList<PolicyCursor.Update> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LITTLE_ENDIAN_DOUBLES = 86;

  /** A message ends with the update that takes it past so many numbers. */
  private static final long NUMBERS_PER_MESSAGE = 1 << 20;

  private static final CBORFactory CBOR =
      CBORFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private transient List<PolicyCursor.Update> updates;

  /** The rows are not copied until they are written. */
  public PolicyChunks(List<PolicyCursor.Update> updates) {
    this.updates = updates;
  }

  /** Some updates in lists of a few megabytes each. */
  public static List<PolicyChunks> inMessages(List<PolicyCursor.Update> updates) {
    List<PolicyChunks> messages = new ArrayList<>();
    long numbers = 0;
    for (int first = 0, end = 1; end <= updates.size(); end++) {
      numbers += numbers(updates.get(end - 1).section());
      if (numbers > NUMBERS_PER_MESSAGE || end == updates.size()) {
        messages.add(new PolicyChunks(updates.subList(first, end)));
        first = end;
        numbers = 0;
      }
    }
    return messages;
  }

  /** About how many numbers a section holds. */
  public static long numbers(Section section) {
    return section.rows().isEmpty()
        ? 0
        : (long) section.rows().size() * section.rows().get(0).length;
  }

  /** The stream stays open. */
  public static void write(List<PolicyCursor.Update> updates, OutputStream stream)
      throws IOException {
    try (CBORGenerator out = CBOR.createGenerator(stream)) {
      for (PolicyCursor.Update update : updates) {
        out.writeStartObject();
        out.writeNumberField("node", update.node());
        out.writeStringField("kind", update.kind());
        out.writeStringField("name", update.section().name());
        out.writeNumberField("end", update.section().end());
        out.writeArrayFieldStart("rows");
        for (double[] row : update.section().rows()) {
          byte[] bytes = new byte[Double.BYTES * row.length];
          doubles(bytes).put(row);
          out.writeTag(LITTLE_ENDIAN_DOUBLES);
          out.writeBinary(bytes);
        }
        out.writeEndArray();
        out.writeEndObject();
      }
    }
  }

  private static DoubleBuffer doubles(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }

  /**
   * Reads to the end of a stream.
   *
   * @throws StreamCorruptedException if the bytes are not in this form
   */
  public static List<PolicyCursor.Update> read(InputStream stream) throws IOException {
    List<PolicyCursor.Update> updates = new ArrayList<>();
    try (CBORParser in = CBOR.createParser(stream)) {
      while (in.nextToken() != null) {
        int node = field(in, "node", JsonToken.VALUE_NUMBER_INT).getIntValue();
        String kind = field(in, "kind", JsonToken.VALUE_STRING).getText();
        String name = field(in, "name", JsonToken.VALUE_STRING).getText();
        int end = field(in, "end", JsonToken.VALUE_NUMBER_INT).getIntValue();
        field(in, "rows", JsonToken.START_ARRAY);
        List<double[]> rows = new ArrayList<>();
        while (in.nextToken() == JsonToken.VALUE_EMBEDDED_OBJECT) {
          DoubleBuffer numbers = doubles(in.getBinaryValue());
          double[] row = new double[numbers.remaining()];
          numbers.get(row);
          rows.add(row);
        }
        require(in.currentToken() == JsonToken.END_ARRAY && in.nextToken() == JsonToken.END_OBJECT);
        updates.add(new PolicyCursor.Update(node, kind, new Section(name, end, rows)));
      }
    } catch (JsonProcessingException e) {
      throw new StreamCorruptedException(e.getOriginalMessage());
    }
    return updates;
  }

  private static CBORParser field(CBORParser in, String name, JsonToken type) throws IOException {
    require(name.equals(in.nextFieldName()) && in.nextToken() == type);
    return in;
  }

  private static void require(boolean holds) throws StreamCorruptedException {
    if (!holds) {
      throw new StreamCorruptedException("The bytes are not those of a policy.");
    }
  }

  @Override
  public PolicyCursor.Update get(int index) {
    return updates.get(index);
  }

  @Override
  public int size() {
    return updates.size();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    write(updates, out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    updates = read(in);
  }
}
