package org.beamhop.input;

import org.beamhop.error.BadInputException;

/**
 * How messages point into a file.
 *
 * @param file the file, and the sheet if it has several
 * @param unit what is counted: "line", "row" or "feature"
 */
record Places(String file, String unit) {
  static Places lines(String file) {
    return new Places(file, "line");
  }

  String name(int number) {
    return unit + " " + number;
  }

  String about(int number, String text) {
    return file + ", " + name(number) + ": " + text;
  }

  String about(String text) {
    return file + ": " + text;
  }

  BadInputException error(int number, String cause) {
    return new BadInputException(about(number, cause));
  }

  BadInputException error(String cause) {
    return new BadInputException(about(cause));
  }
}
