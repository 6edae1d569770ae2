package org.beamhop.report.map;

import java.util.List;
import org.beamhop.results.format.JsonObject;

/**
 * Writes a map's long lists of numbers as one JSON text, which the page unpacks as it loads. They
 * have few decimals, so this is several times as quick as the general writer.
 */
public final class PackedNumbers {
  private static final long ONE = 10_000;

  private PackedNumbers() {}

  /** Packs a list of {@code double[]}, or of such lists. What is not finite becomes null. */
  public static JsonObject of(List<?> rows) {
    StringBuilder text = new StringBuilder();
    list(text, rows);
    return new JsonObject().put("packedNumbers", text.toString());
  }

  private static void list(StringBuilder text, List<?> items) {
    text.append('[');
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        text.append(',');
      }
      if (items.get(i) instanceof double[] row) {
        row(text, row);
      } else {
        list(text, (List<?>) items.get(i));
      }
    }
    text.append(']');
  }

  private static void row(StringBuilder text, double[] row) {
    text.append('[');
    for (int i = 0; i < row.length; i++) {
      if (i > 0) {
        text.append(',');
      }
      number(text, row[i]);
    }
    text.append(']');
  }

  private static void number(StringBuilder text, double number) {
    double size = Math.abs(number);
    long units = Math.round(size * ONE);
    if (!Double.isFinite(number)) {
      text.append("null");
    } else if (size > 1e11 || (double) units / ONE != size) {
      text.append(number);
    } else {
      if (number < 0) {
        text.append('-');
      }
      text.append(units / ONE);
      long rest = units % ONE;
      if (rest > 0) {
        text.append('.');
      }
      for (; rest > 0; rest = 10 * rest % ONE) {
        text.append((char) ('0' + 10 * rest / ONE));
      }
    }
  }
}
