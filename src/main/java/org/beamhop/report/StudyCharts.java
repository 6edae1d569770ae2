package org.beamhop.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamhop.report.Series.Style;
import org.beamhop.results.Document;
import org.jspecify.annotations.Nullable;

/** The charts of a sweep, a validation or a re-planning study. */
final class StudyCharts {
  private static final String PERIOD = "replanning.period";
  private static final int MOST_ROWS = 24;

  /** A prediction of the mean wait, and where a point holds it. */
  private record Model(String name, String path, int colour) {}

  private static final List<Model> LADDER =
      List.of(
          new Model("f(M)", "summary.analytic_ms.paper", Palette.VERMILION),
          new Model("scheduled", "summary.analytic_ms.scheduled", Palette.ORANGE),
          new Model("loaded", "summary.analytic_ms.loaded", Palette.GREEN),
          new Model("moving", "summary.analytic_ms.moving", Palette.PURPLE));

  private final Document summary;
  private final String command;
  private final List<Model> models;
  private final @Nullable Scale scale;
  private final List<Panel> panels;

  StudyCharts(Document summary) {
    this.summary = summary;
    command = summary.text("command");
    models =
        switch (command) {
          case "validate" -> LADDER;
          case "replan" ->
              List.of(new Model("re-planning law", "summary.law_ms", Palette.VERMILION));
          default -> LADDER.subList(0, 1);
        };
    List<Document> points = summary.list("points", Document.class);
    List<String> keys = new ArrayList<>(summary.list("varied", String.class));
    scale =
        keys.stream()
            .filter(key -> !command.equals("replan") || key.equals(PERIOD))
            .flatMap(key -> Scale.of(key, Panel.values(points, key)).stream())
            .max(Comparator.comparingInt(one -> one.numbers().size()))
            .orElse(null);
    if (scale != null) {
      keys.remove(scale.key());
    }
    int most = scale == null ? MOST_ROWS : models.size() > 1 ? 1 : Palette.SERIES.size();
    panels = Panel.of(points, keys, most);
  }

  List<Panel> panels() {
    return panels;
  }

  Chart chart(int index, Metric metric) {
    Panel panel = panels.get(index);
    String id = command + "-" + metric.id() + (index == 0 ? "" : "-" + (index + 1));
    List<Model> shown = metric.equals(Metric.WAIT) ? models : List.of();
    String remark = remark(panel, metric);
    if (scale != null) {
      List<Series> series = curves(panel, metric, shown, scale);
      boolean fromZero = command.equals("sweep") || !metric.isDelay();
      return new Chart(
          id,
          remark,
          scale.axis(),
          Axis.fitting(metric.label(), series, 1, true, fromZero),
          series);
    }
    List<Document> points = panel.lines().values().stream().map(line -> line.get(0)).toList();
    if (shown.size() > 1 && summary.list("varied", String.class).isEmpty()) {
      return ladder(id, remark, points.get(0));
    }
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "measured",
            Style.DOTS,
            Palette.BLUE,
            rows(points, metric::at, metric::halfWidthAt),
            !shown.isEmpty()));
    for (Model model : shown) {
      series.add(
          new Series(
              model.name(),
              Style.DIAMONDS,
              model.colour(),
              rows(points, point -> point.number(model.path()), point -> Double.NaN)));
    }
    List<String> names =
        panel.lines().keySet().stream()
            .map(name -> name.isEmpty() ? summary.text("name") : name)
            .toList();
    return new Chart(
        id,
        remark,
        Axis.fitting(metric.label(), series, 0, true, true),
        Axis.ofRows(names),
        series);
  }

  private static String remark(Panel panel, Metric metric) {
    List<Document> points = panel.lines().values().stream().flatMap(List::stream).toList();
    long unstable = metric.isDelay() ? points.stream().filter(Metric::isUnstable).count() : 0;
    long failed = points.stream().filter(point -> point.get("summary") == null).count();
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
      List<Document> points,
      ToDoubleFunction<Document> value,
      ToDoubleFunction<Document> halfWidth) {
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
  private static Chart ladder(String id, String remark, Document point) {
    List<String> rows = new ArrayList<>();
    List<double[]> rungs = new ArrayList<>();
    for (Model rung : LADDER) {
      rungs.add(Series.point(point.number(rung.path()), rows.size()));
      rows.add(rung.name());
    }
    double[] measured = {Metric.WAIT.at(point), rows.size(), Metric.WAIT.halfWidthAt(point)};
    rows.add("measured");
    List<Series> series =
        List.of(
            new Series("measured", Style.RULES, Palette.BLUE, List.of(measured), false),
            new Series("predicted", Style.DIAMONDS, Palette.VERMILION, rungs),
            new Series(
                "measured, with its 95 % interval", Style.DOTS, Palette.BLUE, List.of(measured)));
    return new Chart(
        id,
        remark,
        Axis.fitting(Metric.WAIT.label(), series, 0, true, false),
        Axis.ofRows(rows),
        series);
  }

  private List<Series> curves(Panel panel, Metric metric, List<Model> shown, Scale along) {
    List<Series> series = new ArrayList<>();
    boolean alone = panel.lines().size() == 1;
    int index = 0;
    for (Map.Entry<String, List<Document>> line : panel.lines().entrySet()) {
      int colour = Palette.series(index++);
      String name = line.getKey().isEmpty() ? "measured" : line.getKey();
      List<Document> sorted =
          line.getValue().stream().sorted(Comparator.comparingDouble(along::at)).toList();
      List<Document> points =
          sorted.stream().filter(point -> Double.isFinite(along.at(point))).toList();
      List<double[]> measured =
          points.stream()
              .map(
                  point ->
                      new double[] {along.at(point), metric.at(point), metric.halfWidthAt(point)})
              .toList();
      series.add(new Series(name, Style.MEASURED, colour, measured, !alone || !shown.isEmpty()));
      for (Model model : shown) {
        List<double[]> predicted =
            points.stream()
                .map(point -> Series.point(along.at(point), point.number(model.path())))
                .toList();
        series.add(
            new Series(
                alone ? model.name() : model.name() + ", " + name,
                Style.DASHED,
                alone ? model.colour() : colour,
                predicted,
                alone));
      }
      // "Never" has no place on the axis, so it is a level across the chart.
      for (Document point : sorted.subList(points.size(), sorted.size())) {
        List<double[]> level =
            along.finite().sorted().mapToObj(x -> Series.point(x, metric.at(point))).toList();
        series.add(
            new Series(
                (alone ? "" : name + ": ") + Panel.value(point, along.key()),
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
                  series.add(Series.key(value, Style.DOTTED));
                }
              });
      if (series.stream().anyMatch(one -> one.style() == Style.RULES && one.shows())) {
        series.add(Series.key("best period", Style.RULES));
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
  private List<Series> recommended(Document point, Scale along, String prefix, int colour) {
    List<Series> rules = new ArrayList<>();
    for (Document advice : summary.list("recommendations", Document.class)) {
      if (point
          .child("values")
          .fields()
          .entrySet()
          .containsAll(advice.child("values").fields().entrySet())) {
        double perSecond = Scale.factor("s", along.unit());
        double[] best = Series.point(perSecond * advice.number("best_period_s"), Double.NaN);
        double[] target = Series.point(perSecond * advice.number("target_period_s"), Double.NaN);
        rules.add(
            new Series(
                prefix + "best period", Style.RULES, colour, List.of(best), prefix.isEmpty()));
        if (prefix.isEmpty()) {
          rules.add(
              new Series(
                  "longest that meets the target", Style.RULES, Palette.INK, List.of(target)));
        }
      }
    }
    return rules;
  }
}
