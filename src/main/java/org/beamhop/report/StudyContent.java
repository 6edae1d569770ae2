package org.beamhop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beamhop.analytic.Rung;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.CoverageFigures;
import org.beamhop.results.summary.PointSummary;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;
import org.jspecify.annotations.Nullable;

/** What the report of a sweep, a validation or a re-planning study holds. */
final class StudyContent {
  private static final int MAX_PANELS = 100;
  private static final int MAX_FIGURE_PANELS = 12;
  private static final int MAX_ROWS = 2_000;

  /** The parts of a point's summary that the page's table shows. */
  private record TableFigures(
      RunSummary.DelayFigures waitMs,
      Map<Rung, Double> analyticMs,
      double lawMs,
      boolean lawIsBound,
      double loss,
      double undelivered,
      boolean stable,
      CoverageFigures.PositionCounts beamPositions,
      CoverageFigures.UserMeans users,
      PointSummary.@Nullable Validation validation,
      List<String> warnings) {}

  private StudyContent() {}

  static JsonObject of(StoredResults stored, Figures figures) {
    StudySummary summary = stored.summary(StudySummary.class);
    List<StudyPoint> points = summary.points();
    if (points.isEmpty()) {
      throw stored.damaged("summary.json", "it has no points");
    }
    StudyCharts study = new StudyCharts(summary);
    List<JsonObject> panels = new ArrayList<>();
    for (int index = 0; index < Math.min(MAX_PANELS, study.panels().size()); index++) {
      JsonObject charts = new JsonObject();
      for (Metric metric : Metric.ALL) {
        Chart chart = study.chart(index, metric);
        charts.put(
            metric.id(),
            metric.isMain() && index < MAX_FIGURE_PANELS ? figures.add(chart) : chart.data());
      }
      panels.add(
          new JsonObject().put("title", study.panels().get(index).title()).put("charts", charts));
    }
    return new JsonObject()
        .put(
            "summary",
            new JsonObject()
                .putAll(stored.summaryJson())
                .put("points", points.stream().limit(MAX_ROWS).map(StudyContent::trimmed).toList()))
        .put("varied", summary.varied().stream().map(Wording::noun).toList())
        .put(
            "pointWords",
            points.stream().limit(MAX_ROWS).map(point -> words(point, summary, study)).toList())
        .put(
            "adviceLabels",
            summary.advice().stream()
                .map(advice -> study.labels().of(advice.values(), advice.values().keySet()))
                .toList())
        .put("count", points.size())
        .put("unstable", points.stream().filter(Metric::isUnstable).count())
        .put("failed", points.stream().filter(point -> point.summary() == null).count())
        .put(
            "metrics",
            Metric.ALL.stream()
                .map(metric -> new JsonObject().put("id", metric.id()).put("label", metric.label()))
                .toList())
        .put("panels", panels)
        .put("thinning", thinning(study.panels().size(), points.size()));
  }

  /** A point's values in words: as one label, and as the cells of a table. */
  private static JsonObject words(StudyPoint point, StudySummary summary, StudyCharts study) {
    return new JsonObject()
        .put("label", study.labels().of(point.values(), summary.varied()))
        .put(
            "cells",
            summary.varied().stream()
                .map(key -> Wording.cell(key, Panel.value(point, key)))
                .toList());
  }

  private static JsonObject trimmed(StudyPoint point) {
    JsonObject json = RecordJson.write(new StudyPoint(point.values(), null, point.error()));
    PointSummary summary = point.summary();
    if (summary == null) {
      return json;
    }
    RunSummary run = summary.run();
    return json.put(
        "summary",
        RecordJson.write(
            new TableFigures(
                run.waitMs(),
                run.ladder().analyticMs(),
                summary.lawMs(),
                run.ladder().restsOnBound(),
                run.loss(),
                run.undelivered(),
                run.stable(),
                run.coverage().beamPositions(),
                run.coverage().users(),
                summary.validation(),
                run.warnings())));
  }

  private static List<String> thinning(int panels, int points) {
    List<String> notes = new ArrayList<>();
    if (panels > MAX_FIGURE_PANELS) {
      notes.add(
          "The figure files show the first " + MAX_FIGURE_PANELS + " of " + panels + " panels.");
    }
    if (panels > MAX_PANELS) {
      notes.add("This page charts the first " + MAX_PANELS + "; sweep.csv has every point.");
    }
    if (points > MAX_ROWS) {
      notes.add("The table lists the first " + MAX_ROWS + " points; sweep.csv has them all.");
    }
    return notes;
  }
}
