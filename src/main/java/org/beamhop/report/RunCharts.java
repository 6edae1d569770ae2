package org.beamhop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.chart.Series.Style;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.summary.RunSummary;

/** The charts of a run. */
final class RunCharts {
  static final String UNSTABLE = "Unstable: these delays grow with the length of the run";

  /** Marks stay apart if no more than this many would fit along the time axis. */
  private static final int MOST_TICKS = 130;

  private RunCharts() {}

  static List<Chart> of(StoredResults stored, RunSummary summary) {
    return List.of(timeline(stored, summary), delays(stored, summary), latencyParts(summary));
  }

  private static Chart timeline(StoredResults stored, RunSummary summary) {
    List<double[]> wait = new ArrayList<>();
    List<double[]> paper = new ArrayList<>();
    List<double[]> replans = new ArrayList<>();
    stored.rows(
        "timeline.csv",
        "time_s,end_s,wait_ms,paper_ms,replans",
        row -> {
          double middle = (row.number("time_s") + row.number("end_s")) / 2;
          wait.add(Series.point(middle, row.optional("wait_ms")));
          paper.add(Series.point(middle, row.optional("paper_ms")));
          if (row.number("replans") > 0) {
            replans.add(Series.point(row.number("time_s"), Double.NaN));
          }
        });
    List<String> remarks = new ArrayList<>(summary.stable() ? List.of() : List.of(UNSTABLE));
    if (crowd(replans, summary.description().durationS())) {
      remarks.add(
          "Re-plans are too frequent to mark: "
              + replans.size()
              + " of the "
              + wait.size()
              + " intervals have one");
      replans.clear();
    }
    List<Series> series =
        List.of(
            new Series("Measured wait", Style.LINE, Palette.BLUE, wait),
            new Series("f(M)", Style.DASHED, Palette.VERMILION, paper),
            new Series("Interval with a re-plan", Style.TICKS, Palette.GREY, replans));
    double startS = summary.description().warmupS();
    return new Chart(
        "timeline",
        String.join(". ", remarks),
        Axis.linear("Time (s)", startS, startS + summary.description().durationS()),
        Axis.fitting("Mean wait (ms)", series, 1, true, true),
        series);
  }

  /** Whether most of the marks would run into the one before. */
  private static boolean crowd(List<double[]> marks, double spanS) {
    long near =
        IntStream.range(1, marks.size())
            .filter(i -> marks.get(i)[0] - marks.get(i - 1)[0] < spanS / MOST_TICKS)
            .count();
    return marks.size() > 10 && 2 * near > marks.size();
  }

  /**
   * The share of packets that take longer than each delay, on logarithmic axes to show the tail.
   */
  private static Chart delays(StoredResults stored, RunSummary summary) {
    List<double[]> wait = new ArrayList<>();
    List<double[]> latency = new ArrayList<>();
    stored.rows(
        "delays.csv",
        "percentile,wait_ms,latency_ms",
        row -> {
          double longer = Math.rint(1e8 * (100 - row.number("percentile"))) / 1e8;
          if (longer > 0 && row.number("wait_ms") > 0) {
            wait.add(Series.point(row.number("wait_ms"), longer));
          }
          if (longer > 0 && row.number("latency_ms") > 0) {
            latency.add(Series.point(row.number("latency_ms"), longer));
          }
        });
    List<double[]> both = Stream.concat(wait.stream(), latency.stream()).toList();
    return new Chart(
        "delays",
        instability(summary),
        Axis.logarithmic("Delay (ms)", both.stream().mapToDouble(point -> point[0])),
        Axis.logarithmic(
            "Packets that take longer (%)", both.stream().mapToDouble(point -> point[1])),
        List.of(
            new Series("Wait", Style.LINE, Palette.BLUE, wait),
            new Series("Latency", Style.DASHED, Palette.GREEN, latency)));
  }

  private static Chart latencyParts(RunSummary summary) {
    List<String> parts = List.of("Wait", "Transmission", "Propagation");
    RunSummary.LatencyParts means = summary.latencyPartsMs();
    double[] lengths = {means.queued(), means.transmission(), means.propagation()};
    List<Integer> colours = List.of(Palette.BLUE, Palette.ORANGE, Palette.GREEN);
    List<Series> series = new ArrayList<>();
    for (int row = 0; row < parts.size(); row++) {
      double[] bar = Series.point(lengths[row], row);
      series.add(new Series(parts.get(row), Style.BARS, colours.get(row), List.of(bar), false));
    }
    return new Chart(
        "latency",
        instability(summary),
        Axis.fitting("Mean per delivered packet (ms)", series, 0, true, true),
        Axis.ofRows(parts),
        series);
  }

  private static String instability(RunSummary summary) {
    return summary.stable() ? "" : UNSTABLE;
  }
}
