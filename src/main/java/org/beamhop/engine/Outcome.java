package org.beamhop.engine;

import java.io.Serializable;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.beamhop.analytic.Prediction;

/** What one replication measured and predicted. It is small, whatever the size of the run. */
public record Outcome(
    Totals totals,
    Histogram waits,
    Histogram latencies,
    Extremes extremes,
    List<Interval> intervals,
    Prediction prediction)
    implements Serializable {

  /** The figures that pool by taking the least or the greatest. */
  public record Extremes(
      long longestWaitNs,
      long longestLatencyNs,
      long longestDwellNs,
      long longestRevisitNs,
      int fewestPositions,
      int mostPositions)
      implements Serializable {
    /** The extremes of two replications together. */
    public Extremes with(Extremes other) {
      return new Extremes(
          Math.max(longestWaitNs, other.longestWaitNs),
          Math.max(longestLatencyNs, other.longestLatencyNs),
          Math.max(longestDwellNs, other.longestDwellNs),
          Math.max(longestRevisitNs, other.longestRevisitNs),
          Math.min(fewestPositions, other.fewestPositions),
          Math.max(mostPositions, other.mostPositions));
    }
  }
}
