package org.beamhop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.results.summary.StudyPoint;

/** The marks that stand in for a delay at a study's unstable points, which have none. */
final class UnstableMarks {
  private static final String NAME = "Unstable: queues grow without limit";

  private UnstableMarks() {}

  /** For a chart whose points are rows, the first of them in a given row. */
  static Series onRows(List<StudyPoint> points, int firstRow, Metric metric, Axis x) {
    return new Series(
        NAME,
        Series.Style.UNSTABLE,
        Palette.BLUE,
        IntStream.range(0, points.size())
            .filter(row -> metric.isUnsteadyAt(points.get(row)))
            .mapToObj(row -> Series.point(x.max(), firstRow + row))
            .toList());
  }

  /** For a chart of lines: a lane for each line that needs one, in the line's colour. */
  static List<Series> onLines(Panel panel, Metric metric, KeyScale along, StudyLabels labels) {
    List<Series> series = new ArrayList<>();
    boolean alone = panel.lines().size() == 1;
    int index = 0;
    int lanes = 0;
    for (Map.Entry<String, List<StudyPoint>> line : panel.lines().entrySet()) {
      int colour = Palette.series(index++);
      String prefix = alone ? "" : line.getKey() + ". ";
      List<double[]> marks = new ArrayList<>();
      boolean drawn = false;
      for (StudyPoint point : line.getValue()) {
        boolean onAxis = Double.isFinite(along.at(point));
        drawn |= onAxis && Double.isFinite(metric.at(point));
        if (metric.isUnsteadyAt(point) && onAxis) {
          marks.add(Series.point(along.at(point), lanes));
        } else if (metric.isUnsteadyAt(point)) {
          String name = prefix + labels.of(point.values(), List.of(along.key())) + ": unstable";
          series.add(Series.key(name, Series.Style.UNSTABLE, colour));
        }
      }
      if (!marks.isEmpty()) {
        // A line with no steady point has no other entry in the legend.
        String name = alone ? NAME : line.getKey();
        series.add(new Series(name, Series.Style.UNSTABLE, colour, marks, alone || !drawn));
        lanes++;
      }
    }
    if (lanes > 0 && !alone) {
      series.add(Series.key(NAME, Series.Style.UNSTABLE));
    }
    return series;
  }
}
