package org.beamhop.input.users;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.beamhop.input.place.PlaceColumns;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.table.TextRows;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.JsonStream;
import org.beamhop.input.text.TextFile;

/**
 * GeoJSON points (RFC 7946) as rows. A feature's properties and its two coordinates are the
 * columns.
 */
final class GeoJsonRows extends TextRows {
  static final String LAT = "geometry.coordinates[1]";
  static final String LON = "geometry.coordinates[0]";

  private static final int MOST_PROPERTIES = 10_000;

  private final Set<String> properties = new LinkedHashSet<>();
  private final List<String> headings = new ArrayList<>();
  private boolean featuresHaveIds;

  /** A property may first appear in the last feature, so one pass collects their names. */
  private GeoJsonRows(TextFile text) {
    super(text, "GeoJSON", "feature", Separation.NAMES);
    if (forEachFeature(this::survey) == 0) {
      throw places().error("there are no users: the file has no features");
    }
    headings.addAll(properties);
    if (featuresHaveIds && headings.stream().noneMatch(name -> InputText.key(name).equals("id"))) {
      headings.add("id");
    }
    headings.addAll(List.of(LAT, LON));
  }

  static Table table(TextFile text) {
    GeoJsonRows rows = new GeoJsonRows(text);
    return Table.of(rows, rows.headings);
  }

  @Override
  public void scan(int from, Predicate<TableRow> visitor) {
    forEachFeature(
        (number, feature) ->
            number < from || visitor.test(new TableRow(number, cells(number, feature))));
  }

  /** Each cell is looked up when it is asked for, as a feature may have few of many properties. */
  private List<String> cells(int number, Map<?, ?> feature) {
    List<?> point = point(number, feature);
    Map<?, ?> values = child(feature, "properties");
    return new AbstractList<>() {
      @Override
      public String get(int column) {
        String name = headings.get(column);
        if (column >= size() - 2) {
          return point.get(size() - 1 - column).toString();
        }
        return value(name.equals("id") && !values.containsKey(name) ? feature : values, name);
      }

      @Override
      public int size() {
        return headings.size();
      }
    };
  }

  private boolean survey(int number, Map<?, ?> feature) {
    featuresHaveIds |= !value(feature, "id").isEmpty();
    child(feature, "properties").keySet().forEach(key -> properties.add(key.toString()));
    if (properties.size() > MOST_PROPERTIES) {
      throw places()
          .error(
              number,
              "more than the limit of " + InputText.count(MOST_PROPERTIES, "property name"));
    }
    UserTable.RULES.requireRoom(places(), number);
    return true;
  }

  /** Visits the features while the visitor returns true, and returns how many it visited. */
  private int forEachFeature(BiPredicate<Integer, Map<?, ?>> visitor) {
    int[] count = {0};
    JsonStream.forEachRecord(
        text,
        "features",
        (line, record) -> {
          String crs = value(child(child(record, "crs"), "properties"), "name");
          if (!crs.isEmpty() && !PlaceColumns.isWgs84(crs)) {
            throw places()
                .error(
                    "the coordinates are in "
                        + InputText.quote(crs)
                        + "; export them in WGS 84 (EPSG:4326)");
          }
          if (record.containsKey("geometry") || record.containsKey("coordinates")) {
            return visitor.test(++count[0], record);
          }
          if (!List.of().equals(record.get("features"))) {
            throw text.file()
                .error(
                    line,
                    "this object has no geometry; JSON users must be GeoJSON features that are"
                        + " points");
          }
          return true;
        });
    return count[0];
  }

  /** Longitude, latitude and perhaps a height. */
  private List<?> point(int number, Map<?, ?> feature) {
    Map<?, ?> geometry = feature.containsKey("geometry") ? child(feature, "geometry") : feature;
    String type = value(geometry, "type");
    Object coordinates = geometry.get("coordinates");
    if (type.equalsIgnoreCase("MultiPoint")
        && coordinates instanceof List<?> points
        && points.size() == 1) {
      coordinates = points.get(0);
    } else if (!type.equalsIgnoreCase("Point")) {
      throw places()
          .error(
              number,
              (type.isEmpty()
                      ? "there is no geometry"
                      : "the geometry is a " + InputText.quote(type))
                  + "; each user must be one Point");
    }
    if (coordinates instanceof List<?> point && point.size() >= 2) {
      return point;
    }
    throw places().error(number, "the coordinates must be [longitude, latitude]");
  }

  private static Map<?, ?> child(Map<?, ?> parent, String key) {
    return parent.get(key) instanceof Map<?, ?> child ? child : Map.of();
  }

  private static String value(Map<?, ?> parent, String key) {
    return Objects.toString(parent.get(key), "");
  }
}
