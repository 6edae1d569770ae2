package org.beamhop.report.chart;

import java.util.List;
import org.beamhop.results.format.JsonObject;

/**
 * A chart, as both the page and the figure files draw it.
 *
 * @param id the name of its figure files
 * @param remark what a reader must know to read it rightly; may be empty
 */
public record Chart(String id, String remark, Axis x, Axis y, List<Series> series) {
  public Chart {
    boolean hasValues = series.stream().anyMatch(one -> one.usesY() && one.shows());
    series = hasValues ? series.stream().filter(Series::shows).toList() : List.of();
  }

  boolean hasRows() {
    return !y.rows().isEmpty();
  }

  /** How many lanes of unstable points lie above the plot. */
  int lanes() {
    return hasRows()
        ? 0
        : series.stream()
            .filter(one -> one.style() == Series.Style.UNSTABLE)
            .flatMap(one -> one.points().stream())
            .filter(point -> point[1] >= 0)
            .mapToInt(point -> (int) point[1] + 1)
            .max()
            .orElse(0);
  }

  public JsonObject data() {
    return new JsonObject()
        .put("id", id)
        .put("remark", remark)
        .put("lanes", lanes())
        .put("x", x.data())
        .put("y", y.data())
        .put("series", series.stream().map(Series::data).toList());
  }
}
