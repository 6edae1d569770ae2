package org.beamhop.engine.queue;

import org.beamhop.traffic.TimeHeap;

/**
 * The packets of a position that are held per user: those that came with a user from another
 * position, and any that a slot sent only part of. A heap merges the users' lists oldest first, at
 * O(log n) a packet. Moving a user costs nothing per packet, however long their list is.
 */
final class CarriedPackets {
  private final PositionQueue owner;
  private final UserQueue[] users;
  private final PacketPool pool;

  /** Each member's oldest packet. Entries of users who have gone are skipped when they surface. */
  private final TimeHeap heads = new TimeHeap();

  private long count;

  CarriedPackets(PositionQueue owner, UserQueue[] users, PacketPool pool) {
    this.owner = owner;
    this.users = users;
    this.pool = pool;
  }

  long count() {
    return count;
  }

  /** Takes in a new member, all of whose packets are in their list. */
  void adopt(UserQueue user) {
    if (user.carried > 0) {
      heads.add(pool.arrivalNs(user.firstCarried), user.index);
      count += user.carried;
    }
  }

  /** Lets a member go, all of whose packets are in their list. */
  void disown(UserQueue user) {
    shrink(user.carried);
  }

  void append(UserQueue user, long arrivalNs, int bits) {
    user.lastCarried = pool.append(user.lastCarried, arrivalNs, bits);
    if (user.firstCarried == PacketPool.NONE) {
      user.firstCarried = user.lastCarried;
      heads.add(arrivalNs, user.index);
    }
    user.carried++;
    count++;
  }

  /** The owner of the oldest packet, of which there must be one. */
  UserQueue oldest() {
    while (true) {
      UserQueue user = users[heads.firstId()];
      if (user.queue == owner
          && user.firstCarried != PacketPool.NONE
          && arrivalNs(user) == heads.firstTime()) {
        return user;
      }
      heads.removeFirst();
    }
  }

  long arrivalNs(UserQueue user) {
    return pool.arrivalNs(user.firstCarried);
  }

  int bits(UserQueue user) {
    return pool.bits(user.firstCarried);
  }

  /** Removes the first packet of the user that {@link #oldest} has just returned. */
  void removeOldest(UserQueue user) {
    if (user.old != null) {
      user.old.firstLeft(arrivalNs(user));
    }
    user.firstCarried = pool.release(user.firstCarried);
    user.headBitsSent = 0;
    user.carried--;
    if (user.firstCarried == PacketPool.NONE) {
      user.lastCarried = PacketPool.NONE;
      heads.removeFirst();
    } else {
      heads.postponeFirst(arrivalNs(user));
    }
    shrink(1);
  }

  private void shrink(int packets) {
    count -= packets;
    if (count == 0) {
      heads.clear();
    }
  }
}
