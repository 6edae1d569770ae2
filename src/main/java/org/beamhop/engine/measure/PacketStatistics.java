package org.beamhop.engine.measure;

/**
 * Counts one satellite's packets and their delays, in fixed memory. Only arrivals after the warm-up
 * count.
 *
 * <p>{@link #offered}, {@link #held}, {@link #delivered} and {@link #lost} take any packet. The hot
 * path takes measured, untraced packets through their fast twins, which leave the sums over a run
 * of packets to the caller's registers.
 */
public final class PacketStatistics {

  long offered;
  long delivered;
  long dropped;
  double waitSumNs;
  double latencySumNs;
  long longestWaitNs;
  long longestLatencyNs;

  private final Totals fates = new Totals();
  private final long warmupNs;

  private final SimulationListener listener;
  private final boolean tracing;
  private double propagationSumNs;
  private DelayCounts delays;

  PacketStatistics(long warmupNs, SimulationListener listener, DelayCounts histograms) {
    delays = histograms;
    this.warmupNs = warmupNs;
    this.listener = listener;
    this.tracing = listener.wantsPackets();
  }

  /** Counts delays in another thread's histograms from now on. */
  public void recordInto(DelayCounts histograms) {
    delays = histograms;
  }

  /** Records an arrival. */
  public void offered(long arrivalNs) {
    offered += arrivalNs >= warmupNs ? 1 : 0;
  }

  /**
   * Enters a packet in its user's counts. That must come before {@link #delivered} or {@link
   * #lost}.
   */
  public void held(UserCounts user, long arrivalNs, int bits) {
    if (arrivalNs >= warmupNs) {
      user.unsent++;
      user.unsentBits += bits;
    }
  }

  /** Records so many measured arrivals. */
  public void addOffers(int packets) {
    offered += packets;
  }

  /** Records a packet that has reached its user. */
  public void delivered(
      UserCounts user, long arrivalNs, int bits, long waitNs, long latencyNs, long propagationNs) {
    if (tracing) {
      listener.packet(user.index, arrivalNs, bits, Fate.DELIVERED, waitNs, latencyNs);
    }
    if (arrivalNs >= warmupNs) {
      user.unsent--;
      user.unsentBits -= bits;
      addDelivery(user, bits, (double) waitNs, (double) latencyNs);
      addDeliveries(1, (double) waitNs, (double) latencyNs, (double) propagationNs);
      addLongest(waitNs, latencyNs);
    }
  }

  /** Whether every packet must go through {@link #delivered}. */
  public boolean isTracing() {
    return tracing;
  }

  /**
   * The part of the delivery of a packet that was never held which cannot be summed; {@link
   * #addDeliveries} and {@link #addLongest} must follow.
   */
  public void addDelivery(UserCounts user, int bits, double waitNs, double latencyNs) {
    user.deliveredBits += bits;
    user.delivered++;
    user.waitSumNs += waitNs;
    user.latencySumNs += latencyNs;
    delays.record(waitNs, latencyNs);
  }

  /** The sums over so many calls of {@link #addDelivery}. */
  public void addDeliveries(
      int packets, double waitsNs, double latenciesNs, double propagationsNs) {
    delivered += packets;
    waitSumNs += waitsNs;
    latencySumNs += latenciesNs;
    propagationSumNs += propagationsNs;
  }

  /** The longest delays among those calls. */
  public void addLongest(long waitNs, long latencyNs) {
    longestWaitNs = Math.max(longestWaitNs, waitNs);
    longestLatencyNs = Math.max(longestLatencyNs, latencyNs);
  }

  /** Records a packet that has met another fate at a time. */
  public void lost(UserCounts user, long arrivalNs, int bits, Fate fate, long nowNs) {
    if (tracing) {
      listener.packet(user.index, arrivalNs, bits, fate, 0, 0);
    }
    if (arrivalNs >= warmupNs) {
      fates.add(fate.total, 1);
      if (fate != Fate.OVERFLOW) {
        user.abandoned++;
        user.abandonedWaitSumNs += (double) (nowNs - arrivalNs);
      }
      if (fate != Fate.QUEUED_AT_END) {
        dropped++;
        user.dropped++;
      }
    }
  }

  /** Adds its counts to the totals, at the end of the run. */
  void addTo(Totals totals) {
    totals.addAll(fates);
    totals.add(Total.OFFERED, (double) offered);
    totals.add(Total.DELIVERED, (double) delivered);
    totals.add(Total.WAIT_NS, waitSumNs);
    totals.add(Total.LATENCY_NS, latencySumNs);
    totals.add(Total.PROPAGATION_NS, propagationSumNs);
  }
}
