package org.beamhop.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Series;
import org.beamhop.results.summary.StudyPoint;

/**
 * The values of a varied key as numbers in one unit.
 *
 * @param numbers by the value's text; infinite for "never" and "none"
 */
record KeyScale(String key, String unit, Map<String, Double> numbers) {
  static final Pattern QUANTITY =
      Pattern.compile(
          "([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?) *([^\\d\\s,][^\\s,]*)?");

  /** Families of units that one list of values may mix. */
  private static final List<Map<String, Double>> FAMILIES =
      List.of(
          Map.of(
              "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "h", 3600.0,
              "d", 86400.0),
          Map.of("m", 1.0, "km", 1e3),
          Map.of("Hz", 1.0, "kHz", 1e3, "MHz", 1e6, "GHz", 1e9),
          Map.of("mW", 1e-3, "W", 1.0, "kW", 1e3),
          Map.of("B", 1.0, "kB", 1e3, "KiB", 1024.0, "MB", 1e6),
          Map.of(
              "kbit/s", 1e3, "Mbit/s", 1e6, "Gbit/s", 1e9, "kbps", 1e3, "Mbps", 1e6, "Gbps", 1e9));

  /** The scale, if the values are quantities of one kind of which at least two are finite. */
  static Optional<KeyScale> of(String key, Collection<String> values) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Map<String, String> units = new LinkedHashMap<>();
    for (String value : values) {
      Matcher quantity = QUANTITY.matcher(value.strip());
      if (value.equals("never") || value.equals("none")) {
        numbers.put(value, Double.POSITIVE_INFINITY);
      } else if (quantity.matches()) {
        double number = Double.parseDouble(quantity.group(1).replace("_", ""));
        numbers.put(value, number);
        if (number != 0) {
          units.put(value, Objects.toString(quantity.group(2), ""));
        }
      } else {
        return Optional.empty();
      }
    }
    String unit = units.values().stream().reduce((earlier, later) -> later).orElse("");
    for (Map.Entry<String, String> own : units.entrySet()) {
      double factor = factor(own.getValue(), unit);
      if (Double.isNaN(factor)) {
        return Optional.empty();
      }
      numbers.computeIfPresent(own.getKey(), (value, number) -> number * factor);
    }
    KeyScale scale = new KeyScale(key, unit, numbers);
    return scale.finite().distinct().count() > 1 && !key.equals("seed")
        ? Optional.of(scale)
        : Optional.empty();
  }

  /** How many of one unit another is; NaN if they do not convert. */
  static double factor(String from, String to) {
    double factor = from.equals(to) ? 1 : Double.NaN;
    for (Map<String, Double> family : FAMILIES) {
      if (family.containsKey(from) && family.containsKey(to)) {
        factor = family.get(from) / family.get(to);
      }
    }
    return factor;
  }

  DoubleStream finite() {
    return numbers.values().stream().mapToDouble(number -> number).filter(Double::isFinite);
  }

  /** Where a point of the study lies. */
  double at(StudyPoint point) {
    return numbers.getOrDefault(Panel.value(point, key), Double.NaN);
  }

  Axis axis() {
    String label = Wording.title(key, unit);
    List<double[]> points = finite().mapToObj(number -> Series.point(number, 0)).toList();
    return Axis.fitting(
        label, List.of(new Series("", Series.Style.LINE, 0, points)), 0, false, false);
  }
}
