package org.beamhop.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.LineCursor;
import org.beamhop.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A text split at one separator. */
final class DelimitedRows extends TextRows {
  private static final int MOST_HEADER_CHARS = 100_000;

  private final char separator;
  private final List<TableRow> top = new ArrayList<>();

  /** Splits each of the first lines by itself, so that a stray quote in a title spoils no other. */
  DelimitedRows(TextFile text, char separator) {
    super(
        text,
        format(separator),
        "line",
        separator == CellSplitter.BLANKS ? Separation.BLANKS : Separation.MARKS);
    this.separator = separator;
    List<String> lines = text.head().lines().toList();
    int chars = 0;
    for (int i = 0;
        i < lines.size() && top.size() <= TableFile.HEADER_SEARCH_ROWS && chars < MOST_HEADER_CHARS;
        i++) {
      if (lines
          .get(i)
          .chars()
          .allMatch(c -> InputText.isSpace((char) c) || ",;|".indexOf(c) >= 0)) {
        continue;
      }
      Iterator<String> rest = lines.listIterator(i + 1);
      List<String> cells =
          CellSplitter.split(lines.get(i), separator, () -> rest.hasNext() ? rest.next() : null);
      top.add(new TableRow(i + 1, cells == null ? List.of(lines.get(i)) : cells));
      chars += lines.get(i).length();
    }
  }

  private static String format(char separator) {
    return switch (separator) {
      case ',' -> "comma-separated";
      case ';' -> "semicolon-separated";
      case '\t' -> "tab-separated";
      case '|' -> "bar-separated";
      default -> "blank-separated";
    };
  }

  @Override
  public long mostRows() {
    return text.lineCount();
  }

  @Override
  public List<TableRow> top() {
    return top;
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    LineCursor lines = text.lines();
    Supplier<@Nullable String> more = lines::next;
    for (String line = lines.next(); line != null; line = lines.next()) {
      int number = lines.number();
      if (number < from || line.isEmpty()) {
        continue;
      }
      List<String> cells = CellSplitter.split(line, separator, more);
      if (cells == null) {
        throw places()
            .error(
                number,
                "a quoted cell is not closed, or has text after its closing quote; write a quote"
                    + " inside a quoted cell as \"\"");
      }
      TableRow row = new TableRow(number, cells);
      if (row.width() > 0 && !visitor.test(row)) {
        return;
      }
    }
  }
}
