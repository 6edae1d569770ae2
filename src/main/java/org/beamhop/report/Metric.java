package org.beamhop.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.results.summary.StudyPoint;

/**
 * A figure of a summary that a study can chart.
 *
 * @param isDelay whether it is a delay, of which an unstable system has no steady value
 * @param halfWidth that of the figure's 95 % interval, or NaN
 */
record Metric(
    String id,
    String label,
    boolean isDelay,
    ToDoubleFunction<RunSummary> figure,
    ToDoubleFunction<RunSummary> halfWidth) {
  static final Metric WAIT = mean("wait", "Mean wait (ms)", RunSummary::waitMs);

  static final List<Metric> ALL =
      List.of(
          WAIT,
          plain("loss", "Loss (%)", run -> 100 * run.loss()),
          new Metric(
              "p99",
              "99th percentile of wait (ms)",
              true,
              run -> run.waitMs().p99(),
              run -> Double.NaN),
          plain("positions", "Beam positions, M", run -> run.coverage().beamPositions().mean()),
          plain("undelivered", "Dropped or still queued (%)", run -> 100 * run.undelivered()),
          mean("latency", "Mean latency (ms)", RunSummary::latencyMs),
          plain("throughput", "Throughput (Mbit/s)", run -> run.beams().throughputMbps()),
          plain(
              "busiest",
              "Load of the busiest position (%)",
              run -> 100 * run.stability().busiestUtilisation()),
          plain("stranded", "Users stranded, on average", run -> run.coverage().users().stranded()),
          plain(
              "reassigned",
              "Users reassigned per second",
              run -> run.coverage().perSecond().reassignedUsers()),
          plain("availability", "Availability (%)", run -> 100 * run.coverage().availability()),
          plain("fairness", "Fairness (Jain's index)", RunSummary::fairness));

  private static Metric plain(String id, String label, ToDoubleFunction<RunSummary> figure) {
    return new Metric(id, label, false, figure, run -> Double.NaN);
  }

  private static Metric mean(
      String id, String label, Function<RunSummary, RunSummary.DelayFigures> delay) {
    return new Metric(
        id, label, true, run -> delay.apply(run).mean(), run -> delay.apply(run).ci95());
  }

  /** Whether it is written to {@code figures/} too. */
  boolean isMain() {
    return ALL.indexOf(this) < 4;
  }

  static boolean isUnstable(StudyPoint point) {
    return point.summary() != null && !point.run().stable();
  }

  /** Whether the point is unstable, and this is a figure that then has no steady value. */
  boolean isUnsteadyAt(StudyPoint point) {
    return isDelay && isUnstable(point);
  }

  /** Its value at a point of a study, or NaN. */
  double at(StudyPoint point) {
    return point.summary() == null || isUnsteadyAt(point)
        ? Double.NaN
        : figure.applyAsDouble(point.run());
  }

  double halfWidthAt(StudyPoint point) {
    return point.summary() == null ? Double.NaN : halfWidth.applyAsDouble(point.run());
  }
}
