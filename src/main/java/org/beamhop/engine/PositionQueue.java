package org.beamhop.engine;

import java.util.function.Consumer;

/**
 * The packets of one position's members, oldest first.
 *
 * <p>Most pass through the {@link FreshPackets}, which is the fast path. When a member with packets
 * comes or goes, those spill into the {@link CarriedPackets}, so that every carried packet is older
 * than every fresh one, and no packet spills more than once.
 */
final class PositionQueue extends FreshPackets implements Queues.Queue {
  /** A longer backlog spills, so that the pool alone has to be held within memory. */
  private static final int MOST_FRESH = 4096;

  private final Rules rules;
  private final User[] users;
  private final Tally tally;
  private final CarriedPackets carried;
  private final Consumer<PositionQueue> onClose;
  private final Burst burst = new Burst();

  /** Until when an arrival may still catch the last slot that lit this queue. */
  private long openUntilNs;

  PositionQueue(
      Rules rules, User[] users, PacketPool pool, Tally tally, Consumer<PositionQueue> onClose) {
    this.rules = rules;
    this.users = users;
    this.tally = tally;
    this.onClose = onClose;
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
    return !isFull() && arrivalNs >= openUntilNs;
  }

  void add(User user, long arrivalNs, int bits) {
    if (isFull()) {
      makeRoom();
    }
    append(user, arrivalNs, bits);
    if (arrivalNs < openUntilNs && packets() == 1) {
      burst.idleUntil(arrivalNs);
      fillSlot();
    }
  }

  @Override
  public long send(long nowNs, double capacity) {
    burst.start(rules, nowNs, capacity);
    openUntilNs = rules.exhaustive() ? nowNs + rules.slotNs() : 0;
    fillSlot();
    return burst.usedBits;
  }

  private void fillSlot() {
    long before = burst.usedBits;
    if (carried.count() > 0) {
      sendCarried();
    }
    if (freshCount() > 0 && burst.room() > 0) {
      if (tally.takesInBulk(arrivalNs(head))) {
        tally.deliverWhole(this, users, burst);
      }
      sendRest();
    }
    if (burst.usedBits > before) {
      tally.add(burst.slotStartNs, Total.SENT_BITS, (double) (burst.usedBits - before));
      tally.add(burst.slotStartNs, Total.AIRTIME_NS, (burst.usedBits - before) * burst.nsPerBit);
    }
  }

  /** Sends fresh packets by way of the carried ones, which can be traced and can span visits. */
  private void sendRest() {
    while (freshCount() > 0 && burst.room() > 0) {
      spill(head + 1);
      sendCarried();
    }
  }

  private void sendCarried() {
    while (carried.count() > 0 && burst.room() > 0) {
      User user = carried.oldest();
      int bits = carried.bits(user);
      int sent = (int) Math.min(bits - user.headBitsSent, burst.room());
      burst.usedBits += sent;
      user.headBitsSent += sent;
      if (user.headBitsSent == bits) {
        tally.deliver(
            user, carried.arrivalNs(user), bits, burst.slotStartNs, burst.sentNs(burst.usedBits));
        carried.removeOldest(user);
      }
    }
  }

  void expireBefore(long timeNs) {
    while (packets() > 0 && oldestNs() < timeNs) {
      if (carried.count() == 0) {
        spill(head + 1);
      }
      User user = carried.oldest();
      tally.lose(user, carried.arrivalNs(user), carried.bits(user), Fate.DEADLINE);
      carried.removeOldest(user);
    }
  }

  void admit(User user) {
    user.queue = this;
    if (user.queued > 0) {
      spill(tail);
      carried.adopt(user);
    }
  }

  /** Lets a member go, with all their packets in their own list. */
  void dismiss(User user) {
    if (user.queued > 0) {
      spill(tail);
      carried.disown(user);
    }
    user.queue = null;
  }

  @Override
  public void close() {
    openUntilNs = 0;
    onClose.accept(this);
  }

  private void spill(int until) {
    for (int i = head; i < until; i++) {
      carried.append(users[owner(i)], arrivalNs(i), bits(i));
    }
    dropBefore(until);
  }

  private void makeRoom() {
    if (head < tail / 2 && tail < MOST_FRESH) {
      grow();
    } else {
      spill(Math.max(head, tail / 2));
      compact();
    }
  }
}
