package org.beamhop.engine.queue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.PacketLabel;

/** One satellite's queues. They share nothing with another's that two threads could not share. */
final class FastQueues implements Queues {
  final PacketStatistics statistics;
  final PacketPool pool;
  private final Rules rules;
  private final UserQueue[] users;

  private final List<PositionQueue> all = new ArrayList<>();
  private final Deque<PositionQueue> spare = new ArrayDeque<>(1);

  FastQueues(Rules rules, UserQueue[] users, PacketStatistics statistics, PacketPages pages) {
    this.rules = rules;
    this.users = users;
    this.statistics = statistics;

    pool = new PacketPool(pages);
  }

  @Override
  public GroupQueue open() {
    if (!spare.isEmpty()) {
      return spare.pop();
    }
    PositionQueue queue = new PositionQueue(rules, users, pool, statistics, spare::push);
    all.add(queue);
    return queue;
  }

  /** Queues a packet, unless its user is out of coverage or has too many. */
  void admit(long arrivalNs, long label) {
    UserQueue user = users[PacketLabel.user(label)];
    PositionQueue queue = user.queue;
    if (queue != null) {
      statistics.offered(arrivalNs);
      queue.add(user, arrivalNs, label);
    }
  }

  @Override
  public void move(UserQueue user, GroupQueue to) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    ((PositionQueue) to).admit(user);
  }

  @Override
  public void remove(UserQueue user, Fate fate, long nowNs) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    for (int packet = user.firstCarried; packet != PacketPool.NONE; packet = pool.release(packet)) {
      statistics.lost(user, pool.arrivalNs(packet), pool.bits(packet), fate, nowNs);
    }
    user.firstCarried = PacketPool.NONE;
    user.lastCarried = PacketPool.NONE;
    user.headBitsSent = 0;
    user.carried = 0;
    user.old = null;
  }

  @Override
  public void expire(long nowNs) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).expire(nowNs);
    }
  }

  /** Counts its fresh packets, and returns whether it has others. */
  boolean countFresh(BacklogAges ages) {
    boolean others = false;
    for (PositionQueue queue : all) {
      others |= queue.packets() > queue.freshCount();
      for (int i = queue.head; i < queue.tail; i++) {
        ages.add(queue.owner(i), queue.arrivalNs(i));
      }
    }
    return others;
  }
}
