package org.beamhop.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamhop.engine.spec.RunSpan;

/** The levels of a replication, and their means over each {@link Interval}. */
public final class Timeline {
  /**
   * How many intervals the measured time is cut into. The marks at their ends count from 0 to this.
   */
  public static final int INTERVALS = 240;

  public final TimeIntegral inView = new TimeIntegral();
  public final TimeIntegral stranded = new TimeIntegral();
  int fewestPositions = Integer.MAX_VALUE;
  int mostPositions;

  private final TimeIntegral positions = new TimeIntegral();
  private final TimeIntegral satellites = new TimeIntegral();
  private final Totals totals;
  private final List<Levels> marks = new ArrayList<>();
  private final SatelliteSums packets;

  /** The integrals of the levels, and the re-plans, until a mark. */
  private record Levels(
      long timeNs,
      double inView,
      double stranded,
      double positions,
      double satellites,
      double replans) {}

  /** The packets until a mark, and those that are queued at it. */
  private record PacketSums(
      long offered,
      long delivered,
      long dropped,
      double waitNs,
      double latencyNs,
      long served,
      long unserved) {
    static final int SIZE = 7;

    PacketSums(double[] sums) {
      this(
          (long) sums[0],
          (long) sums[1],
          (long) sums[2],
          sums[3],
          sums[4],
          (long) sums[5],
          (long) sums[6]);
    }
  }

  Timeline(int satelliteCount, Totals totals) {
    this.totals = totals;
    packets = new SatelliteSums(satelliteCount, PacketSums.SIZE);
  }

  /** The time of a mark. The first starts the measured time, and the last ends it. */
  public static long markNs(RunSpan span, int mark) {
    return span.warmupNs() + span.durationNs() * mark / INTERVALS;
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

  /** Reads the levels at the next mark. */
  public void mark(long nowNs) {
    marks.add(
        new Levels(
            nowNs,
            inView.integral(nowNs),
            stranded.integral(nowNs),
            positions.integral(nowNs),
            satellites.integral(nowNs),
            totals.get(Total.REPLANS)));
  }

  /** Takes one satellite's counts at a mark, and its backlogs in positions and outside them. */
  public void markSatellite(
      int satellite, int mark, PacketStatistics counts, long served, long unserved) {
    packets.add(
        satellite,
        mark,
        (double) counts.offered,
        (double) counts.delivered,
        (double) counts.dropped,
        counts.waitSumNs,
        counts.latencySumNs,
        (double) served,
        (double) unserved);
  }

  /** Moves the integrals into the totals, at the end of the run, and returns the intervals. */
  List<Interval> close() {
    Levels first = marks.get(0);
    Levels last = marks.get(INTERVALS);
    totals.add(Total.USERS_IN_VIEW_NS, last.inView - first.inView);
    totals.add(Total.USERS_STRANDED_NS, last.stranded - first.stranded);
    totals.add(Total.POSITIONS_NS, last.positions - first.positions);
    totals.add(Total.SATELLITES_NS, last.satellites - first.satellites);
    return IntStream.range(0, INTERVALS).mapToObj(this::intervalAfter).toList();
  }

  private Interval intervalAfter(int mark) {
    Levels from = marks.get(mark);
    Levels to = marks.get(mark + 1);
    PacketSums before = new PacketSums(packets.at(mark));
    PacketSums after = new PacketSums(packets.at(mark + 1));
    double span = (double) (to.timeNs - from.timeNs);
    double active = to.satellites - from.satellites;
    return new Interval(
        from.timeNs,
        to.timeNs,
        (to.inView - from.inView) / span,
        (to.stranded - from.stranded) / span,
        active > 0 ? (to.positions - from.positions) / active : 0,
        after.served + after.unserved,
        after.unserved,
        after.offered - before.offered,
        after.delivered - before.delivered,
        after.dropped - before.dropped,
        after.waitNs - before.waitNs,
        after.latencyNs - before.latencyNs,
        (long) (to.replans - from.replans));
  }
}
