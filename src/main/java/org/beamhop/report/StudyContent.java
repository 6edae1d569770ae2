package org.beamhop.report;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.results.Document;

/** What the report of a sweep, a validation or a re-planning study holds. */
final class StudyContent {
  private static final int MAX_PANELS = 100;
  private static final int MAX_FIGURE_PANELS = 12;
  private static final int MAX_ROWS = 2_000;

  /** The parts of each point's summary that the page shows. */
  private static final List<String> FIELDS =
      List.of(
          "wait_ms",
          "analytic_ms",
          "law_ms",
          "loss",
          "undelivered",
          "stable",
          "beam_positions",
          "throughput_mbps",
          "users",
          "validation",
          "warnings",
          "replications");

  private StudyContent() {}

  static Document of(Stored stored, Figures figures) {
    stored.require("varied", "points");
    Document summary = stored.summary();
    List<Document> points = summary.list("points", Document.class);
    if (points.isEmpty()) {
      throw stored.damaged("summary.json", "it has no points");
    }
    StudyCharts study = new StudyCharts(summary);
    List<Document> panels = new ArrayList<>();
    for (int index = 0; index < Math.min(MAX_PANELS, study.panels().size()); index++) {
      Document charts = new Document();
      for (Metric metric : Metric.ALL) {
        Chart chart = study.chart(index, metric);
        charts.put(
            metric.id(),
            metric.isMain() && index < MAX_FIGURE_PANELS ? figures.add(chart) : chart.data());
      }
      panels.add(
          new Document().put("title", study.panels().get(index).title()).put("charts", charts));
    }
    return new Document()
        .put(
            "summary",
            new Document()
                .putAll(summary)
                .put("points", points.stream().limit(MAX_ROWS).map(StudyContent::trimmed).toList()))
        .put("count", points.size())
        .put("unstable", points.stream().filter(Metric::isUnstable).count())
        .put("failed", points.stream().filter(point -> point.get("summary") == null).count())
        .put(
            "metrics",
            Metric.ALL.stream()
                .map(metric -> new Document().put("id", metric.id()).put("label", metric.label()))
                .toList())
        .put("panels", panels)
        .put("thinning", thinning(study.panels().size(), points.size()));
  }

  private static Document trimmed(Document point) {
    if (!(point.get("summary") instanceof Document whole)) {
      return point;
    }
    Document part = new Document();
    FIELDS.forEach(field -> part.put(field, whole.get(field)));
    return new Document().putAll(point).put("summary", part);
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
