package org.beamhop.input;

import java.util.List;
import java.util.function.Consumer;

/** Rows under a header, from delimited text or from a sheet. */
record Table(Places places, Line header, Rows rows) {
  /** How many rows with something in them may come before the header. */
  static final int HEADER_SEARCH_ROWS = 100;

  /** The rows that hold something, in order, comments included. */
  interface Rows {
    void forEach(Consumer<Line> consumer);
  }

  /** Judges a row as a header. */
  interface HeaderTest {
    int NO = 0;

    /** A header, unless a better one turns up: it might be a title. */
    int MAYBE = 1;

    int YES = 2;

    int judge(List<String> cells);
  }

  /** Visits the rows, except repeats of the header as in files joined end to end. */
  void forEachRow(Consumer<Line> consumer) {
    rows.forEach(
        line -> {
          if (!line.cells().equals(header.cells())) {
            consumer.accept(line);
          }
        });
  }
}
