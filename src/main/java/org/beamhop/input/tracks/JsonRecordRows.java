package org.beamhop.input.tracks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.table.TextRows;
import org.beamhop.input.text.JsonStream;
import org.beamhop.input.text.TextFile;

/** A list of JSON objects as rows. Their keys are the columns. */
final class JsonRecordRows extends TextRows {
  /** How many records are looked at for the names of the columns. */
  private static final int SURVEYED = 10_000;

  private static final int MOST_COLUMNS = 1000;

  private final List<String> headings;

  private JsonRecordRows(TextFile text, List<String> headings) {
    super(text, "JSON records", "record", Separation.NAMES);
    this.headings = headings;
  }

  static Table table(TextFile text) {
    Set<String> names = new LinkedHashSet<>();
    int[] count = {0};
    JsonStream.forEachRecord(
        text,
        "data",
        (line, record) -> {
          if (record.containsKey("features") || record.containsKey("geometry")) {
            throw text.file()
                .error(
                    "tracks are not read from GeoJSON; save them as CSV, GPX or a list of JSON"
                        + " records");
          }
          if (!isEnvelope(record)) {
            names.addAll(record.keySet());
          }
          return ++count[0] < SURVEYED && names.size() < MOST_COLUMNS;
        });
    return Table.of(new JsonRecordRows(text, List.copyOf(names)), List.copyOf(names));
  }

  /** Whether this is the object that held the records. */
  private static boolean isEnvelope(Map<String, Object> record) {
    return record.get("data") instanceof List;
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    int[] count = {0};
    JsonStream.forEachRecord(
        text,
        "data",
        (line, record) ->
            isEnvelope(record)
                || ++count[0] < from
                || visitor.test(
                    new TableRow(
                        count[0],
                        headings.stream()
                            .map(name -> Objects.toString(record.get(name), ""))
                            .toList())));
  }
}
