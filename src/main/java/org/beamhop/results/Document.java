package org.beamhop.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that keeps its order. Its values are null, text, booleans, {@link BigDecimal}s,
 * lists and other documents. Numbers are rounded on the way in, so a stored document reads back the
 * same.
 */
public final class Document {
  private static final MathContext DIGITS = new MathContext(9);

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Sets a field. A number that is not finite becomes null. */
  public Document put(String name, @Nullable Object value) {
    fields.put(name, normal(value));
    return this;
  }

  /** Copies in all of another document's fields. */
  public Document putAll(Document other) {
    fields.putAll(other.fields);
    return this;
  }

  /** The fields, in order. */
  public Map<String, @Nullable Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The value at a dotted path, or null if there is none. */
  public @Nullable Object get(String path) {
    int dot = path.indexOf('.');
    if (dot < 0 || fields.containsKey(path)) {
      return fields.get(path);
    }
    return fields.get(path.substring(0, dot)) instanceof Document child
        ? child.get(path.substring(dot + 1))
        : null;
  }

  /** The number at a dotted path, or NaN if there is none. */
  public double number(String path) {
    return get(path) instanceof BigDecimal number ? number.doubleValue() : Double.NaN;
  }

  /** Whether the value at a dotted path is {@code true}. */
  public boolean isTrue(String path) {
    return Boolean.TRUE.equals(get(path));
  }

  /** The text at a dotted path, or an empty one. */
  public String text(String path) {
    return get(path) instanceof String text ? text : "";
  }

  /** The document at a dotted path, or an empty one. */
  public Document child(String path) {
    return get(path) instanceof Document child ? child : new Document();
  }

  /** Those items of the list at a dotted path that have the type. */
  public <T> List<T> list(String path, Class<T> type) {
    return get(path) instanceof List<?> items
        ? items.stream().filter(type::isInstance).map(type::cast).toList()
        : List.of();
  }

  /** Every value that is no document, by its dotted path. */
  public Map<String, @Nullable Object> flatten() {
    Map<String, @Nullable Object> flat = new LinkedHashMap<>();
    fields.forEach(
        (name, value) -> {
          if (value instanceof Document child) {
            child.flatten().forEach((path, leaf) -> flat.put(name + "." + path, leaf));
          } else {
            flat.put(name, value);
          }
        });
    return flat;
  }

  private static @Nullable Object normal(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? new BigDecimal(number, DIGITS).stripTrailingZeros() : null;
    }
    if (value instanceof Integer || value instanceof Long) {
      return BigDecimal.valueOf(((Number) value).longValue());
    }
    if (value instanceof List<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(normal(item)));
      return copy;
    }
    return value;
  }
}
