package org.beamhop.input.tracks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.beamhop.input.place.PlaceColumns;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.UnitTable;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of fixes. Such tables often have several ids, times and altitudes, so
 * headings are tried in order.
 */
final class TrackColumns {
  static final ColumnRole ID = ColumnRole.of("id", ColumnRole.Holds.TEXT, "id");
  static final ColumnRole TIME =
      ColumnRole.of("time", ColumnRole.Holds.TEXT, "time")
          .in("s", UnitTable.TIME)
          .loosely("t|timestamp|epoch|unixtime");
  static final ColumnRole ALTITUDE =
      ColumnRole.of("altitude", ColumnRole.Holds.NUMBERS, "altitude")
          .in("m", UnitTable.LENGTH)
          .loosely("(geo|baro|gps)?(altitude|alt)(geom|baro)?|ele|elevation|height");

  private static final List<String> IDS =
      List.of(
          "mmsi|icao24",
          "(user|terminal|track|trajectory|traj|flight|trip|vessel|ship|aircraft|vehicle|device)id",
          "id|user|terminal",
          "icao|hex|imo",
          "callsign|flight|registration",
          "(vessel|ship)?name|vessel|ship|aircraft|vehicle");
  private static final List<String> TIMES =
      List.of(
          "timestamp",
          "time|t",
          "(base)?datetime(utc)?|(time|timestamp)?utc|epoch|unixtime|ts",
          ".*(timestamp|datetime).*",
          ".*time|date");
  private static final List<String> ALTITUDES =
      List.of(
          "altitude|alt",
          "baroaltitude|altbaro",
          "(geo|gps)(altitude|alt)|altgeom",
          "ele|elevation|height");

  /** Few aircraft fly above this many metres, and most fly above as many feet. */
  private static final double HIGHEST_M = 18_000;

  final @Nullable Column id;
  final PlaceColumns place;
  final @Nullable Column altitude;
  private final TableReader table;
  private final int time;
  private final @Nullable BigDecimal timeUnitS;

  /** The column that has the day, where the time is only the time of day; else -1. */
  private final int date;

  TrackColumns(TableReader table) {
    this.table = table;
    id = find(ID, IDS);
    time = index(TIME, TIMES);
    if (time < 0) {
      throw table.error(
          table.choices().missing(table.headings(), TIME, "timestamp")
              + " Rename the column, or "
              + table.choices().howToChoose("time")
              + ". Users who stand still go in users.file");
    }
    timeUnitS = table.statedUnit(TIME, time).map(UnitTable.Unit::factor).orElse(null);
    table.use("time", time);
    date =
        table.sample(time).stream().anyMatch(cell -> cell.matches("\\d\\d?:\\d\\d.*"))
            ? headed(TIME, "date(utc)?|day")
            : -1;
    if (date >= 0) {
      table.use("date", date);
    }
    altitude = find(ALTITUDE, ALTITUDES);
    place = new PlaceColumns(table);
    if (place.planar()) {
      throw table.error("tracks need lat and lon, not x_km and y_km");
    }
    if (id == null && !table.choices().isOff(ID)) {
      table.warn(
          "no column gives an id, so all rows are one terminal's; if they are not, "
              + table.choices().howToChoose("id"));
    }
  }

  FixTimes times(boolean dayFirst) {
    return new FixTimes(dayFirst, timeUnitS);
  }

  String time(TableRow row) {
    return date < 0 ? row.cell(time) : row.cell(date) + " " + row.cell(time);
  }

  /** In metres if the file states a unit, and else as it is written; NaN if there is none. */
  double altitude(TableRow row) {
    if (altitude == null || altitude.isMissing(row) || altitude.text(row).equalsIgnoreCase("NaN")) {
      return Double.NaN;
    }
    return altitude.text(row).equalsIgnoreCase("ground") ? 0 : altitude.amount(row).value();
  }

  /**
   * What to multiply the altitudes by for metres, given the greatest. The layouts of Flightradar24
   * and of the traffic library are known to be in feet.
   */
  double altitudeScale(double greatest) {
    if (altitude == null || !altitude.unitIsAssumed()) {
      return 1;
    }
    List<String> keys = table.headings().stream().map(InputText::key).toList();
    boolean knownFeet =
        keys.containsAll(List.of("icao24", "groundspeed"))
            || keys.containsAll(List.of("callsign", "position", "direction"));
    boolean knownMetres =
        keys.containsAll(List.of("icao24", "velocity")) || keys.get(altitude.index()).equals("ele");
    boolean feet = knownFeet || (!knownMetres && greatest > HIGHEST_M);
    String heading = table.heading(altitude.index());
    if (!knownFeet && !knownMetres && greatest > 0) {
      table.warn(
          table.nameOf(altitude.index())
              + " gives no unit, and reaches "
              + InputText.number(greatest)
              + ", so it was read in "
              + (feet ? "feet" : "metres")
              + "; to say which, set users.columns.altitude to "
              + InputText.quote(heading + " ft")
              + " or "
              + InputText.quote(heading + " m"));
    }
    UnitTable.Unit unit = Objects.requireNonNull(UnitTable.LENGTH.spelt(feet ? "ft" : "m"));
    altitude.assume(unit);
    return unit.factor().doubleValue();
  }

  private @Nullable Column find(ColumnRole role, List<String> names) {
    int index = index(role, names);
    return index < 0 ? null : table.take(role, index);
  }

  private int index(ColumnRole role, List<String> names) {
    ColumnChoices choices = table.choices();
    if (choices.isChosen(role)) {
      return choices.matches(table.headings(), role).stream()
          .findFirst()
          .orElseThrow(() -> table.error(choices.missing(table.headings(), role, role.label())));
    }
    return choices.isOff(role)
        ? -1
        : names.stream()
            .mapToInt(name -> headed(role, name))
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(-1);
  }

  private int headed(ColumnRole role, String names) {
    return table.unused().stream()
        .filter(
            i ->
                InputText.key(table.heading(i)).matches(names)
                    || role.parse(table.heading(i)).stem().matches(names))
        .findFirst()
        .orElse(-1);
  }
}
