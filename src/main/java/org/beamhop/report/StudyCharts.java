package org.beamhop.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.analytic.Rung;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.chart.Series.Style;
import org.beamhop.results.summary.PeriodAdvice;
import org.beamhop.results.summary.PointSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;
import org.jspecify.annotations.Nullable;

/** The charts of a sweep, a validation or a re-planning study. */
final class StudyCharts {
  private static final String PERIOD = "replanning.period";
  private static final int MOST_ROWS = 24;

  /** A prediction of the mean wait. */
  private record PredictionLine(String name, ToDoubleFunction<PointSummary> waitMs, int colour) {
    static PredictionLine of(Rung rung) {
      int colour =
          switch (rung) {
            case PAPER -> Palette.VERMILION;
            case SCHEDULED -> Palette.ORANGE;
            case LOADED -> Palette.GREEN;
            case MOVING -> Palette.PURPLE;
            case BOUND, MOVING_BOUND -> Palette.GREY;
          };
      return new PredictionLine(
          rung == Rung.PAPER ? "f(M)" : Wording.capital(rung.toString()),
          point ->
              point
                  .run()
                  .ladder()
                  .predictedMs(rung.isBound() ? point.run().ladder().bound() : rung),
          colour);
    }

    double at(StudyPoint point) {
      return point.summary() == null ? Double.NaN : waitMs.applyAsDouble(point.summary());
    }
  }

  private static final List<PredictionLine> LADDER =
      Stream.of(Rung.values())
          .filter(rung -> rung != Rung.MOVING_BOUND)
          .map(PredictionLine::of)
          .toList();

  private final StudySummary summary;
  private final String command;
  private final List<PredictionLine> models;
  private final @Nullable KeyScale scale;
  private final StudyLabels labels;
  private final List<Panel> panels;

  StudyCharts(StudySummary summary) {
    this.summary = summary;
    command = summary.heading().command();
    models =
        switch (command) {
          case "validate" -> LADDER;
          case "replan" ->
              List.of(new PredictionLine(lawName(summary), PointSummary::lawMs, Palette.VERMILION));
          default -> LADDER.subList(0, 1);
        };
    List<StudyPoint> points = summary.points();
    List<String> keys = new ArrayList<>(summary.varied());
    scale =
        keys.stream()
            .filter(key -> !command.equals("replan") || key.equals(PERIOD))
            .flatMap(key -> KeyScale.of(key, Panel.values(points, key)).stream())
            .max(Comparator.comparingInt(one -> one.numbers().size()))
            .orElse(null);
    if (scale != null) {
      keys.remove(scale.key());
    }
    int most = scale == null ? MOST_ROWS : models.size() > 1 ? 1 : Palette.SERIES.size();
    labels = new StudyLabels(points, summary.varied());
    panels = Panel.of(points, keys, most, labels);
  }

  private static String lawName(StudySummary study) {
    long bounds =
        study.finished().stream().filter(point -> point.run().ladder().restsOnBound()).count();
    return bounds == 0
        ? "Re-planning law"
        : bounds == study.finished().size() ? "Bound" : "Re-planning law, or bound";
  }

  StudyLabels labels() {
    return labels;
  }

  List<Panel> panels() {
    return panels;
  }

