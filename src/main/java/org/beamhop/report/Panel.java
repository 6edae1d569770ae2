package org.beamhop.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamhop.results.summary.StudyPoint;

/**
 * As many of a study's lines as one chart shows legibly.
 *
 * @param title the values that all its lines share, if the study has more panels; else empty
 * @param lines each line's points, by the values that set it apart
 */
record Panel(String title, Map<String, List<StudyPoint>> lines) {
  /** A point's value of a varied key. */
  static String value(StudyPoint point, String key) {
    return point.values().getOrDefault(key, "");
  }

  static Set<String> values(List<StudyPoint> points, String key) {
    Set<String> values = new LinkedHashSet<>();
    points.forEach(point -> values.add(value(point, key)));
    return values;
  }

  /**
   * Makes a line for each combination of the keys, and deals them into panels of at most so many.
   */
  static List<Panel> of(List<StudyPoint> points, List<String> keys, int most, StudyLabels labels) {
    // The last keys stay together in a panel, as many of them as fit.
    int inner = keys.size();
    long size = 1;
    while (inner > 0) {
      size *= values(points, keys.get(inner - 1)).size();
      if (size > most && (inner < keys.size() || most == 1)) {
        break;
      }
      inner--;
    }
    Map<String, Map<String, List<StudyPoint>>> groups = new LinkedHashMap<>();
    for (StudyPoint point : points) {
      groups
          .computeIfAbsent(
              labels.of(point.values(), keys.subList(0, inner)), title -> new LinkedHashMap<>())
          .computeIfAbsent(
              labels.of(point.values(), keys.subList(inner, keys.size())),
              name -> new ArrayList<>())
          .add(point);
    }
    List<Panel> panels = new ArrayList<>();
    groups.forEach(
        (title, lines) -> {
          List<String> names = List.copyOf(lines.keySet());
          for (int from = 0; from < names.size(); from += most) {
            List<String> part = names.subList(from, Math.min(names.size(), from + most));
            Map<String, List<StudyPoint>> kept = new LinkedHashMap<>();
            part.forEach(name -> kept.put(name, lines.getOrDefault(name, List.of())));
            String range = part.get(0) + " to " + part.get(part.size() - 1);
            panels.add(
                new Panel(
                    names.size() <= most ? title : title.isEmpty() ? range : title + "; " + range,
                    kept));
          }
        });
    return panels;
  }
}
