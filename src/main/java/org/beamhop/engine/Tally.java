package org.beamhop.engine;

import java.util.List;

/** Counts packets and their delays in fixed memory. Only arrivals after the warm-up count. */
final class Tally {
  final DelayCounts waits = new DelayCounts();
  final DelayCounts latencies = new DelayCounts();
  final Totals totals = new Totals();
  long offered;
  long delivered;
  long dropped;
  double waitSumNs;
  double latencySumNs;
  long longestWaitNs;
  long longestLatencyNs;
  long longestDwellNs;
  long longestRevisitNs;

  private final long warmupNs;
  private final Observer observer;
  private final boolean tracing;
  private double propagationSumNs;

  Tally(long warmupNs, Observer observer) {
    this.warmupNs = warmupNs;
    this.observer = observer;
    this.tracing = observer.wantsPackets();
  }

  /** Adds to a total, if the warm-up is over at the given time. */
  void add(long nowNs, Total total, double amount) {
    if (nowNs >= warmupNs) {
      totals.add(total, amount);
    }
  }

  void offer(User user, long arrivalNs) {
    if (arrivalNs >= warmupNs) {
      offered++;
      user.offered++;
    }
  }

  /**
   * Records a packet whose last bit left at {@code sentNs}, in the slot that began at {@code
   * slotNs}.
   */
  void deliver(User user, long arrivalNs, int bits, long slotNs, long sentNs) {
    // A terminal releases packets in order, even if a handover has just shortened the path.
    long receptionNs = Math.max(sentNs + user.propagationNs, user.lastReceptionNs);
    user.lastReceptionNs = receptionNs;
    long waitNs = Math.max(0, slotNs - arrivalNs);
    long latencyNs = receptionNs - arrivalNs;
    if (tracing) {
      observer.packet(user.index, arrivalNs, bits, Fate.DELIVERED, waitNs, latencyNs);
    }
    if (arrivalNs >= warmupNs) {
      user.delivered++;
      user.waitSumNs += (double) waitNs;
      user.latencySumNs += (double) latencyNs;
      delivered++;
      waitSumNs += (double) waitNs;
      latencySumNs += (double) latencyNs;
      propagationSumNs += (double) user.propagationNs;
      longestWaitNs = Math.max(longestWaitNs, waitNs);
      longestLatencyNs = Math.max(longestLatencyNs, latencyNs);
      waits.record(waitNs);
      latencies.record(latencyNs);
    }
  }

  /** Whether packets from that arrival on may go through {@link #deliverWhole}. */
  boolean takesInBulk(long arrivalNs) {
    return !tracing && arrivalNs >= warmupNs;
  }

  /**
   * The fast twin of {@link #deliver}: sends the fresh packets that fit whole into the burst, and
   * keeps the sums in registers meanwhile. Even the longest delays cannot overflow them.
   */
  void deliverWhole(FreshPackets fresh, User[] users, Burst burst) {
    long used = burst.usedBits;
    long longest = longestLatencyNs;
    long waitSum = 0;
    long latencySum = 0;
    long propagationSum = 0;
    int next = fresh.head;
    for (; next < fresh.tail && used + fresh.bits(next) <= burst.slotBits; next++) {
      User user = users[fresh.owner(next)];
      used += fresh.bits(next);
      long arrivalNs = fresh.arrivalNs(next);
      long receptionNs = Math.max(burst.sentNs(used) + user.propagationNs, user.lastReceptionNs);
      long waitNs = Math.max(0, burst.slotStartNs - arrivalNs);
      long latencyNs = receptionNs - arrivalNs;
      user.queued--;
      user.lastReceptionNs = receptionNs;
      user.delivered++;
      user.waitSumNs += (double) waitNs;
      user.latencySumNs += (double) latencyNs;
      waitSum += waitNs;
      latencySum += latencyNs;
      propagationSum += user.propagationNs;
      longest = Math.max(longest, latencyNs);
      waits.record(waitNs);
      latencies.record(latencyNs);
    }
    if (next > fresh.head) {
      longestWaitNs = Math.max(longestWaitNs, burst.slotStartNs - fresh.arrivalNs(fresh.head));
    }
    longestLatencyNs = longest;
    waitSumNs += (double) waitSum;
    latencySumNs += (double) latencySum;
    propagationSumNs += (double) propagationSum;
    delivered += next - fresh.head;
    burst.usedBits = used;
    fresh.dropBefore(next);
  }

  /** Records a packet that was not delivered. */
  void lose(User user, long arrivalNs, int bits, Fate fate) {
    if (tracing) {
      observer.packet(user.index, arrivalNs, bits, fate, 0, 0);
    }
    if (arrivalNs >= warmupNs) {
      totals.add(fate.total, 1);
      if (fate != Fate.QUEUED_AT_END) {
        dropped++;
        user.dropped++;
      }
    }
  }

  /** Moves the packet counts into the totals, at the end of the run. */
  void close(List<User> users) {
    totals.add(Total.OFFERED, (double) offered);
    totals.add(Total.DELIVERED, (double) delivered);
    totals.add(Total.WAIT_NS, waitSumNs);
    totals.add(Total.LATENCY_NS, latencySumNs);
    totals.add(Total.PROPAGATION_NS, propagationSumNs);
    double sum = 0;
    double squares = 0;
    int served = 0;
    for (User user : users) {

      if (user.delivered > 0) {
        double mean = user.waitSumNs / user.delivered;
        sum += mean;
        squares += mean * mean;
        served++;
      }
    }
    totals.add(Total.FAIRNESS, squares > 0 ? sum * sum / (served * squares) : 1);
  }
}