  Chart chart(int index, Metric metric) {
    Panel panel = panels.get(index);
    String id = command + "-" + metric.id() + (index == 0 ? "" : "-" + (index + 1));
    List<PredictionLine> shown = metric.equals(Metric.WAIT) ? models : List.of();
    String remark = remark(panel, metric);
    if (scale != null) {
      List<Series> series = curves(panel, metric, shown, scale);
      boolean fromZero = command.equals("sweep") || !metric.isDelay();
      Axis y = Axis.fitting(metric.label(), series, 1, true, fromZero);
      series.addAll(UnstableMarks.onLines(panel, metric, scale, labels));
      return new Chart(id, remark, scale.axis(), y, series);
    }
    List<StudyPoint> points = panel.lines().values().stream().map(line -> line.get(0)).toList();
    if (shown.size() > 1 && summary.varied().isEmpty()) {
      return ladder(id, remark, points.get(0));
    }
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Measured",
            Style.DOTS,
            Palette.BLUE,
            rows(points, metric::at, metric::halfWidthAt),
            !shown.isEmpty()));
    for (PredictionLine model : shown) {
      series.add(
          new Series(
              model.name(),
              Style.DIAMONDS,
              model.colour(),
              rows(points, model::at, point -> Double.NaN)));
    }
    List<String> names =
        panel.lines().keySet().stream()
            .map(name -> name.isEmpty() ? summary.name() : name)
            .toList();
    Axis x = Axis.fitting(metric.label(), series, 0, true, true);
    series.add(UnstableMarks.onRows(points, 0, metric, x));
    return new Chart(id, remark, x, Axis.ofRows(names), series);
  }

  private static String remark(Panel panel, Metric metric) {
    List<StudyPoint> points = panel.lines().values().stream().flatMap(List::stream).toList();
    long unstable = points.stream().filter(metric::isUnsteadyAt).count();
    long failed = points.stream().filter(point -> point.summary() == null).count();
    List<String> parts = new ArrayList<>();
    if (!panel.title().isEmpty()) {
      parts.add(panel.title());
    }
    if (unstable > 0) {
      parts.add(
          "Unstable, so with no measured delay: " + unstable + " of " + points.size() + " points");
    }
    if (failed > 0) {
      parts.add("Failed: " + failed + " of " + points.size() + " points");
    }
    return String.join(". ", parts);
  }

  private static List<double[]> rows(
      List<StudyPoint> points,
      ToDoubleFunction<StudyPoint> value,
      ToDoubleFunction<StudyPoint> halfWidth) {
    return IntStream.range(0, points.size())
        .mapToObj(
            row ->
                new double[] {
                  value.applyAsDouble(points.get(row)),
                  row,
                  halfWidth.applyAsDouble(points.get(row))
                })
        .toList();
  }

  /** One scenario's rungs, a row each, above the measurement. */
  private static Chart ladder(String id, String remark, StudyPoint point) {
    List<String> rows = new ArrayList<>();
    List<double[]> rungs = new ArrayList<>();
    for (PredictionLine rung : LADDER) {
      rungs.add(Series.point(rung.at(point), rows.size()));
      rows.add(rung.name());
    }
    double[] measured = {Metric.WAIT.at(point), rows.size(), Metric.WAIT.halfWidthAt(point)};
    rows.add("Measured");
    List<Series> series =
        List.of(
            new Series("Measured", Style.RULES, Palette.BLUE, List.of(measured), false),
            new Series("Predicted", Style.DIAMONDS, Palette.VERMILION, rungs),
            new Series(
                "Measured, with its 95 % interval", Style.DOTS, Palette.BLUE, List.of(measured)));
    Axis x = Axis.fitting(Metric.WAIT.label(), series, 0, true, false);
    Series unstable = UnstableMarks.onRows(List.of(point), rows.size() - 1, Metric.WAIT, x);
    return new Chart(
        id,
        remark,
        x,
        Axis.ofRows(rows),
        Stream.concat(series.stream(), Stream.of(unstable)).toList());
  }

  private List<Series> curves(
      Panel panel, Metric metric, List<PredictionLine> shown, KeyScale along) {
    List<Series> series = new ArrayList<>();
    boolean alone = panel.lines().size() == 1;
    int index = 0;
    for (Map.Entry<String, List<StudyPoint>> line : panel.lines().entrySet()) {
      int colour = Palette.series(index++);
      String name = line.getKey().isEmpty() ? "Measured" : line.getKey();
      List<StudyPoint> sorted =
          line.getValue().stream().sorted(Comparator.comparingDouble(along::at)).toList();
      List<StudyPoint> points =
          sorted.stream().filter(point -> Double.isFinite(along.at(point))).toList();
      List<double[]> measured =
          points.stream()
              .map(
                  point ->
                      new double[] {along.at(point), metric.at(point), metric.halfWidthAt(point)})
              .toList();
      series.add(new Series(name, Style.MEASURED, colour, measured, !alone || !shown.isEmpty()));
      for (PredictionLine model : shown) {
        List<double[]> predicted =
            points.stream().map(point -> Series.point(along.at(point), model.at(point))).toList();
        series.add(
            new Series(
                alone ? model.name() : model.name() + ", " + name,
                Style.DASHED,
                alone ? model.colour() : colour,
                predicted,
                alone));
      }
      // "Never" has no place on the axis, so it is a level across the chart.
      for (StudyPoint point : sorted.subList(points.size(), sorted.size())) {
        List<double[]> level =
            along.finite().sorted().mapToObj(x -> Series.point(x, metric.at(point))).toList();
        series.add(
            new Series(
                (alone ? "" : name + ": ") + labels.of(point.values(), List.of(along.key())),
                Style.DOTTED,
                colour,
                level,
                alone));
      }
      series.addAll(
          recommended(
              sorted.get(0), along, alone ? "" : name + ": ", alone ? Palette.GREEN : colour));
    }
    if (!alone && !shown.isEmpty()) {
      nameModel(series, shown.get(0).name());
    }
    if (!alone) {
      along
          .numbers()
          .forEach(
              (value, number) -> {
                if (number.isInfinite()) {
                  series.add(Series.key(Wording.label(along.key(), value), Style.DOTTED));
                }
              });
      if (series.stream().anyMatch(one -> one.style() == Style.RULES && one.shows())) {
        series.add(Series.key("Best period", Style.RULES));
      }
    }
    return series;
  }

  /** Gives the lines' predictions one entry in the legend, and one line if they all agree. */
  private static void nameModel(List<Series> series, String name) {
    List<Series> predicted = series.stream().filter(one -> one.style() == Style.DASHED).toList();
    Object[] first = predicted.get(0).points().toArray();
    if (predicted.stream().allMatch(one -> Arrays.deepEquals(one.points().toArray(), first))) {
      series.removeAll(predicted);
      series.add(new Series(name, Style.DASHED, Palette.INK, predicted.get(0).points()));
    } else {
      series.add(Series.key(name, Style.DASHED));
    }
  }

  /** Marks the periods that are recommended for the line that a point is on. */
  private List<Series> recommended(StudyPoint point, KeyScale along, String prefix, int colour) {
    List<Series> rules = new ArrayList<>();
    for (PeriodAdvice advice : summary.advice()) {
      if (point.has(advice.values())) {
        double perSecond = KeyScale.factor("s", along.unit());
        double[] best = Series.point(perSecond * advice.bestPeriodS(), Double.NaN);
        double[] target = Series.point(perSecond * advice.targetPeriodS(), Double.NaN);
        rules.add(
            new Series(
                prefix.isEmpty() ? "Best period" : prefix + "best period",
                Style.RULES,
                colour,
                List.of(best),
                prefix.isEmpty()));
        if (prefix.isEmpty()) {
          rules.add(
              new Series(
                  "Longest that meets the target", Style.RULES, Palette.INK, List.of(target)));
        }
      }
    }
    return rules;
  }
}
