package org.beamhop.input.hopping;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.table.TextRows;
import org.beamhop.input.text.LineCursor;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.TextFile;

/** A text whose rows differ in length and in separator, and may end in a comment. */
final class RaggedRows extends TextRows {
  private static final Pattern NUMBERED_HEADING =
      Pattern.compile("(?i)(beam|position|cell) ++(?=\\d)");
  private static final String SEPARATORS = ",;\t|";

  RaggedRows(TextFile text) {
    super(text, "text", "line", Separation.ADDRESSES);
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    LineCursor lines = text.lines();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() >= from && !line.isEmpty()) {
        TableRow row = new TableRow(lines.number(), cells(withoutComment(Numbers.tidy(line))));
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
      }
    }
  }

  private static String withoutComment(String line) {
    int sign = line.indexOf('#');
    // In a header such as "#,beam 1,beam 2", the sign stands for "number".
    if (sign >= 0 && line.matches("(?i)\"?(slot ?)?#\"?[,;\t|] ?\"?(beam|pos|cell).*")) {
      return "slot" + line.substring(sign + 1).replaceFirst("^\"", "");
    }
    return sign < 0 || TableRow.startsWithError(line.substring(sign))
        ? line
        : line.substring(0, sign);
  }

  /** Splits at separators outside quotes, or at blanks if there is none. */
  private static List<String> cells(String written) {
    String line =
        written.chars().anyMatch(Character::isLetter)
            ? NUMBERED_HEADING.matcher(written).replaceAll("$1")
            : written;
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"' && (quoted || line.indexOf('"', i + 1) > 0);
      if (!quoted && SEPARATORS.indexOf(line.charAt(i)) >= 0) {
        cells.add(line.substring(start, i).replace("\"", "").strip());
        start = i + 1;
      }
    }
    String last = line.substring(start).replace("\"", "").strip();
    if (cells.isEmpty()) {
      return words(last);
    }
    cells.add(last);
    return cells;
  }

  /** The items of a list such as "1 2", "1,2" or "[1, 2]". */
  static List<String> words(String cell) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer items = new StringTokenizer(cell, SEPARATORS + " []{}");
        items.hasMoreTokens(); ) {
      words.add(items.nextToken());
    }
    return words;
  }
}
