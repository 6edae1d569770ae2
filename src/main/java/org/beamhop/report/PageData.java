package org.beamhop.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.beamhop.results.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes the page's data as compact JSON that is safe inside a script element. */
final class PageData {
  private PageData() {}

  /** Beside a document's usual values it takes {@code double[]}, in which NaN becomes null. */
  static String json(Document data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      emit(out, data);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void emit(JsonGenerator out, @Nullable Object value) {
    if (value instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        emitNumber(out, number);
      }
      out.writeEndArray();
    } else if (value instanceof Document document) {
      out.writeStartObject();
      document.fields().forEach((name, field) -> emit(out.writeName(name), field));
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      items.forEach(item -> emit(out, item));
      out.writeEndArray();
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number);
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
}
