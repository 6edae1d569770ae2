package org.beamhop.engine;

import java.util.ArrayList;
import java.util.List;

/** The levels of a replication, and their means over each {@link Interval}. */
final class Timeline {
  /** How many intervals the measured time is cut into. */
  static final int INTERVALS = 240;

  final Level inView = new Level();
  final Level stranded = new Level();
  final Level inOutage = new Level();
  final Level positions = new Level();
  final Level satellites = new Level();

  /** The packets/s of all covered users. */
  final Level offeredRate = new Level();

  /** The packets/s of the users in working positions, and the same weighted by f(M). */
  final Level servedRate = new Level();

  final Level servedRateTimesPaper = new Level();

  final List<Interval> intervals = new ArrayList<>();
  int fewestPositions = Integer.MAX_VALUE;
  int mostPositions;

  private final Tally tally;
  private final List<Reading> readings = new ArrayList<>();

  private record Reading(
      long timeNs,
      double inView,
      double stranded,
      double inOutage,
      double positions,
      double satellites,
      double offeredRate,
      double servedRate,
      double paper,
      long offered,
      long delivered,
      long dropped,
      double waitSumNs,
      double latencySumNs,
      double replans) {}

  Timeline(Tally tally) {
    this.tally = tally;
  }

  /** Notes the size of a plan that was in force during the measured time. */
  void sawPlan(int count) {
    fewestPositions = Math.min(fewestPositions, count);
    mostPositions = Math.max(mostPositions, count);
  }

  /** Ends an interval and starts the next; the first call starts the measured time. */
  void mark(long nowNs, long inPositions, long strandedBacklog) {
    Reading to =
        new Reading(
            nowNs,
            inView.integral(nowNs),
            stranded.integral(nowNs),
            inOutage.integral(nowNs),
            positions.integral(nowNs),
            satellites.integral(nowNs),
            offeredRate.integral(nowNs),
            servedRate.integral(nowNs),
            servedRateTimesPaper.integral(nowNs),
            tally.offered,
            tally.delivered,
            tally.dropped,
            tally.waitSumNs,
            tally.latencySumNs,
            tally.totals.get(Total.REPLANS));
    if (!readings.isEmpty()) {
      Reading from = last();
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
              paperNs(from, to),
              (long) (to.replans - from.replans)));
    }
    readings.add(to);
  }

  /** f(M) over the measured time, weighted by traffic; NaN if no position had any. */
  double paperNs() {
    return paperNs(readings.get(0), last());
  }

  /** The packets that the covered users' rates add up to over the measured time. */
  double expectedPackets() {
    return (last().offeredRate - readings.get(0).offeredRate) * 1e-9;
  }

  /** Moves the integrals into the totals, at the end of the run. */
  void close() {
    Reading from = readings.get(0);
    Reading to = last();
    tally.totals.add(Total.USERS_IN_VIEW_NS, to.inView - from.inView);
    tally.totals.add(Total.USERS_STRANDED_NS, to.stranded - from.stranded);
    tally.totals.add(Total.USERS_IN_OUTAGE_NS, to.inOutage - from.inOutage);
    tally.totals.add(Total.POSITIONS_NS, to.positions - from.positions);
    tally.totals.add(Total.SATELLITES_NS, to.satellites - from.satellites);
  }

  private Reading last() {
    return readings.get(readings.size() - 1);
  }

  private static double paperNs(Reading from, Reading to) {
    // Rates that were added and taken away again leave rounding dust, which is not traffic.
    double served = to.servedRate - from.servedRate;
    return served > 1e-8 * (to.timeNs - from.timeNs)
        ? (to.paper - from.paper) / served
        : Double.NaN;
  }
}
