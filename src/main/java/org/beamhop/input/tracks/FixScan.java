package org.beamhop.input.tracks;

import java.util.HashMap;
import java.util.Map;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.RecordedTrack;
import org.beamhop.ground.Vec3;
import org.beamhop.input.place.PlaceColumns;
import org.beamhop.input.table.RowRules;
import org.beamhop.input.table.RowTally;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.InputText;
import org.jspecify.annotations.Nullable;

/** One pass over a table of fixes, which keeps those that a run needs and counts the rest. */
final class FixScan {
  private static final int MOST_FIXES = 5_000_000;
  private static final RowRules RULES = new RowRules("row", 2_000_000_000, false);

  /**
   * Receivers garble a few rows in any large log. More than one in this many is a fault of the
   * file.
   */
  private static final int ROWS_PER_GARBLED = 100;

  final TableReader table;
  final TrackColumns columns;
  final FixTimes times;
  final Map<String, FixList> terminals = new HashMap<>();
  final RowTally unknown = new RowTally();
  final RowTally garbled = new RowTally();
  int rows;
  int outsideArea;
  double greatestAltitude;

  /** The first fix in the area, and the last time anywhere. */
  long firstNs = Long.MAX_VALUE;

  long lastNs = Long.MIN_VALUE;

  /** The start of the run, or {@link FixTimes#UNREADABLE} to take that of the first row. */
  long startNs;

  private final TrackSelection selection;

  private final long reachNs;
  private @Nullable BadInputException firstFault;
  private int kept;

  FixScan(TableReader table, TrackSelection selection, boolean dayFirst, long startNs) {
    this.table = table;
    this.selection = selection;
    this.startNs = startNs;

    columns = new TrackColumns(table);
    times = columns.times(dayFirst);
    reachNs =
        selection.maxSilenceNs() > 0
            ? selection.maxSilenceNs()
            : TrackJoiner.LONGEST_AUTO_SILENCE_NS;
  }

  void run() {
    table.forEachRow(columns.place.keys(), RULES, this::visit);
    requireFewGarbled(0);
  }

  private void visit(TableRow row) {
    rows++;
    try {
      read(row);
    } catch (BadInputException e) {
      firstFault = firstFault == null ? e : firstFault;
      garbled.add(row.number());
      requireFewGarbled(ROWS_PER_GARBLED);
    }
    if (kept > MOST_FIXES) {
      throw table.error(
          "the run's window and area hold more than the limit of "
              + InputText.count(MOST_FIXES, "point")
              + "; shorten duration, or set orbit.over and users.radius");
    }
  }

  private void requireFewGarbled(int allowed) {
    if (firstFault != null
        && garbled.count() > allowed + rows / ROWS_PER_GARBLED
        && !times.needsOtherOrder()) {
      throw firstFault;
    }
  }

  private void read(TableRow row) {
    String time = columns.time(row);
    String id = columns.id == null ? "track 1" : row.cell(columns.id.index());
    if (time.isEmpty() || id.isEmpty() || columns.place.isUnknown(row)) {
      unknown.add(row.number());
      return;
    }
    long timeNs = times.parse(time);
    if (timeNs == FixTimes.UNREADABLE) {
      throw table.error(
          row.number(),
          "the time "
              + InputText.quote(time)
              + " cannot be read; write it as 2021-03-20T08:15:00Z, 20/03/2021 08:15 or a Unix"
              + " time");
    }
    lastNs = Math.max(lastNs, timeNs);
    if (timeNs < firstNs || isWanted(id, timeNs)) {
      place(row, id, timeNs);
    }
  }

  private boolean isWanted(String id, long timeNs) {
    FixList fixes = terminals.get(id);
    return timeNs >= startNs - reachNs
        && timeNs <= startNs + selection.durationNs() + reachNs
        && (fixes == null || fixes.wants(timeNs - startNs, selection.durationNs()));
  }

  private void place(TableRow row, String id, long timeNs) {
    PlaceColumns.Coordinates where = columns.place.read(row);
    if (where.first() == 0 && where.second() == 0) {
      unknown.add(row.number());
      return;
    }
    Vec3 place = Earth.surface(new LatLon(where.first(), where.second()));
    if (!selection.holds(place)) {
      outsideArea++;
      return;
    }
    firstNs = Math.min(firstNs, timeNs);
    startNs = startNs == FixTimes.UNREADABLE ? timeNs : startNs;
    if (isWanted(id, timeNs)) {
      double altitude = columns.altitude(row);
      greatestAltitude = altitude > greatestAltitude ? altitude : greatestAltitude;
      FixList fixes = terminals.computeIfAbsent(id, key -> new FixList());
      if (fixes.add(
          new RecordedTrack.Fix(timeNs - startNs, place, altitude, false),
          selection.durationNs())) {
        kept++;
      }
    }
  }
}
