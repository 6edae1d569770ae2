package org.beamhop.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Columns of text, padded to line up. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  TextTable row(String... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<String> cells) {
    rows.add(cells);
    return this;
  }

  /** A row's last cell sets no column's width, so that a long remark pushes nothing aside. */
  @Override
  public String toString() {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths.merge(i, row.get(i).length(), Math::max);
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append("  ")
            .append(row.get(i))
            .append(" ".repeat(Math.max(0, widths.getOrDefault(i, 0) - row.get(i).length())));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A sentence or two, broken into lines that fit a terminal. */
  static String paragraph(String text) {
    return text.replaceAll("(.{1,96})(?: +|$)", "$1\n");
  }
}
