package org.forebay.core.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Forebay's own data as bytes, for checkpoints and for other machines. Reading admits only records,
 * enums, arrays, and the JDK's plain values and collections.
 */
public final class Serial {
  private static final Set<String> PLAIN =
      Set.of(
          "java.lang.Object",
          "java.lang.String",
          "java.lang.Enum",
          "java.lang.Number",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Double",
          "java.util.ArrayList",
          "java.util.CollSer",
          "java.util.TreeMap",
          "java.util.Map$Entry",
          "java.util.Collections$UnmodifiableMap",
          "org.forebay.core.io.PolicyChunks",
          "org.forebay.core.method.Settings",
          "org.forebay.core.physics.PiecewiseLinear");
  private static final int DEEPEST = 32;

  private Serial() {}

  public static byte[] write(Serializable value) {
    var bytes = new ByteArrayOutputStream();
    writeInMemory(value, bytes);
    return bytes.toByteArray();
  }

  private static void writeInMemory(Serializable value, OutputStream stream) {
    try {
      write(value, stream);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          value.getClass() + " holds something that cannot be sent.", e);
    }
  }

  /** Writes a value that may be too large for an array. The stream stays open. */
  public static void write(Serializable value, OutputStream stream) throws IOException {
    var out = new ObjectOutputStream(stream);
    out.writeObject(value);
    out.flush();
  }

  /**
   * Reads a value, with the classes that the bundle of its type can see.
   *
   * @throws IllegalArgumentException if the bytes are not such a value
   */
  public static <T> T read(byte[] bytes, Class<T> type) {
    return read(new ByteArrayInputStream(bytes), bytes.length, type);
  }

  /** A deep copy, whose bytes need not fit one array. */
  public static <T> T copy(Serializable value, Class<T> type) {
    List<InputStream> pieces = new ArrayList<>();
    var sink =
        new OutputStream() {
          @Override
          public void write(int single) {
            write(new byte[] {(byte) single}, 0, 1);
          }

          @Override
          public void write(byte @Nullable [] bytes, int first, int count) {
            pieces.add(new ByteArrayInputStream(Arrays.copyOfRange(bytes, first, first + count)));
          }
        };
    writeInMemory(value, new BufferedOutputStream(sink, 1 << 16));
    return read(new SequenceInputStream(Collections.enumeration(pieces)), Long.MAX_VALUE, type);
  }

  /** The same from a stream of at most some bytes, which it closes. */
  public static <T> T read(InputStream stream, long length, Class<T> type) {
    try (var in =
        new ObjectInputStream(stream) {
          @Override
          protected Class<?> resolveClass(@Nullable ObjectStreamClass description)
              throws ClassNotFoundException {
            return load(requireNonNull(description).getName(), type.getClassLoader());
          }
        }) {
      in.setObjectInputFilter(
          info ->
              info.depth() <= DEEPEST
                      && info.arrayLength() <= length
                      && isAllowed(info.serialClass())
                  ? ObjectInputFilter.Status.ALLOWED
                  : ObjectInputFilter.Status.REJECTED);
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException | ClassCastException e) {
      throw new IllegalArgumentException(
          "The data is damaged or of another version: " + e.getMessage(), e);
    }
  }

  /**
   * A record that only older checkpoints hold is in the package {@code compat} below the one that
   * it was in.
   */
  private static Class<?> load(String name, ClassLoader loader) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return Class.forName(name.replaceFirst("\\.(?=[^.]*$)", ".compat."), false, loader);
    }
  }

  private static boolean isAllowed(@Nullable Class<?> type) {
    if (type == null || type.isPrimitive()) {
      return true;
    }
    if (type.isArray()) {
      return isAllowed(type.getComponentType());
    }
    String name = type.getName();
    return PLAIN.contains(name)
        || name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("org.forebay.") && (type.isRecord() || type.isEnum());
  }
}
