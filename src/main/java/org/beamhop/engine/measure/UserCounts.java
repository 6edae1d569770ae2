package org.beamhop.engine.measure;

/**
 * One user's packets in the measured time. Only {@link PacketStatistics} writes it. The user's
 * queue extends it, which saves every packet a hop through memory.
 */
public class UserCounts {
  public final int index;
  // Those that were offered and not delivered. A packet that is still fresh is in no count yet.
  long unsent;
  long unsentBits;

  long delivered;
  long dropped;
  long deliveredBits;
  double waitSumNs;
  double latencySumNs;

  // Packets that were queued and never sent, and how long they had waited.
  long abandoned;
  double abandonedWaitSumNs;

  public UserCounts(int index) {
    this.index = index;
  }

  public long offered() {
    return delivered + unsent;
  }

  public long delivered() {
    return delivered;
  }

  public long dropped() {
    return dropped;
  }

  /** NaN if nothing was delivered. */
  public double meanWaitNs() {
    return waitSumNs / delivered;
  }

  /** NaN if nothing was delivered. */
  public double meanLatencyNs() {
    return latencySumNs / delivered;
  }

  long offeredBits() {
    return deliveredBits + unsentBits;
  }

  public long deliveredBits() {
    return deliveredBits;
  }

  /** The waits of the packets that have left the queue, whether they were sent or not. */
  public double endedWaitsNs() {
    return waitSumNs + abandonedWaitSumNs;
  }

  /**
   * The wait that fairness compares; NaN if no packet was queued. Where over a tenth of the packets
   * have not been sent, those that have would flatter it, so the others count too.
   *
   * @param queued the packets that are still queued
   * @param queuedWaitsNs how long they have waited in all
   */
  public double waitForFairnessNs(long queued, long queuedWaitsNs) {
    long queuedEver = delivered + abandoned + queued;
    return queuedEver - delivered > 0.1 * queuedEver
        ? (endedWaitsNs() + queuedWaitsNs) / queuedEver
        : meanWaitNs();
  }
}
