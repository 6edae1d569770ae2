package org.beamhop.input.table;

import java.util.List;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether the mark in "1,234" or "1.234" is a decimal one, from the other values of its
 * column or else of the table. It looks ahead for them, and so holds no rows back.
 */
final class DecimalMarks {
  private static final int POINT = 1;
  private static final int COMMA = 2;

  private final TableReader table;
  private final Column column;
  private final String what;

  /** The marks that the column's values have shown beyond doubt. */
  private int own;

  /** Those of the other columns, once it is known that this one shows none. */
  private int others = -1;

  private @Nullable TableRow settled;

  DecimalMarks(TableReader table, Column column, String what) {
    this.table = table;
    this.column = column;
    this.what = what;
  }

  /** A number in plain form; null if it is none. */
  @Nullable String plain(TableRow row, String number) {
    if (!Numbers.isAmbiguous(number)) {
      String byPoint = Numbers.plain(number, '.');
      own |= byPoint == null ? COMMA : hasMark(number) ? POINT : 0;
      String plain = byPoint == null ? Numbers.plain(number, ',') : byPoint;
      if (plain != null && own == (POINT | COMMA) && settled != null) {
        throw ambiguous(settled, column.numberIn(settled));
      }
      return plain;
    }
    char written = number.charAt(number.length() - 4);
    boolean lookingAhead = own == 0 && others < 0;
    if (lookingAhead) {
      lookAhead();
    }
    int marks = own != 0 ? own : others;
    boolean unclear =
        marks == 0 ? written == ',' : marks == (POINT | COMMA) && (written == ',' || own == 0);
    if (unclear) {
      throw ambiguous(row, number);
    }
    char mark = marks == COMMA ? ',' : '.';
    String plain =
        mark == written ? number.replace(',', '.') : number.replace(String.valueOf(written), "");
    if (settled == null && (mark == ',' || written == ',')) {
      settled = row;
      if (mark != written && own == 0) {
        table.warn(
            row.number(),
            what
                + " "
                + InputText.quote(number)
                + " was read as "
                + plain
                + ", since the decimal mark in other columns is \""
                + mark
                + "\"");
      }
    }
    return plain;
  }

  private void lookAhead() {
    others = 0;
    List<Column> columns = table.columns();
    table.scanData(
        row -> {
          own = shownBy(column, row);
          for (int i = 0; i < columns.size() && others != (POINT | COMMA); i++) {
            others |= shownBy(columns.get(i), row);
          }
          return own == 0;
        });
  }

  private static int shownBy(Column column, TableRow row) {
    String text = row.figure(column.index());
    if (column.role().holds() == ColumnRole.Holds.TEXT
        || !hasMark(text)
        || (Numbers.isAmbiguous(text) && column.role().holds() == ColumnRole.Holds.NUMBERS)) {
      return 0;
    }
    if (column.role().holds() != ColumnRole.Holds.NUMBERS) {
      boolean separates =
          column.role().holds() == ColumnRole.Holds.PAIRS
              && text.indexOf(',') == text.lastIndexOf(',');
      return text.indexOf('.') >= 0 ? POINT : separates ? 0 : COMMA;
    }
    String number = column.numberIn(row);
    if (Numbers.isAmbiguous(number) || !hasMark(number)) {
      return 0;
    }
    return Numbers.plain(number, '.') != null
        ? POINT
        : Numbers.plain(number, ',') != null ? COMMA : 0;
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  private BadInputException ambiguous(TableRow row, String number) {
    return table.error(
        row.number(),
        what
            + " is "
            + InputText.quote(number)
            + ", which is ambiguous; write "
            + number.replaceAll("[.,]", "")
            + " or "
            + number.replace(',', '.')
            + "0");
  }
}
