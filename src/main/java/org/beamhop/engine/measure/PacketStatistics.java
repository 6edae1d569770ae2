package org.beamhop.engine.measure;

import java.util.List;
import java.util.function.LongSupplier;

/**
 * Counts packets and their delays in fixed memory. Only arrivals after the warm-up count.
 *
 * <p>{@link #offered}, {@link #delivered} and {@link #lost} take any packet. The hot path takes
 * measured, untraced packets through their fast twins, which leave the sums over a run of packets
 * to the caller's registers.
 */
public final class PacketStatistics {
  final DelayCounts waits = new DelayCounts();
  final DelayCounts latencies = new DelayCounts();
  long offered;
  long delivered;
  long dropped;
  double waitSumNs;
  double latencySumNs;
  long longestWaitNs;
  long longestLatencyNs;

  private final Totals totals;
  private final long warmupNs;
  private final LongSupplier clock;
  private final SimulationListener listener;
  private final boolean tracing;
  private double propagationSumNs;

  PacketStatistics(Totals totals, long warmupNs, LongSupplier clock, SimulationListener listener) {
    this.clock = clock;
    this.totals = totals;
    this.warmupNs = warmupNs;
    this.listener = listener;
    this.tracing = listener.wantsPackets();
  }

  /** Records an arrival. */
  public void offered(UserCounts user, long arrivalNs, int bits) {
    if (arrivalNs >= warmupNs) {
      addOffer(user, bits);
      addOffers(1);
    }
  }

  /** The user's part of a measured arrival; {@link #addOffers} must follow. */
  public void addOffer(UserCounts user, int bits) {
    user.offeredBits += bits;
    user.offered++;
  }

  /** The sum over so many calls of {@link #addOffer}. */
  public void addOffers(int packets) {
    offered += packets;
  }

  /** Records a packet that has reached its user. */
  public void delivered(
      UserCounts user, long arrivalNs, int bits, long waitNs, long latencyNs, long propagationNs) {
    if (tracing) {
      listener.packet(user.user, arrivalNs, bits, Fate.DELIVERED, waitNs, latencyNs);
    }
    if (arrivalNs >= warmupNs) {
      addDelivery(user, bits, waitNs, latencyNs);
      addDeliveries(1, waitNs, latencyNs, propagationNs);
      addLongest(waitNs, latencyNs);
    }
  }

  /** Whether packets from that arrival on may be recorded by {@link #addDelivery}. */
  public boolean takesInBulk(long arrivalNs) {
    return !tracing && arrivalNs >= warmupNs;
  }

  /**
   * The part of a delivery that cannot be summed; {@link #addDeliveries} and {@link #addLongest}
   * must follow.
   */
  public void addDelivery(UserCounts user, int bits, long waitNs, long latencyNs) {
    user.deliveredBits += bits;
    user.delivered++;
    user.waitSumNs += (double) waitNs;
    user.latencySumNs += (double) latencyNs;
    waits.record(waitNs);
    latencies.record(latencyNs);
  }

  /** The sums over so many calls of {@link #addDelivery}. */
  public void addDeliveries(int packets, long waitsNs, long latenciesNs, long propagationsNs) {
    delivered += packets;
    waitSumNs += (double) waitsNs;
    latencySumNs += (double) latenciesNs;
    propagationSumNs += (double) propagationsNs;
  }

  /** The longest delays among those calls. */
  public void addLongest(long waitNs, long latencyNs) {
    longestWaitNs = Math.max(longestWaitNs, waitNs);
    longestLatencyNs = Math.max(longestLatencyNs, latencyNs);
  }

  /** Records a packet that was not delivered. */
  public void lost(UserCounts user, long arrivalNs, int bits, Fate fate) {
    if (tracing) {
      listener.packet(user.user, arrivalNs, bits, fate, 0, 0);
    }
    if (arrivalNs >= warmupNs) {
      totals.add(fate.total, 1);
      if (fate == Fate.OVERFLOW) {
        user.overflowed++;
      } else {
        user.abandonedWaitSumNs += (double) (clock.getAsLong() - arrivalNs);
      }
      if (fate != Fate.QUEUED_AT_END) {
        dropped++;
        user.dropped++;
      }
    }
  }

  /** Records bits that a beam sent in the slot that began at a time. */
  public void sent(BeamStatistics satellite, long slotStartNs, long bits, double airtimeNs) {
    if (slotStartNs >= warmupNs) {
      satellite.sent(airtimeNs);
      totals.add(Total.SENT_BITS, (double) bits);
      totals.add(Total.AIRTIME_NS, airtimeNs);
    }
  }

  /** Moves the packet counts into the totals, at the end of the run. */
  void close(List<UserCounts> users) {
    totals.add(Total.OFFERED, (double) offered);
    totals.add(Total.DELIVERED, (double) delivered);
    totals.add(
        Total.OFFERED_BITS, users.stream().mapToDouble(user -> (double) user.offeredBits).sum());
    totals.add(
        Total.DELIVERED_BITS,
        users.stream().mapToDouble(user -> (double) user.deliveredBits).sum());
    totals.add(Total.WAIT_NS, waitSumNs);
    totals.add(Total.LATENCY_NS, latencySumNs);
    totals.add(Total.PROPAGATION_NS, propagationSumNs);
    JainIndex fairness = new JainIndex();
    users.forEach(user -> fairness.add(user.waitForFairnessNs(0)));
    totals.add(Total.FAIRNESS, fairness.value());
  }
}
