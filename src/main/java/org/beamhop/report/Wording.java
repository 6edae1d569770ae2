package org.beamhop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts any scenario key, and any value of it, into words. */
public final class Wording {
  private static final Pattern KEY = Pattern.compile("(?!\\d)[\\w.]+");
  private static final Pattern LONG_NUMBER = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");
  private static final List<String> YES = List.of("true", "yes", "on");
  private static final List<String> NO = List.of("false", "no", "off", "none", "never");

  /** How the parts of a key are spelt out. */
  private static final Map<String, String> PARTS =
      Map.of(
          "min", "minimum",
          "max", "maximum",
          "lat", "latitude",
          "lon", "longitude",
          "users", "user",
          "replanning", "re-planning");

  /**
   * Words for the middle of a sentence.
   *
   * @param verbatim whether they start with a name of the user's, whose case must stay
   */
  record Phrase(String text, boolean verbatim) {
    /** Some phrases as one label, which starts with a capital. */
    static String label(List<Phrase> phrases) {
      Phrase all = joined(phrases);
      return all.verbatim() ? all.text() : capital(all.text());
    }

    private static Phrase joined(List<Phrase> phrases) {
      return new Phrase(
          String.join(", ", phrases.stream().map(Phrase::text).toList()),
          phrases.isEmpty() || phrases.get(0).verbatim());
    }
  }

  private Wording() {}

  /** A key's value as a label that stands alone, as in "200 users" or "No look-ahead". */
  public static String label(String key, String value) {
    return Phrase.label(List.of(phrase(key, value)));
  }

  /** What a key is called in the middle of a sentence. */
  static String noun(String key) {
    return Vocabulary.noun(key)
        .orElseGet(
            () ->
                Stream.of(key.split("[._]", -1))
                    .map(part -> PARTS.getOrDefault(part, part))
                    .collect(Collectors.joining(" ")));
  }

  /** A key as the title of an axis. With no unit given, it has that of the key's bare numbers. */
  static String title(String key, String unit) {
    String shown = unit.isEmpty() ? Vocabulary.unit(key).orElse("") : symbol(unit);
    return capital(noun(key))
        + (shown.isEmpty() ? "" : " (" + (shown.equals("°") ? "degrees" : shown) + ")");
  }

  static Phrase phrase(String key, String value) {
    String word = value.toLowerCase(Locale.ROOT);
    Optional<String> choice = Vocabulary.choice(key, YES.contains(word) ? "true" : value);
    if (choice.isPresent()) {
      return new Phrase(choice.get(), false);
    }
    if (key.equals("name") || key.endsWith(".name")) {
      return new Phrase(value, true);
    }
    if (value.startsWith("{") && value.endsWith("}")) {
      return block(key, value);
    }
    if (YES.contains(word) || NO.contains(word)) {
      return new Phrase((YES.contains(word) ? "" : "no ") + noun(key), false);
    }
    return amount(key, value)
        .map(amount -> Vocabulary.quantity(key, amount).orElse(noun(key) + " " + amount))
        .map(text -> new Phrase(text, false))
        .orElseGet(() -> literal(key, value));
  }

  /** A value as it was written, after its key's name. */
  static Phrase literal(String key, String value) {
    return new Phrase(noun(key) + ": " + value, false);
  }

  /** A value for a column that its key heads: a quantity or a name needs no more words there. */
  static String cell(String key, String value) {
    if (value.equals("false")
        || (value.equals("true") && Vocabulary.choice(key, value).isEmpty())) {
      return value.equals("true") ? "Yes" : "No";
    }
    return amount(key, value)
        .orElseGet(
            () -> phrase(key, value).equals(literal(key, value)) ? value : label(key, value));
  }

  /** The phrases of all the keys that a block sets. Any other table stays as it is written. */
  private static Phrase block(String key, String value) {
    Map<String, String> fields = ValueYaml.fields(value).orElse(null);
    if (fields == null
        || fields.containsValue("")
        || !fields.keySet().stream().allMatch(KEY.asMatchPredicate())) {
      return literal(key, value.substring(1, value.length() - 1).strip());
    }
    List<Phrase> phrases = new ArrayList<>();
    fields.forEach(
        (name, inner) ->
            phrases.add(
                name.equals("extends") ? literal(key, inner) : phrase(key + "." + name, inner)));
    return phrases.isEmpty() ? new Phrase("default " + noun(key), false) : Phrase.joined(phrases);
  }

  /** A number, a quantity, or a list of them, with its unit; empty for any other value. */
  private static Optional<String> amount(String key, String value) {
    boolean list = value.startsWith("[") && value.endsWith("]");
    List<String> amounts = new ArrayList<>();
    String unit = "";
    for (String item : list ? ValueYaml.items(value) : List.of(value.strip())) {
      Matcher quantity = KeyScale.QUANTITY.matcher(item);
      if (!quantity.matches() || !isUnit(quantity.group(2), key)) {
        return Optional.empty();
      }
      String digits = quantity.group(1).replace("_", "");
      String number = key.equals("seed") ? digits : grouped(digits);
      boolean bare = quantity.group(2) == null;
      amounts.add(bare ? number : withUnit(number, symbol(quantity.group(2))));
      unit = bare && !key.equals("traffic.scale") ? Vocabulary.unit(key).orElse("") : "";
    }
    String joined = String.join(key.equals("traffic.rate") ? " to " : " or ", amounts);
    return amounts.isEmpty() ? Optional.empty() : Optional.of(withUnit(joined, unit));
  }

  /** Tells a unit from the rest of a name that starts with a digit, such as 3gpp-vsat. */
  private static boolean isUnit(@Nullable String text, String key) {
    return text == null
        || (text.matches("[\\p{L}°%/]+") && key.indexOf('.') > 0)
        || !Double.isNaN(KeyScale.factor(text, "s"));
  }

  private static String withUnit(String number, String unit) {
    return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
  }

  private static String symbol(String unit) {
    return switch (unit) {
      case "us" -> "µs";
      case "deg" -> "°";
      default -> unit;
    };
  }

  private static String grouped(String number) {
    return number.matches("\\d{4,18}") ? LONG_NUMBER.matcher(number).replaceAll(",") : number;
  }

  /** A count and what it counts, as in "1 user" or "2,000 users". */
  static String counted(long count, String noun) {
    return grouped(Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
