package org.beamhop.results.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes {@link JsonObject}s as JSON, the same bytes on every system, and reads them back. */
public final class JsonFiles {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final ObjectWriteContext PRETTY =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          return new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator("")
                      .withArrayElementSpacing(Separators.Spacing.NONE))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
      };

  private JsonFiles() {}

  /** The document, indented, with a closing line end. */
  public static String text(JsonObject document) {
    return text(document, PRETTY) + "\n";
  }

  private static String text(JsonObject document, ObjectWriteContext layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(layout, text)) {
      emit(out, document);
    }
    return text.toString();
  }

  /**
   * The document on one line, safe inside an HTML script element. It may also hold {@code
   * double[]}, in which NaN becomes null.
   */
  public static String forScript(JsonObject document) {
    return text(document, ObjectWriteContext.empty()).replace("<", "\\u003c");
  }

  public static void write(Path file, JsonObject document) throws IOException {
    Files.writeString(file, text(document));
  }

  /** Reads a file that holds one object. */
  public static JsonObject read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(bytes);
    }
  }

  /** The same from a stream. */
  public static JsonObject read(InputStream bytes) throws IOException {
    try (JsonParser in = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("it holds no JSON object");
      }
      return object(in);
    } catch (JacksonException e) {
      throw new IOException(e.getOriginalMessage(), e);
    }
  }

  private static void emit(JsonGenerator out, @Nullable Object value) {
    if (value instanceof JsonObject document) {
      out.writeStartObject();
      document.fields().forEach((name, field) -> emit(out.writeName(name), field));
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      items.forEach(item -> emit(out, item));
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeStartArray();
      Arrays.stream(numbers).forEach(number -> emitNumber(out, number));
      out.writeEndArray();
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number.toPlainString());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value == null) {
      out.writeNull();
    } else {
      out.writeString(value.toString());
    }
  }

  private static void emitNumber(JsonGenerator out, double number) {
    if (!Double.isFinite(number)) {
      out.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      out.writeNumber((long) number);
    } else {
      out.writeNumber(number);
    }
  }

  private static JsonObject object(JsonParser in) {
    JsonObject document = new JsonObject();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      in.nextToken();
      document.put(name, value(in));
    }
    return document;
  }

  private static List<@Nullable Object> array(JsonParser in) {
    List<@Nullable Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(in));
    }
    return items;
  }

  private static @Nullable Object value(JsonParser in) {
    return switch (in.currentToken()) {
      case START_OBJECT -> object(in);
      case START_ARRAY -> array(in);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      default -> in.getString();
    };
  }

  /** A record as the text of a file. */
  public static String text(Record record) {
    return text(RecordJson.write(record));
  }

  public static void write(Path file, Record record) throws IOException {
    write(file, RecordJson.write(record));
  }
}
