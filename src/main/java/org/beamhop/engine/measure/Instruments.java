package org.beamhop.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that measures one replication, or listens to it. */
public final class Instruments {
  /** By satellite. */
  public final List<PacketStatistics> packets;

  public final Timeline timeline;
  public final SimulationListener listener;
  public final ServiceListener service;

  public final SinrCounts sinr = new SinrCounts();

  private final List<CellStatistics> cells;
  private final Totals totals = new Totals();
  private final List<BeamStatistics> beams;
  private final List<DelayCounts> histograms = new ArrayList<>();
  private final long warmupNs;

  public Instruments(
      long warmupNs,
      int satelliteCount,
      int cellCount,
      SimulationListener listener,
      ServiceListener service) {
    this.warmupNs = warmupNs;
    cells = Stream.generate(() -> new CellStatistics(warmupNs)).limit(cellCount).toList();
    this.listener = listener;
    this.service = service;
    DelayCounts first = newHistograms();
    packets =
        Stream.generate(() -> new PacketStatistics(warmupNs, listener, first))
            .limit(satelliteCount)
            .toList();
    beams = Stream.generate(() -> new BeamStatistics(warmupNs)).limit(satelliteCount).toList();
    timeline = new Timeline(satelliteCount, totals);
  }

  /** Opens the histograms of one more thread. */
  public DelayCounts newHistograms() {
    DelayCounts more = new DelayCounts();
    histograms.add(more);
    return more;
  }

  /** By satellite. */
  public List<BeamStatistics> satellites() {
    return beams;
  }

  /** By cell; empty without cells. */
  public List<CellStatistics> cells() {
    return cells;
  }

  /** Whether the warm-up is over at a time. */
  public boolean measuring(long nowNs) {
    return nowNs >= warmupNs;
  }

  /** Adds to a total, if the warm-up is over. */
  public void count(long nowNs, Total total, double amount) {
    if (measuring(nowNs)) {
      totals.add(total, amount);
    }
  }

  /** How much of the time between two instants was measured time. */
  public long measuredBetween(long fromNs, long untilNs) {
    return Math.max(0, untilNs - Math.max(fromNs, warmupNs));
  }

  /** Gathers everything, at the end of the run. */
  public Measured close(List<UserCounts> users) {
    List<Interval> intervals = timeline.close();
    packets.forEach(satellite -> satellite.addTo(totals));
    JainIndex fairness = new JainIndex();
    for (UserCounts user : users) {
      totals.add(Total.OFFERED_BITS, (double) user.offeredBits());
      totals.add(Total.DELIVERED_BITS, (double) user.deliveredBits);
      fairness.add(user.waitForFairnessNs(0, 0));
    }
    totals.add(Total.FAIRNESS, fairness.value());
    DelayCounts all = histograms.get(0);
    for (DelayCounts other : histograms.subList(1, histograms.size())) {
      all.addAll(other);
    }
    beams.forEach(satellite -> satellite.addTo(totals));
    Extremes extremes =
        new Extremes(
            packets.stream().mapToLong(satellite -> satellite.longestWaitNs).max().orElse(0),
            packets.stream().mapToLong(satellite -> satellite.longestLatencyNs).max().orElse(0),
            beams.stream().mapToLong(satellite -> satellite.longestDwellNs).max().orElse(0),
            beams.stream().mapToLong(satellite -> satellite.longestRevisitNs).max().orElse(0),
            timeline.fewestPositions,
            timeline.mostPositions);
    return new Measured(totals, all.waits(), all.latencies(), sinr, extremes, intervals);
  }
}
