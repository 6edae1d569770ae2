package org.beamhop.input.place;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.beamhop.ground.LatLon;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.RowTally;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.Angle;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;

/** The columns of a table that give each row's place. */
public final class PlaceColumns {
  /** Half the way round the Earth. */
  private static final double FARTHEST_KM = 20_038;

  /** WGS 84, and the datums that lie within a metre or two of it. */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i)CRS:?84|WGS\\W?(19)?84(?!.*(UTM|Mercator))|ETRS\\W?89|NAD\\W?83|\\b(4326|4979|4258|4269)\\b");

  /** Latitude and longitude in degrees, the latter from -180 to 180; or x and y in km. */
  public record Coordinates(double first, double second) {}

  private final TableReader table;
  private final List<Column> keys;
  private final boolean planar;
  private final List<AngleColumns> angles = new ArrayList<>();
  private final Angle.Order order;
  private final RowTally atZero = new RowTally();
  private boolean assumedOrder;

  /**
   * Takes the columns, in a table that {@link PlaceTables} found. Do so after those of other roles.
   */
  public PlaceColumns(TableReader table) {
    this.table = table;
    PlaceRoles roles = new PlaceRoles(table.choices());
    if (roles.ways().size() == 2
        || (roles.ways().size() == 3 && table.choices().isChosen(PlaceRoles.H3))) {
      throw table.error(
          "name columns for lat and lon, for x_km and y_km, or for h3, not for more than one of"
              + " these");
    }
    List<ColumnRole> way = roles.offered(table.headings());
    int pair = way.size() == 2 ? -1 : roles.pairColumn(table.headings());
    List<ColumnRole> needed = way.isEmpty() ? roles.ways().get(0) : way;
    planar = pair < 0 && needed.contains(PlaceRoles.X_KM);
    keys =
        pair >= 0
            ? List.of(table.take(PlaceRoles.PAIR, pair))
            : needed.stream().map(table::require).toList();
    Column last = keys.get(keys.size() - 1);
    Angle.Order headed = PlaceRoles.order(table.heading(last.index()));
    order = pair < 0 && headed == Angle.Order.UNSTATED ? Angle.Order.LAT_FIRST : headed;
    if (planar && isOneColumn()) {
      throw table.error("x_km and y_km need a column each");
    }
    if (pair >= 0 || needed.contains(PlaceRoles.LAT)) {
      angles.add(new AngleColumns(table, AngleColumns.GlobeAxis.NORTH, keys.get(0)));
      angles.add(new AngleColumns(table, AngleColumns.GlobeAxis.EAST, last));
      findParts();
    }
  }

  private void findParts() {
    if (!isOneColumn()) {
      angles.get(0).findParts(angles.get(1));
      angles.get(1).findParts(angles.get(0));
    }
    angles.forEach(AngleColumns::warnOfStrays);
    for (int column : table.unused()) {
      if (InputText.key(table.heading(column))
          .matches("crs|srs|srid|epsg(code)?|(geodetic)?datum|projection|coordinatesystem")) {
        table.sample(column).stream()
            .filter(cell -> !isWgs84(cell) && !cell.matches("\\d+[-./]\\d+[-./].*|a date.*"))
            .findFirst()
            .ifPresent(
                cell ->
                    table.warn(
                        table.nameOf(column)
                            + " says "
                            + InputText.quote(cell)
                            + ", but places are read as degrees on WGS 84"));
      }
    }
  }

  /** Whether the name of a coordinate system is that of degrees on WGS 84, or as good as. */
  public static boolean isWgs84(String name) {
    return DEGREES.matcher(name).find();
  }

  /** The columns that every row must fill. */
  public List<Column> keys() {
    return keys;
  }

  public boolean planar() {
    return planar;
  }

  private boolean isOneColumn() {
    return keys.get(0).index() == keys.get(keys.size() - 1).index();
  }

  /**
   * Whether a row of a track says that its place is not known: by a blank, or as AIS does, by
   * latitude 91.
   */
  public boolean isUnknown(TableRow row) {
    String lat = row.cell(keys.get(0).index());
    String lon = row.cell(keys.get(keys.size() - 1).index());
    return Numbers.isMissing(lat)
        || Numbers.isMissing(lon)
        || lat.equalsIgnoreCase("NaN")
        || lon.equalsIgnoreCase("NaN")
        || (lat.startsWith("91") && lat.matches("91([.,]0*)?(, ?181.*)?"));
  }

  public Coordinates read(TableRow row) {
    Column first = keys.get(0);
    if (first.text(row).isEmpty() && keys.get(keys.size() - 1).text(row).isEmpty()) {
      throw table.error(
          row.number(),
          "the row with "
              + InputText.quote(row.firstText())
              + " has no position; fill it in, or delete the row");
    }
    if (planar) {
      return new Coordinates(kilometres(first, row), kilometres(keys.get(1), row));
    }
    if (angles.isEmpty()) {
      LatLon centre = H3Cells.centre(H3Cells.parse(first.text(row), table.places(), row.number()));
      return new Coordinates(centre.lat(), centre.lon());
    }
    if (!isOneColumn()) {
      return degrees(row, angles.get(0).written(row), angles.get(1).written(row));
    }
    Angle.Pair pair = Angle.splitPair(first.text(row));
    if (pair == null) {
      throw table.error(
          row.number(),
          InputText.quote(first.text(row))
              + " is not a pair of coordinates such as \"52.52, 13.40\"");
    }
    Angle.Order shown = pair.order() == Angle.Order.UNSTATED ? order : pair.order();
    if (shown == Angle.Order.UNSTATED && !assumedOrder) {
      assumedOrder = true;
      table.warn(
          row.number(),
          InputText.quote(first.text(row))
              + " was read as latitude, then longitude; head the column \"lat,lon\" or \"lon,lat\""
              + " to say which");
    }
    return shown == Angle.Order.LON_FIRST
        ? degrees(row, pair.right(), pair.left())
        : degrees(row, pair.left(), pair.right());
  }

  /** Warns of what the rows have shown. Call it after the last. */
  public void finish() {
    if (atZero.count() > 0) {
      table.warn(
          InputText.count(atZero.count(), "row")
              + (atZero.count() == 1 ? " is" : " are")
              + " at exactly 0,0 ("
              + atZero.where(table.places())
              + "), which often stands for a missing position; unless that place is meant, fill in"
              + " or delete "
              + (atZero.count() == 1 ? "it" : "them"));
    }
  }

  private double kilometres(Column column, TableRow row) {
    Column.Amount amount = column.amount(row);
    double km =
        Objects.equals(amount.unit(), PlaceRoles.X_KM.usual())
            ? Double.parseDouble(amount.plain()) + 0.0
            : amount.value() / 1e3;
    if (Math.abs(km) > FARTHEST_KM) {
      throw table.error(
          row.number(),
          (column.equals(keys.get(0)) ? "x_km" : "y_km")
              + " is "
              + amount.plain()
              + ", more than half way round the Earth; give kilometres, not metres");
    }
    return km;
  }

  private Coordinates degrees(TableRow row, String latText, String lonText) {
    double lat = angles.get(0).read(row, latText);
    double lon = angles.get(1).read(row, lonText);
    if (Math.abs(lat) > 90) {
      throw table.error(
          row.number(),
          "latitude "
              + InputText.quote(latText)
              + " is outside -90 to 90"
              + (Math.abs(lon) <= 90 && lat >= -180 && lat <= 360
                  ? "; are latitude and longitude swapped?"
                  : "; give degrees"));
    }
    if (lon > 360 || lon < (lonText.startsWith("-") ? -180 : -360)) {
      throw table.error(
          row.number(),
          "longitude " + InputText.quote(lonText) + " is outside -180 to 360; give degrees");
    }
    if (lat == 0 && lon == 0) {
      atZero.add(row.number(), row.holdsValue(0) ? "" : row.cell(0));
    }
    // In decimal, so that 350.1 gives the very same number as -9.9.
    return new Coordinates(
        lat,
        Math.abs(lon) > 180
            ? BigDecimal.valueOf(lon)
                .subtract(BigDecimal.valueOf(Math.copySign(360, lon)))
                .doubleValue()
            : lon);
  }
}
