package org.beamhop.agent.wire;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamhop.error.BadInputException;
import org.beamhop.results.format.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * The JSON text of a request. It refuses a field of the wrong type, and one that it does not know.
 */
final class RequestText {
  private final Map<String, @Nullable Object> fields;

  RequestText(JsonObject text, String... known) {
    fields = text.fields();
    for (String name : fields.keySet()) {
      if (!List.of(known).contains(name)) {
        throw new BadInputException(
            "a request has the unknown field " + name + ". It may have " + List.of(known) + ".");
      }
    }
  }

  List<Long> seeds() {
    try {
      return list("seeds", BigDecimal.class, "whole numbers").stream()
          .map(BigDecimal::longValueExact)
          .toList();
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "a seed is not a whole number of at most 64 bits. Give one that is.", e);
    }
  }

  /** Empty if the field is absent. */
  List<String> texts(String name) {
    return list(name, String.class, "texts");
  }

  Optional<String> text(String name) {
    return value(name, String.class, "a text");
  }

  boolean flag(String name) {
    return value(name, Boolean.class, "true or false").orElse(false);
  }

  private <T> List<T> list(String name, Class<T> type, String wanted) {
    List<?> items = value(name, List.class, "a list of " + wanted).orElse(List.of());
    if (!items.stream().allMatch(type::isInstance)) {
      throw refusal(name, "a list of " + wanted);
    }
    return items.stream().map(type::cast).toList();
  }

  private <T> Optional<T> value(String name, Class<T> type, String wanted) {
    Object value = fields.get(name);
    if (value != null && !type.isInstance(value)) {
      throw refusal(name, wanted);
    }
    return Optional.ofNullable(value).map(type::cast);
  }

  private BadInputException refusal(String name, String wanted) {
    return new BadInputException(name + " is " + fields.get(name) + ": give " + wanted + ".");
  }
}
