package org.beamhop.engine;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The packets of one position's members, oldest first.
 *
 * <p>The fast path is a plain array of fresh packets in order of arrival. When a member with
 * packets comes or goes, the array spills into the {@link CarriedPackets}, so that every carried
 * packet is older than every fresh one, and no packet is copied more than once.
 */
final class PositionQueue implements Queues.Queue {
  /** A longer backlog spills, so that the pool alone has to be held within memory. */
  private static final int MOST_FRESH = 4096;

  private final Rules rules;
  private final User[] users;
  private final Tally tally;
  private final CarriedPackets carried;
  private final Consumer<PositionQueue> onClose;

  private long[] arrivals = new long[64];
  private int[] owners = new int[64];
  private int[] sizes = new int[64];
  private int head;
  private int tail;

  // The slot that last lit this queue.
  private long slotStartNs;
  private long sendStartNs;
  private long openUntilNs;
  private double nsPerBit;
  private long slotBits;
  private long usedBits;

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
    return carried.count() + tail - head;
  }

  @Override
  public long oldestNs() {
    return carried.count() > 0 ? carried.arrivalNs(carried.oldest()) : arrivals[head];
  }

  void add(User user, long arrivalNs, int bits) {
    if (tail == arrivals.length) {
      makeRoom();
    }
    int place = tail++;
    arrivals[place] = arrivalNs;
    owners[place] = user.index;
    sizes[place] = bits;
    user.queued++;
    if (arrivalNs < openUntilNs && packets() == 1) {
      // Exhaustive service: the beam is still here, and idle until this arrival at the latest.
      usedBits = Math.max(usedBits, (long) Math.ceil((arrivalNs - sendStartNs) / nsPerBit));
      fillSlot();
    }
  }

  @Override
  public long send(long nowNs, double capacity) {
    slotStartNs = nowNs;
    sendStartNs = nowNs + rules.link().payload().guardNs();
    openUntilNs = rules.exhaustive() ? nowNs + rules.slotNs() : 0;
    nsPerBit = 1e9 / capacity;
    slotBits = rules.slotBits(capacity);
    usedBits = 0;
    fillSlot();
    return usedBits;
  }

  private void fillSlot() {
    long before = usedBits;
    if (carried.count() > 0) {
      sendCarried();
    }
    if (usedBits < slotBits) {
      sendFresh();
    }
    if (usedBits > before) {
      tally.add(slotStartNs, Total.AIRTIME_NS, (usedBits - before) * nsPerBit);
    }
  }

  private void sendCarried() {
    while (carried.count() > 0 && usedBits < slotBits) {
      User user = carried.oldest();
      int bits = carried.bits(user);
      int sent = (int) Math.min(bits - user.headBitsSent, slotBits - usedBits);
      usedBits += sent;
      user.headBitsSent += sent;
      if (user.headBitsSent == bits) {
        tally.deliver(user, carried.arrivalNs(user), bits, slotStartNs, sentNs(usedBits));
        carried.removeOldest(user);
      }
    }
  }

  private void sendFresh() {
    long used = usedBits;
    int next = head;
    for (; next < tail && used + sizes[next] <= slotBits; next++) {
      User user = users[owners[next]];
      used += sizes[next];
      user.queued--;
      tally.deliver(user, arrivals[next], sizes[next], slotStartNs, sentNs(used));
    }
    usedBits = used;
    head = next;
    if (head == tail) {
      head = 0;
      tail = 0;
    } else if (used < slotBits) {
      // The next packet spans visits, which only a carried packet can do.
      spill(head + 1);
      sendCarried();
    }
  }

  private long sentNs(long bitsIntoSlot) {
    return sendStartNs + (long) (bitsIntoSlot * nsPerBit);
  }

  void expireBefore(long timeNs) {
    while (carried.count() > 0 && oldestNs() < timeNs) {
      User user = carried.oldest();
      tally.lose(user, carried.arrivalNs(user), carried.bits(user), Fate.DEADLINE);
      carried.removeOldest(user);
    }
    for (; head < tail && arrivals[head] < timeNs; head++) {
      User user = users[owners[head]];
      user.queued--;
      tally.lose(user, arrivals[head], sizes[head], Fate.DEADLINE);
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
    for (; head < until; head++) {
      carried.append(users[owners[head]], arrivals[head], sizes[head]);
    }
  }

  private void makeRoom() {
    if (head < tail / 2 && tail < MOST_FRESH) {
      arrivals = Arrays.copyOf(arrivals, 2 * tail);
      owners = Arrays.copyOf(owners, 2 * tail);
      sizes = Arrays.copyOf(sizes, 2 * tail);
      return;
    }
    spill(tail / 2);
    tail -= head;
    System.arraycopy(arrivals, head, arrivals, 0, tail);
    System.arraycopy(owners, head, owners, 0, tail);
    System.arraycopy(sizes, head, sizes, 0, tail);
    head = 0;
  }
}
