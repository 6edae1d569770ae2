package org.beamhop.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamhop.input.text.FileLocations;

/** One way to see a file as rows: a sheet, or a text split at one separator. */
public interface RowSource {
  /** How the cells of a row are set apart, which decides what can go wrong with them. */
  enum Separation {
    /** By a comma, semicolon, tab or bar, so that a stray one makes a cell too many. */
    MARKS,
    /** By runs of blanks, so that a missing value makes a cell too few. */
    BLANKS,
    /** By their addresses in a sheet, or in any other way that lets rows differ in length. */
    ADDRESSES,
    /** By name, in records that hold nothing but data. */
    NAMES
  }

  FileLocations places();

  /** What to call the format, such as "comma-separated". */
  String format();

  Separation separation();

  /** No fewer than the rows that there are; 0 if the source keeps to a limit by itself. */
  default long mostRows() {
    return 0;
  }

  /** A warning, if the rows are of a text whose code page was assumed and a name depends on it. */
  default Optional<String> codePageDoubt(Stream<String> names, String what, String fix) {
    return Optional.empty();
  }

  /**
   * Gives the rows that hold something, from a number on, for as long as the visitor returns true.
   */
  void scan(int from, Predicate<TableRow> visitor);

  /** The first rows that hold something, among which a header would be. */
  default List<TableRow> top() {
    List<TableRow> top = new ArrayList<>();
    scan(1, row -> top.add(row) && top.size() <= TableFile.HEADER_SEARCH_ROWS);
    return top;
  }
}
