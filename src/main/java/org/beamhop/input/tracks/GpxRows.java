package org.beamhop.input.tracks;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.table.TextRows;
import org.beamhop.input.text.TextFile;
import org.beamhop.input.text.XmlStream;

/** The track points of a GPX file as rows. Each track is a terminal. */
final class GpxRows extends TextRows {
  private static final List<String> HEADINGS = List.of("id", "time", "lat", "lon", "ele");

  private GpxRows(TextFile text) {
    super(text, "GPX", "point", Separation.NAMES);
  }

  static Table table(TextFile text) {
    if (!Pattern.compile("<(\\w+:)?gpx\\b").matcher(text.head()).find()) {
      throw text.file()
          .error("this XML is not GPX; save the tracks as GPX, CSV or a list of JSON records");
    }
    Table table = Table.of(new GpxRows(text), HEADINGS);
    if (table.source().top().isEmpty()) {
      throw text.file()
          .error(
              "there are no track points (trkpt); routes and waypoints do not say when a terminal"
                  + " was where");
    }
    return Pattern.compile("<(\\w+:)?(wpt|rte)\\b").matcher(text.head()).find()
        ? table.withWarning(table.places().about("waypoints and routes are ignored"))
        : table;
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    XmlStream.read(
        text,
        (xml, linesBefore) -> readPoints(xml, row -> row.number() < from || visitor.test(row)));
  }

  private static void readPoints(XMLStreamReader xml, Predicate<TableRow> visitor)
      throws XMLStreamException {
    int tracks = 0;
    int points = 0;
    int depth = 0;
    String name = "";
    Set<String> names = new HashSet<>();
    while (xml.hasNext()) {
      int event = xml.next();
      String element = event == XMLStreamConstants.START_ELEMENT ? XmlStream.name(xml) : "";
      if (element.equals("trkpt")) {
        if (!visitor.test(new TableRow(++points, point(xml, name)))) {
          return;
        }
      } else if (element.equals("name") && depth == 2 && !name.isEmpty()) {
        String given = xml.getElementText().strip();
        name = given.isEmpty() ? name : names.add(given) ? given : given + " (" + name + ")";
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (!element.isEmpty() && ++depth == 2) {
        name = element.equals("trk") ? "track " + ++tracks : "";
      }
    }
  }

  private static List<String> point(XMLStreamReader xml, String name) throws XMLStreamException {
    String[] cells = {
      name,
      "",
      Objects.toString(xml.getAttributeValue(null, "lat"), ""),
      Objects.toString(xml.getAttributeValue(null, "lon"), ""),
      ""
    };
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      int column =
          event == XMLStreamConstants.START_ELEMENT && depth == 1
              ? HEADINGS.indexOf(XmlStream.name(xml))
              : -1;
      if (column > 0) {
        cells[column] = xml.getElementText().strip();
      } else {
        depth +=
            event == XMLStreamConstants.START_ELEMENT
                ? 1
                : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      }
    }
    return List.of(cells);
  }
}
