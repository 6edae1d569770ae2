package org.beamhop.input.tracks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.RecordedTrack;
import org.beamhop.ground.Track;
import org.beamhop.input.place.PlaceRoles;
import org.beamhop.input.place.PlaceTables;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Syntax;
import org.beamhop.input.text.TextFile;

/**
 * Reads tracks from delimited text, JSON records or GPX, told apart by content. The file is
 * streamed.
 */
public final class TracksReader {
  /** The size of the largest file that is read. */
  public static final long MAX_BYTES = 20_000_000_000L;

  private final InputFile file;
  private final TrackSelection selection;
  private final ColumnChoices choices;
  private final Table table;

  private TracksReader(InputFile file, Map<String, String> columns, TrackSelection selection) {
    this.file = file;
    this.selection = selection;
    choices =
        new ColumnChoices(
            file.name(),
            PlaceRoles.and(TrackColumns.ID, TrackColumns.TIME, TrackColumns.ALTITUDE),
            columns,
            role -> "give its heading or number in users.columns." + role);
    table = TableFile.workbook(file).map(this::search).orElseGet(this::fromText);
  }

  /**
   * Reads a file.
   *
   * @param columns by role (id, time, lat, lon, altitude): a heading, a column number or "none"
   */
  public static TracksFile read(
      InputFile file, Map<String, String> columns, TrackSelection selection) {
    TracksReader reader = new TracksReader(file.unpacked(MAX_BYTES), columns, selection);
    return reader.join(reader.scan());
  }

  private Table fromText() {
    TextFile content = file.text();

    return switch (Syntax.of(content)) {
      case JSON -> JsonRecordRows.table(content);
      case XML -> GpxRows.table(content);
      case OTHER -> search(new TableFile(content));
    };
  }

  private Table search(TableFile tables) {
    return new PlaceTables(tables, choices).require();
  }

  /**
   * One pass is enough unless the month comes first, or the run starts at a first fix that is not
   * in the first row.
   */
  private FixScan scan() {
    FixScan scan = pass(true, FixTimes.UNREADABLE);
    boolean dayFirst = !scan.times.needsOtherOrder();
    scan = dayFirst ? scan : pass(false, FixTimes.UNREADABLE);
    return selection.start() == null && scan.firstNs < scan.startNs
        ? pass(dayFirst, scan.firstNs)
        : scan;
  }

  private FixScan pass(boolean dayFirst, long startNs) {
    FixScan scan = new FixScan(new TableReader(table, choices), selection, dayFirst, startNs);
    String start = selection.start();
    if (start != null) {
      scan.startNs = scan.columns.times(dayFirst).parse(start);
      scan.startNs =
          scan.startNs == FixTimes.UNREADABLE
              ? scan.columns.times(!dayFirst).parse(start)
              : scan.startNs;
    }
    scan.run();
    return scan;
  }

  /** Whether a text can be the moment of a file at which a run starts. */
  public static boolean isTime(String text) {
    return new FixTimes(true, null).parse(text) != FixTimes.UNREADABLE
        || new FixTimes(false, null).parse(text) != FixTimes.UNREADABLE;
  }

