package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamhop.analytic.Rung;
import org.beamhop.report.Wording;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.ChartDrawing;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.StudyPoint;
import org.beamhop.results.summary.StudySummary;

/** Draws the figure of docs/comparison.md that spans two of the reference studies. */
public final class ComparisonFigure {
  private static final List<List<String>> SCHEMES =
      List.of(
          List.of("lcud-bpd", "capacity-share"),
          List.of("min-cover", "capacity-share"),
          List.of("lcud-bpd", "min-wait"),
          List.of("min-cover", "min-wait"),
          List.of("overlapping", "min-wait"));

  private ComparisonFigure() {}

  private static String label(List<String> scheme) {
    return Wording.label("planner.name", scheme.get(0))
        + ", "
        + Wording.label("scheduler.name", scheme.get(1)).toLowerCase(Locale.ROOT);
  }

  /** Reads the studies in {@code results/}, and writes the figure to {@code docs/images/}. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    List<StudyPoint> points = new ArrayList<>();
    for (String study : List.of("paper-beaten", "paper-overlapping")) {
      points.addAll(
          RecordJson.read(
                  JsonFiles.read(Path.of("results", study, "summary.json")), StudySummary.class)
              .points());
    }
    List<Series> series = new ArrayList<>();
    List<double[]> bounds = new ArrayList<>();
    for (String users : List.of("50", "200")) {
      List<double[]> waits = new ArrayList<>();
      for (List<String> scheme : SCHEMES) {
        RunSummary run =
            points.stream()
                .filter(point -> point.has(Map.of("users.count", users)))
                .map(StudyPoint::run)
                .filter(
                    each ->
                        scheme.equals(List.of(each.setup().planner(), each.setup().scheduler())))
                .findFirst()
                .orElseThrow();
        bounds.add(Series.point(run.ladder().predictedMs(Rung.BOUND), waits.size()));
        waits.add(new double[] {run.waitMs().mean(), waits.size(), run.waitMs().ci95()});
      }
      series.add(
          new Series(users + " users", Series.Style.DOTS, Palette.series(series.size()), waits));
    }
    series.add(
        new Series(
            "Bound for any scheduler on those plans", Series.Style.DIAMONDS, Palette.GREY, bounds));
    List<String> rows = new ArrayList<>(SCHEMES.stream().map(ComparisonFigure::label).toList());
    rows.set(0, rows.get(0) + " (the paper)");
    Chart chart =
        new Chart(
            "comparison",
            "",
            Axis.fitting("Mean wait (ms)", series, 0, true, true),
            Axis.ofRows(rows),
            series);
    Files.write(Path.of("docs/images/comparison.png"), new ChartDrawing(chart).png());
  }
}
