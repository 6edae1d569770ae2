package org.beamhop.agent.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beamhop.results.format.JsonObject;

/** The fields of a binary record of fixed size, each aligned to the size of its numbers. */
final class Layout {
  /** A kind of number, by NumPy's name for it. */
  enum NumberType {
    FLOAT64(8),
    FLOAT32(4),
    INT64(8),
    INT32(4),
    INT8(1);

    private final int bytes;

    NumberType(int bytes) {
      this.bytes = bytes;
    }
  }

  private final List<JsonObject> fields = new ArrayList<>();
  private int end;

  /** Adds a field whose values lie in a range, and returns its offset. */
  int add(String name, NumberType type, double low, double high, Integer... shape) {
    int offset = aligned(end, type.bytes);
    end = offset + type.bytes * Stream.of(shape).reduce(1, Math::multiplyExact);
    fields.add(
        new JsonObject()
            .put("name", name)
            .put("type", type.name().toLowerCase(Locale.ROOT))
            .put("shape", List.of(shape))
            .put("offset", offset)
            .put("low", low)
            .put("high", high));
    return offset;
  }

  /** Adds a field with no stated range, and returns its offset. */
  int add(String name, NumberType type) {
    return add(name, type, Double.NaN, Double.NaN);
  }

  /** The size of a record. */
  int bytes() {
    return aligned(end, Long.BYTES);
  }

  JsonObject describe() {
    return new JsonObject().put("bytes", bytes()).put("fields", fields);
  }

  private static int aligned(int offset, int bytes) {
    return (offset + bytes - 1) / bytes * bytes;
  }
}
