package org.beamhop.report;

import java.util.List;
import org.beamhop.results.Document;

/**
 * A figure of a summary that a study can chart.
 *
 * @param path where the summary holds it
 * @param factor from the summary's unit to the label's
 */
record Metric(String id, String label, String path, double factor) {
  static final Metric WAIT = new Metric("wait", "Mean wait (ms)", "wait_ms.mean", 1);

  static final List<Metric> ALL =
      List.of(
          WAIT,
          new Metric("loss", "Loss (%)", "loss", 100),
          new Metric("p99", "99th percentile of wait (ms)", "wait_ms.p99", 1),
          new Metric("positions", "Beam positions, M", "beam_positions.mean", 1),
          new Metric("undelivered", "Dropped or still queued (%)", "undelivered", 100),
          new Metric("latency", "Mean latency (ms)", "latency_ms.mean", 1),
          new Metric("throughput", "Throughput (Mbit/s)", "throughput_mbps", 1),
          new Metric("busiest", "Load of the busiest position (%)", "busiest_utilisation", 100),
          new Metric("stranded", "Users stranded, on average", "users.stranded", 1),
          new Metric("reassigned", "Users reassigned per second", "per_second.reassigned_users", 1),
          new Metric("fairness", "Fairness (Jain's index)", "fairness", 1));

  /** Whether it is written to {@code figures/} too. */
  boolean isMain() {
    return ALL.indexOf(this) < 4;
  }

  /** Whether it is a delay, of which an unstable system has no steady value. */
  boolean isDelay() {
    return path.contains("_ms.");
  }

  static boolean isUnstable(Document point) {
    return Boolean.FALSE.equals(point.get("summary.stable"));
  }

  /** Its value at a point of a study, or NaN. */
  double at(Document point) {
    return isDelay() && isUnstable(point) ? Double.NaN : factor * point.number("summary." + path);
  }

  /** The half-width of its 95 % interval, or NaN. */
  double halfWidthAt(Document point) {
    return path.endsWith("_ms.mean")
        ? point.number("summary." + path.replace(".mean", ".ci95"))
        : Double.NaN;
  }
}
