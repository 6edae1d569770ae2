package org.beamhop.engine.queue;

import java.util.function.Consumer;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.PacketLabel;

/**
 * The packets of one position's members, oldest first.
 *
 * <p>Most pass through the {@link FreshPackets}, which is the fast path. When a member with packets
 * comes or goes, those spill into the {@link CarriedPackets}, so that every carried packet is older
 * than every fresh one, and no packet spills more than once.
 */
final class PositionQueue extends FreshPackets implements Queues.GroupQueue {
  /** A longer backlog spills, so that the pool alone has to be held within memory. */
  private static final int MOST_FRESH = 4096;

  private final Rules rules;
  private final UserQueue[] users;
  private final PacketStatistics statistics;
  private final CarriedPackets carried;
  private final Consumer<PositionQueue> onClose;
  private final SlotTransmission beam;
  private final boolean exhaustive;

  /** Until when an arrival may still catch the last slot that lit this queue. */
  private long openUntilNs;

  /** Below this tail there is room in the array, and no member can be at their limit. */
  private int safeTail;

  PositionQueue(
      Rules rules,
      UserQueue[] users,
      PacketPool pool,
      PacketStatistics statistics,
      Consumer<PositionQueue> onClose) {
    this.rules = rules;
    this.users = users;
    this.statistics = statistics;
    this.onClose = onClose;
    exhaustive = rules.scheduling().exhaustive();
    this.beam = new SlotTransmission(rules, users, statistics);
    this.carried = new CarriedPackets(this, users, pool);
  }

  @Override
  public long packets() {
    return carried.count() + freshCount();
  }

  @Override
  public long oldestNs() {
    return carried.count() > 0 ? carried.arrivalNs(carried.oldest()) : arrivalNs(head);
  }

  /** Whether {@link #add} would do no more than append to the fresh packets. */
  boolean simplyAppends(long arrivalNs) {
    return tail < safeTail && arrivalNs >= openUntilNs;
  }

  void add(UserQueue user, long arrivalNs, long label) {
    if (tail >= safeTail && !makeRoomFor(user)) {
      int bits = PacketLabel.bits(label);
      statistics.held(user, arrivalNs, bits);
      statistics.lost(user, arrivalNs, bits, Fate.OVERFLOW, arrivalNs);
      return;
    }
    append(arrivalNs, label);
    if (arrivalNs < openUntilNs && packets() == 1) {
      beam.idleUntil(arrivalNs);
      fillSlot();
    }
  }

  @Override
  public long send(long nowNs, double capacity, BeamStatistics satellite) {
    if (exhaustive) {
      openUntilNs = nowNs + rules.slotNs();
    } else if (packets() == 0) {
      return 0;
    }
    beam.start(nowNs, capacity, satellite);
    fillSlot();
    return beam.sentBits();
  }

  private void fillSlot() {
    long usedBefore = beam.usedBits();
    long sentBefore = beam.sentBits();
    if (carried.count() > 0) {
      sendCarried();
    }
    if (freshCount() > 0 && beam.hasRoom()) {
      beam.sendWhole(this);
      sendRest();
    }
    beam.recordSince(usedBefore, sentBefore);
  }

  /** Sends fresh packets by way of the carried ones, which can be traced and can span visits. */
  private void sendRest() {
    while (freshCount() > 0 && beam.hasRoom()) {
      spill(head + 1);
      sendCarried();
    }
  }

  private void sendCarried() {
    while (carried.count() > 0 && beam.hasRoom()) {
      UserQueue user = carried.oldest();
      if (beam.send(user, carried.arrivalNs(user), carried.bits(user))) {
        carried.removeOldest(user);
      }
    }
  }

  void expire(long nowNs) {
    while (packets() > 0 && oldestNs() < nowNs - rules.queues().deadlineNs()) {
      if (carried.count() == 0) {
        spill(head + 1);
      }
      UserQueue user = carried.oldest();
      statistics.lost(user, carried.arrivalNs(user), carried.bits(user), Fate.DEADLINE, nowNs);
      carried.removeOldest(user);
    }
  }

  void admit(UserQueue user) {
    user.queue = this;
    if (user.carried > 0) {
      spill(tail);
      carried.adopt(user);
      safeTail = 0;
    }
  }

  /** Lets a member go, with all their packets in their own list. */
  void dismiss(UserQueue user) {
    spill(tail);
    carried.disown(user);
    user.queue = null;
  }

  @Override
  public void close() {
    openUntilNs = 0;
    onClose.accept(this);
  }

  private void spill(int until) {
    for (int i = head; i < until; i++) {
      statistics.held(users[owner(i)], arrivalNs(i), bits(i));
      carried.append(users[owner(i)], arrivalNs(i), bits(i));
    }
    safeTail = until > head ? 0 : safeTail;
    dropBefore(until);
  }

  /** Makes room for a member's packet, unless they have as many as they may. */
  private boolean makeRoomFor(UserQueue user) {
    int limit = rules.queues().limit();
    if (packets() >= limit) {
      spill(tail);
      return user.carried < limit;
    }
    if (tail == room() && head < tail / 2 && tail < MOST_FRESH) {
      grow();
    } else if (tail == room()) {
      spill(Math.max(head, tail / 2));
      compact();
    }
    safeTail = (int) Math.min(room(), limit - carried.count());
    return true;
  }
}