  private TracksFile join(FixScan scan) {
    Map<String, List<RecordedTrack.Fix>> fixes = new TreeMap<>();
    scan.terminals.forEach((id, list) -> fixes.put(id, list.sorted()));
    TrackJoiner joiner =
        new TrackJoiner(
            fixes.values(), selection, scan.columns.altitudeScale(scan.greatestAltitude));
    Map<String, Track> tracks = new LinkedHashMap<>();
    int lone = 0;
    int inside = 0;
    for (Map.Entry<String, List<RecordedTrack.Fix>> terminal : fixes.entrySet()) {
      Track track = joiner.join(terminal.getValue());
      int own =
          (int) terminal.getValue().stream().filter(fix -> selection.spans(fix.timeNs())).count();
      inside += own;
      lone += own == 1 && terminal.getValue().size() == 1 ? 1 : 0;
      if (track.existence().nsWithin(0, selection.durationNs()) > 0) {
        tracks.put(terminal.getKey(), track);
      }
    }
    if (tracks.isEmpty()) {
      throw file.error(whyNobody(scan, fixes.values().stream().allMatch(list -> list.size() == 1)));
    }
    warn(
        scan,
        joiner,
        lone,
        scan.terminals.values().stream().mapToInt(FixList::countInside).sum() - inside);
    Optional<String> doubt =
        scan.table.codePageDoubt(
            tracks.keySet().stream(), "id", "set users.encoding or save the file as UTF-8");
    String content =
        InputText.count(tracks.size(), "terminal")
            + " from "
            + FixTimes.show(scan.startNs)
            + ", with "
            + String.format(Locale.ROOT, "%,d of ", inside)
            + InputText.count(scan.rows, "row")
            + " in the run's window"
            + (scan.outsideArea > 0 ? " and area" : "")
            + "; the file runs from "
            + span(scan);
    return new TracksFile(
        List.copyOf(tracks.keySet()),
        List.copyOf(tracks.values()),
        FixTimes.show(scan.startNs),
        scan.columns.altitude != null,
        scan.table
            .reading(
                content,
                tracks.entrySet().stream()
                    .limit(FileReading.SHOWN_ROWS)
                    .map(TracksReader::describe)
                    .toList())
            .withWarning(doubt));
  }

  private static String span(FixScan scan) {
    return FixTimes.show(scan.firstNs) + " to " + FixTimes.show(scan.lastNs);
  }

  private static String whyNobody(FixScan scan, boolean allLone) {
    if (scan.firstNs == Long.MAX_VALUE) {
      return scan.outsideArea > 0
          ? "no fix is within users.radius of orbit.over; move it, widen the radius, or remove both"
          : "no row has an id, a time and a place";
    }
    if (allLone && !scan.terminals.isEmpty()) {
      return "each terminal has only one fix near the run's window, and a track needs two. To have"
          + " them stand still, give this file as users.file";
    }
    return "no terminal exists during the run, which starts at "
        + FixTimes.show(scan.startNs)
        + ". The file runs from "
        + span(scan)
        + "; set users.tracks_start to a time with traffic, or raise users.max_silence";
  }

  private static void warn(FixScan scan, TrackJoiner joiner, int lone, int repeats) {
    TableReader table = scan.table;
    if (scan.times.orderIsAssumed()) {
      table.warn(
          "the dates were read with the day first, but could have the month first; if so, write"
              + " them as 2021-03-20");
    }
    if (scan.times.mayBeSerialDays(scan.firstNs, scan.lastNs)) {
      table.warn(
          "the times were read as seconds, but look like a spreadsheet's days; if they are, put (d)"
              + " after the column's heading");
    }
    if (scan.unknown.count() > 0) {
      table.warn(
          "left out "
              + InputText.count(scan.unknown.count(), "row")
              + " with no id, time or place, at "
              + scan.unknown.where(table.places()));
    }
    if (scan.garbled.count() > 0) {
      table.warn(
          "left out "
              + InputText.count(scan.garbled.count(), "row")
              + " that cannot be read, at "
              + scan.garbled.where(table.places()));
    }
    List<String> left = counted(repeats, "repeated point", joiner.wild, "wild point");
    if (lone > 0) {
      left.add(InputText.count(lone, "terminal") + " with only one fix");
    }
    if (!left.isEmpty()) {
      table.warn("left out " + InputText.list(left));
    }
    List<String> gaps = counted(joiner.jumps, "jump", joiner.silences, "silence");
    if (!gaps.isEmpty()) {
      table.warn(
          "terminals are absent through "
              + InputText.list(gaps)
              + (joiner.silences > 0
                  ? " of over "
                      + InputText.number(joiner.silenceNs / 1e9)
                      + " s (users.max_silence)"
                  : ""));
    }
  }

  private static List<String> counted(int first, String firstNoun, int second, String secondNoun) {
    return Stream.of(InputText.count(first, firstNoun), InputText.count(second, secondNoun))
        .filter(text -> !text.startsWith("0 "))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String describe(Map.Entry<String, Track> terminal) {
    LatLon place = Earth.latLon(terminal.getValue().start());
    return String.format(
        Locale.ROOT,
        "%s: first at lat %.4f, lon %.4f, %.0f m up",
        terminal.getKey(),
        place.lat(),
        place.lon(),
        terminal.getValue().altitude(0));
  }
}
