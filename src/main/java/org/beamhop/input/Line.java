package org.beamhop.input;

import java.util.List;
import java.util.regex.Pattern;

/** A row of a table: its number in the file, and its cells without surrounding blanks. */
record Line(int number, List<String> cells) {
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#{3,})");

  /** The cell in a column; empty if the row is shorter or the column is negative. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isComment() {
    return cell(0).startsWith("#")
        && !(width() > 1 && SPREADSHEET_ERROR.matcher(cell(0)).matches());
  }
}
