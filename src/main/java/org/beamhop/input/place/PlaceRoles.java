package org.beamhop.input.place;

import static org.beamhop.input.table.ColumnRole.Holds.ANGLES;
import static org.beamhop.input.table.ColumnRole.Holds.NUMBERS;
import static org.beamhop.input.table.ColumnRole.Holds.PAIRS;
import static org.beamhop.input.table.ColumnRole.Holds.TEXT;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.Table;
import org.beamhop.input.text.Angle;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.UnitTable;

/** The headings of places, and which of them a header offers. */
public final class PlaceRoles {
  private static final String PREFIX = "(gps|geo|site|terminal|user|station|decimal)?";
  private static final String UNITS = "deg|degs|degrees?|indegrees|grad|dd|dec|decimal|dms|wgs84";

  public static final ColumnRole LAT =
      ColumnRole.of(
              "lat",
              ANGLES,
              PREFIX
                  + "(lat|latitude?|latitudine|breite|breitengrad|纬度|緯度|широта)(n|north|"
                  + UNITS
                  + ")*|latd")
          .in("deg", UnitTable.ANGLE);
  public static final ColumnRole LON =
      ColumnRole.of(
              "lon",
              ANGLES,
              PREFIX
                  + "(lon|lng|long|longitude?|longitudine|lange|laenge|langengrad|laengengrad|经度|経度|經度|долгота)(e|east|"
                  + UNITS
                  + ")*|long?d")
          .in("deg", UnitTable.ANGLE);
  public static final ColumnRole X_KM =
      ColumnRole.of("x_km", NUMBERS, "(x|east|easting)(in)?km").in("km", UnitTable.LENGTH);
  public static final ColumnRole Y_KM =
      ColumnRole.of("y_km", NUMBERS, "(y|north|northing)(in)?km").in("km", UnitTable.LENGTH);
  public static final ColumnRole H3 =
      ColumnRole.of(
          "h3", TEXT, "h3(index|id|cell|cellid|address|hex|r?\\d\\d?|res\\d\\d?)?|hex(agon)?(id)?");

  /** The roles that a user can choose columns for. */
  public static final List<ColumnRole> ALL = List.of(LAT, LON, X_KM, Y_KM, H3);

  static final ColumnRole PAIR =
      ColumnRole.of(
              "lat and lon",
              PAIRS,
              "(gps)?(coordinates?|coords?|position|location)|gps|wkt|geom|geometry|thegeom")
          .in("deg", UnitTable.ANGLE);

  private static final Pattern LAT_FIRST =
      Pattern.compile("(lat|latitude)(lon|lng|long|longitude)(" + UNITS + ")*");
  private static final Pattern LON_FIRST =
      Pattern.compile("(lon|lng|long|longitude)(lat|latitude)(" + UNITS + ")*");

  private final ColumnChoices choices;

  PlaceRoles(ColumnChoices choices) {
    this.choices = choices;
  }

  /** The roles of places, and a reader's own. */
  public static List<ColumnRole> and(ColumnRole... others) {
    return Stream.concat(ALL.stream(), Stream.of(others)).toList();
  }

  /** The ways to give a place that the user's choices leave open, the best first. */
  List<List<ColumnRole>> ways() {
    List<List<ColumnRole>> all = List.of(List.of(LAT, LON), List.of(X_KM, Y_KM), List.of(H3));
    List<List<ColumnRole>> chosen =
        all.stream().filter(way -> way.stream().anyMatch(choices::isChosen)).toList();
    return chosen.isEmpty() ? all : chosen;
  }

  /** The best way for which a header has every column; empty if there is none. */
  List<ColumnRole> offered(List<String> headings) {
    return ways().stream()
        .filter(way -> way.stream().allMatch(role -> has(headings, role)))
        .findFirst()
        .orElse(List.of());
  }

  boolean has(List<String> headings, ColumnRole role) {
    return !choices.matches(headings, role).isEmpty();
  }

  /**
   * As {@link Table.HeaderTest}. One heading alone may be a title or, beside a fraction, a word in
   * a row of data.
   */
  int judge(List<String> cells) {
    int columns = offered(cells).size();
    return columns == 2
        ? Table.HeaderTest.YES
        : (columns == 1 || pairColumn(cells) >= 0)
                && cells.stream().noneMatch(cell -> cell.matches("-?\\d+[.,]\\d+"))
            ? Table.HeaderTest.MAYBE
            : Table.HeaderTest.NO;
  }

  /**
   * The column that holds both coordinates, or -1. "Location" counts only if nothing is more
   * specific.
   */
  int pairColumn(List<String> cells) {
    if (ALL.stream()
        .anyMatch(role -> choices.isChosen(role) || (!role.equals(H3) && has(cells, role)))) {
      return -1;
    }
    List<Integer> found =
        IntStream.range(0, cells.size())
            .filter(i -> order(cells.get(i)) != Angle.Order.UNSTATED)
            .boxed()
            .toList();
    if (found.isEmpty() && !has(cells, H3)) {
      found =
          IntStream.range(0, cells.size())
              .filter(i -> PAIR.names().matcher(InputText.key(cells.get(i))).matches())
              .boxed()
              .toList();
    }
    if (found.size() > 1) {
      found = found.stream().filter(i -> !InputText.key(cells.get(i)).equals("location")).toList();
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  static Angle.Order order(String heading) {
    String key = InputText.key(heading).replaceFirst("^(coordinates|coords|position|location)", "");
    if (LAT_FIRST.matcher(key).matches()) {
      return Angle.Order.LAT_FIRST;
    }
    return LON_FIRST.matcher(key).matches() ? Angle.Order.LON_FIRST : Angle.Order.UNSTATED;
  }
}
