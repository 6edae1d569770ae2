package org.beamhop.engine.queue;

/**
 * The front of a user's list of carried packets, as far as they are known to be old. It lets {@link
 * BacklogAges} look at each such packet once, however long the packet stays.
 */
final class OldPackets {
  private final long warmupNs;
  private int count;
  private int last = PacketPool.NONE;

  // Of those that arrived after the warm-up. The sum may wrap around; the waits come out right.
  private long measured;
  private long arrivalSumNs;

  OldPackets(long warmupNs) {
    this.warmupNs = warmupNs;
  }

  /** Counts the user's carried packets. */
  void countCarried(UserQueue user, PacketPool pool, BacklogAges ages) {
    int packet = count == 0 ? user.firstCarried : pool.next(last);
    for (; packet != PacketPool.NONE; packet = pool.next(packet)) {
      if (ages.isOld(pool.arrivalNs(packet))) {
        last = packet;
        change(pool.arrivalNs(packet), 1);
      } else {
        ages.add(user.index, pool.arrivalNs(packet));
      }
    }
    ages.add(user.index, this);
  }

  /** Takes note that the first packet of the list has gone. */
  void firstLeft(long arrivalNs) {
    if (count > 0) {
      change(arrivalNs, -1);
    }
  }

  int count() {
    return count;
  }

  long measured() {
    return measured;
  }

  long waitedNs(long nowNs) {
    return measured * nowNs - arrivalSumNs;
  }

  private void change(long arrivalNs, int packets) {
    count += packets;
    if (arrivalNs >= warmupNs) {
      measured += packets;
      arrivalSumNs += packets * arrivalNs;
    }
  }
}
