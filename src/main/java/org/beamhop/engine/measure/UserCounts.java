package org.beamhop.engine.measure;

/** One user's packets in the measured time. Only {@link PacketStatistics} writes it. */
public final class UserCounts {
  final int user;
  long offered;
  long delivered;
  long dropped;
  long offeredBits;
  long deliveredBits;
  double waitSumNs;
  double latencySumNs;

  long overflowed;

  /** How long the packets that were queued and never sent had waited. */
  double abandonedWaitSumNs;

  public UserCounts(int user) {
    this.user = user;
  }

  public long offered() {
    return offered;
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
   * @param queuedWaitsNs how long the packets that are still queued have waited in all
   */
  public double waitForFairnessNs(long queuedWaitsNs) {
    long queuedEver = offered - overflowed;
    return queuedEver - delivered > 0.1 * queuedEver
        ? (endedWaitsNs() + queuedWaitsNs) / queuedEver
        : meanWaitNs();
  }
}
