package org.beamhop.input;

import java.util.Arrays;
import java.util.List;

/** The dumps of geonames.org: 19 tab-separated columns, with no header and no quoting. */
final class GeoNames {
  static final String ID = "geonameid";

  private static final List<String> HEADINGS =
      List.of(
          ID,
          "name",
          "asciiname",
          "alternatenames",
          "latitude",
          "longitude",
          "feature_class",
          "feature_code",
          "country_code",
          "cc2",
          "admin1_code",
          "admin2_code",
          "admin3_code",
          "admin4_code",
          "population",
          "elevation",
          "dem",
          "timezone",
          "modification_date");

  private GeoNames() {}

  static boolean recognises(String text) {
    List<String> cells = cells(Text.firstLine(text));
    return cells.size() == HEADINGS.size()
        && Numbers.isNumber(cells.get(0))
        && Numbers.isNumber(cells.get(HEADINGS.indexOf("latitude")))
        && Numbers.isNumber(cells.get(HEADINGS.indexOf("longitude")));
  }

  static Table table(InputFile file, String text) {
    return new Table(
        Places.lines(file.name()),
        new Line(1, HEADINGS),
        false,
        consumer ->
            Text.forEachLine(
                text,
                (number, written) -> {
                  Line line = new Line(number, cells(written));
                  if (line.width() == 0 || line.isComment()) {
                    return;
                  }
                  if (line.cells().size() != HEADINGS.size()) {
                    throw file.error(
                        number,
                        "a GeoNames row has 19 cells with tabs between them; this one does not");
                  }
                  consumer.accept(line);
                }));
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split("\t", HEADINGS.size() + 1)).map(Text::trim).toList();
  }
}
