package org.beamhop.input.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Small string jobs that the readers share. */
public final class InputText {
  private static final int QUOTED_CHARS = 50;
  private static final int LISTED_ITEMS = 12;

  private InputText() {}

  /** The first line that is neither blank nor a comment; empty if there is none. */
  public static String firstLine(String text) {
    return text.lines()
        .filter(l -> !trim(l).isEmpty() && !trim(l).startsWith("#"))
        .findFirst()
        .orElse("");
  }

  /** Strips white space, the no-break and zero-width kinds included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B'));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** A heading without case, accents, blanks or punctuation: "Lat. (deg)" gives "latdeg". */
  public static String key(String heading) {
    return letters(heading).toLowerCase(Locale.ROOT);
  }

  /** The same, in the case in which it was written. */
  static String letters(String heading) {
    String plain = Normalizer.normalize(heading.replace('º', '°'), Normalizer.Form.NFKD);
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < plain.length() && letters.length() < 200; i++) {
      if (Character.isLetterOrDigit(plain.charAt(i))) {
        letters.append(plain.charAt(i));
      }
    }
    return letters.toString();
  }

  /** A number with up to nine significant digits, and no exponent. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** The user's own text for a message: quoted, on one line, and cut if long. */
  public static String quote(String text) {
    String cut = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
    return '"' + cut.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** The first few items, and a count of the rest. */
  public static String list(List<String> items) {
    int shown = Math.min(items.size(), LISTED_ITEMS);
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  public static String size(long bytes) {
    if (bytes > 0 && bytes % (1 << 20) == 0) {
      return (bytes >> 20) + " MiB";
    }
    return bytes > 0 && bytes % 1_000_000 == 0 ? bytes / 1_000_000 + " MB" : count(bytes, "byte");
  }
}
