package org.beamhop.engine.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The levels of a replication, and their means over each {@link Interval}. */
public final class Timeline {
  /** How many intervals the measured time is cut into. */
  public static final int INTERVALS = 240;

  public final TimeIntegral inView = new TimeIntegral();
  public final TimeIntegral stranded = new TimeIntegral();

  private final TimeIntegral positions = new TimeIntegral();
  private final TimeIntegral satellites = new TimeIntegral();

  final List<Interval> intervals = new ArrayList<>();
  int fewestPositions = Integer.MAX_VALUE;
  int mostPositions;

  private final List<PacketStatistics> packets;
  private final Totals totals;
  private final List<RunningSums> marks = new ArrayList<>();
  private final Map<Total, TimeIntegral> levels =
      new EnumMap<>(
          Map.of(
              Total.USERS_IN_VIEW_NS,
              inView,
              Total.USERS_STRANDED_NS,
              stranded,
              Total.POSITIONS_NS,
              positions,
              Total.SATELLITES_NS,
              satellites));

  private record RunningSums(
      long timeNs,
      double inView,
      double stranded,
      double positions,
      double satellites,
      long offered,
      long delivered,
      long dropped,
      double waitSumNs,
      double latencySumNs,
      double replans) {}

  Timeline(List<PacketStatistics> packets, Totals totals) {
    this.packets = packets;
    this.totals = totals;
  }

  /** Notes that a satellite has gone from a plan of so many positions to one of so many. */
  public void planChanged(long nowNs, int before, int after) {
    satellites.add(nowNs, Math.min(after, 1) - Math.min(before, 1));
    positions.add(nowNs, after - before);
  }

  /** Notes the size of a plan that was in force during the measured time. */
  public void sawPlan(int count) {
    fewestPositions = Math.min(fewestPositions, count);
    mostPositions = Math.max(mostPositions, count);
  }

  /** Ends an interval and starts the next; the first call starts the measured time. */
  public void mark(long nowNs, long inPositions, long strandedBacklog) {
    long offered = 0;
    long delivered = 0;
    long dropped = 0;
    double waitSumNs = 0;
    double latencySumNs = 0;
    for (PacketStatistics satellite : packets) {
      offered += satellite.offered;
      delivered += satellite.delivered;
      dropped += satellite.dropped;
      waitSumNs += satellite.waitSumNs;
      latencySumNs += satellite.latencySumNs;
    }
    RunningSums to =
        new RunningSums(
            nowNs,
            inView.integral(nowNs),
            stranded.integral(nowNs),
            positions.integral(nowNs),
            satellites.integral(nowNs),
            offered,
            delivered,
            dropped,
            waitSumNs,
            latencySumNs,
            totals.get(Total.REPLANS));
    if (marks.isEmpty()) {
      levels.forEach((total, level) -> totals.add(total, -level.integral(nowNs)));
    } else {
      RunningSums from = last();
      double span = (double) (to.timeNs - from.timeNs);
      double active = to.satellites - from.satellites;
      intervals.add(
          new Interval(
              from.timeNs,
              to.timeNs,
              (to.inView - from.inView) / span,
              (to.stranded - from.stranded) / span,
              active > 0 ? (to.positions - from.positions) / active : 0,
              inPositions + strandedBacklog,
              strandedBacklog,
              to.offered - from.offered,
              to.delivered - from.delivered,
              to.dropped - from.dropped,
              to.waitSumNs - from.waitSumNs,
              to.latencySumNs - from.latencySumNs,
              (long) (to.replans - from.replans)));
    }
    marks.add(to);
  }

  /** Moves the integrals into the totals, at the end of the run. */
  void close() {
    levels.forEach((total, level) -> totals.add(total, level.integral(last().timeNs)));
  }

  private RunningSums last() {
    return marks.get(marks.size() - 1);
  }
}
