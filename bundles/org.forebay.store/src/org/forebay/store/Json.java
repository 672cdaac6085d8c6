package org.forebay.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.WholeFile;
import org.forebay.model.check.InvalidInputException;

/** Records to and from JSON, with names in snake case. */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  private Json() {}

  public static void write(Path file, Object value) throws IOException {
    var layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    WholeFile.write(
        file,
        out -> {
          MAPPER
              .writer(layout)
              .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
              .writeValue(out, value);
          out.write('\n');
        });
  }

  public static <T> T read(Path file, Class<T> type) throws InvalidInputException {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.ofNullable(MAPPER.readValue(in, type))
          .orElseThrow(() -> new InvalidInputException(file, "the file is empty."));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InvalidInputException(
          file,
          "the file is damaged"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ".");
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
  }

  /** Refuses a file of a later format before its content is looked at. */
  static void requireFormat(Path file, int newest) throws InvalidInputException {
    record Versioned(int format) {}
    int format = read(file, Versioned.class).format();
    if (format < 1) {
      throw new InvalidInputException(file, "the file is damaged: it states no format.");
    }
    if (format > newest) {
      throw new InvalidInputException(
          file,
          "the file has format "
              + format
              + ", but this Forebay reads up to "
              + newest
              + ". Use a later version.");
    }
  }

  /** JSON that cannot end the script element that it is put in. */
  public static String forScript(Object value) throws IOException {
    return MAPPER.writeValueAsString(value).replace("<", "\\u003c");
  }
}
