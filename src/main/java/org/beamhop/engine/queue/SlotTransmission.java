package org.beamhop.engine.queue;

import java.util.Objects;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.jspecify.annotations.Nullable;

/** One beam in one slot: it sends packets until its time is used, and works out their delays. */
final class SlotTransmission {
  private final Rules rules;
  private final UserQueue[] users;
  private final PacketStatistics statistics;
  private final boolean perUser;
  private final long guardNs;
  private long slotStartNs;
  private double sendStartNs;
  private double capacity = Double.NaN;
  private double nsPerBit;
  private long slotBits;

  /** The time used, in bits at the beam's rate. A bit for a slower user takes more than one. */
  private long usedBits;

  private long sentBits;
  private @Nullable BeamStatistics satellite;

  SlotTransmission(Rules rules, UserQueue[] users, PacketStatistics statistics) {
    this.rules = rules;
    this.users = users;
    this.statistics = statistics;
    perUser = rules.link().perUser();
    guardNs = rules.payload().guardNs();
  }

  void start(long nowNs, double bitsPerSecond, BeamStatistics owner) {
    satellite = owner;
    sentBits = 0;
    slotStartNs = nowNs;
    sendStartNs = (double) (nowNs + guardNs);
    if (bitsPerSecond != capacity) {
      capacity = bitsPerSecond;
      nsPerBit = 1e9 / capacity;
      slotBits = rules.slotBits(capacity);
    }
    usedBits = 0;
  }

  long usedBits() {
    return usedBits;
  }

  long sentBits() {
    return sentBits;
  }

  boolean hasRoom() {
    return usedBits < slotBits;
  }

  /** Counts the time until an instant as used, if the beam had nothing to send in it. */
  void idleUntil(long timeNs) {
    usedBits = Math.max(usedBits, (long) Math.ceil((timeNs - sendStartNs) / nsPerBit));
  }

  /**
   * Sends as much of a user's oldest packet as fits, and returns whether that was the last of it.
   */
  boolean send(UserQueue user, long arrivalNs, int bits) {
    double cost = user.ownRate > 0 ? capacity / user.ownRate : 1;
    int sent = (int) Math.min(bits - user.headBitsSent, (long) ((slotBits - usedBits) / cost));
    user.headBitsSent += sent;
    sentBits += sent;
    usedBits =
        user.headBitsSent < bits
            ? slotBits
            : Math.min(slotBits, usedBits + (long) Math.ceil(sent * cost));
    if (user.headBitsSent < bits) {
      return false;
    }
    long latencyNs = (long) user.receive(sentNs((double) usedBits)) - arrivalNs;
    statistics.delivered(
        user, arrivalNs, bits, waitNs(arrivalNs), latencyNs, (long) user.propagationNs);
    return true;
  }

  /** The fast twin of {@link #send}: takes off the fresh packets that fit whole. */
  void sendWhole(FreshPackets fresh) {
    long oldestNs = fresh.arrivalNs(fresh.head);
    // Only under exhaustive service does a packet arrive after the slot's start, and then alone.
    if (perUser || oldestNs > slotStartNs || statistics.isTracing()) {
      return;
    }
    if (oldestNs < rules.warmupNs()) {
      sendUncounted(fresh);
    } else {
      sendCounted(fresh, oldestNs);
    }
  }

  private void sendUncounted(FreshPackets fresh) {
    int next = fresh.head;
    for (;
        next < fresh.tail
            && fresh.arrivalNs(next) < rules.warmupNs()
            && usedBits + fresh.bits(next) <= slotBits;
        next++) {
      usedBits += fresh.bits(next);
      sentBits += fresh.bits(next);
      users[fresh.owner(next)].receive(sentNs((double) usedBits));
    }
    fresh.dropBefore(next);
  }

  /**
   * It works in doubles, for which the processor has registers to spare, and keeps its sums there.
   */
  private void sendCounted(FreshPackets fresh, long oldestNs) {
    double startNs = (double) slotStartNs;
    double room = (double) slotBits;
    double used = (double) usedBits;
    double longestLatency = 0;
    double waitSum = 0;
    double latencySum = 0;
    double propagationSum = 0;
    int next = fresh.head;
    for (int tail = fresh.tail; next < tail; next++) {
      int bits = fresh.bits(next);
      if (used + bits > room) {
        break;
      }
      used += bits;
      UserQueue user = users[fresh.owner(next)];
      double arrivalNs = (double) fresh.arrivalNs(next);
      double waitNs = startNs - arrivalNs;
      double latencyNs = user.receive(sentNs(used)) - arrivalNs;
      statistics.addDelivery(user, bits, waitNs, latencyNs);
      waitSum += waitNs;
      latencySum += latencyNs;
      propagationSum += user.propagationNs;
      longestLatency = latencyNs > longestLatency ? latencyNs : longestLatency;
    }
    if (next > fresh.head) {
      statistics.addDeliveries(next - fresh.head, waitSum, latencySum, propagationSum);
      statistics.addLongest(slotStartNs - oldestNs, (long) longestLatency);
      sentBits += (long) used - usedBits;
      usedBits = (long) used;
      fresh.dropBefore(next);
    }
  }

  /**
   * Records what has been sent since {@link #usedBits} and {@link #sentBits} had earlier values.
   */
  void recordSince(long usedBefore, long sentBefore) {
    if (usedBits > usedBefore) {
      Objects.requireNonNull(satellite)
          .sent(slotStartNs, sentBits - sentBefore, (usedBits - usedBefore) * nsPerBit);
    }
  }

  private long waitNs(long arrivalNs) {
    return Math.max(0, slotStartNs - arrivalNs);
  }

  /** When so many bits of the slot have been sent. */
  private double sentNs(double bits) {
    return sendStartNs + Math.floor(bits * nsPerBit);
  }
}
