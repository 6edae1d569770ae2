package org.beamhop.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.beamhop.traffic.Arrivals;

/** Queues whose packets are not events: each event first catches up on the arrivals before it. */
final class FastQueues implements Queues {
  private final Rules rules;
  private final User[] users;
  private final Arrivals arrivals;
  private final Tally tally;
  private final PacketPool pool;
  private final List<PositionQueue> all = new ArrayList<>();
  private final Deque<PositionQueue> spare = new ArrayDeque<>();
  private int next;
  private int drawn;

  FastQueues(Rules rules, User[] users, Arrivals arrivals, Tally tally, long maxPackets) {
    this.rules = rules;
    this.users = users;
    this.arrivals = arrivals;
    this.tally = tally;
    pool = new PacketPool(maxPackets);
    drawn = arrivals.nextBatch();
  }

  @Override
  public Queue open() {
    if (!spare.isEmpty()) {
      return spare.pop();
    }
    PositionQueue queue = new PositionQueue(rules, users, pool, tally, spare::push);
    all.add(queue);
    return queue;
  }

  @Override
  public void admitBefore(long timeNs) {
    while (drawn > 0) {
      next = admitFromBatch(timeNs);
      if (next < drawn) {
        return;
      }
      drawn = arrivals.nextBatch();
      next = 0;
    }
  }

  private int admitFromBatch(long timeNs) {
    long[] times = arrivals.timeNs;
    int limit = rules.queueLimit();
    int i = next;
    for (; i < drawn && times[i] < timeNs; i++) {
      User user = users[arrivals.user[i]];
      PositionQueue queue = user.queue;
      if (queue != null) {
        tally.offer(user, times[i]);
        if (user.queued < limit) {
          queue.add(user, times[i], arrivals.bits[i]);
        } else {
          tally.lose(user, times[i], arrivals.bits[i], Fate.OVERFLOW);
        }
      }
    }
    return i;
  }

  @Override
  public void move(User user, Queue to) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    ((PositionQueue) to).admit(user);
  }

  @Override
  public void remove(User user, Fate fate) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    for (int packet = user.firstCarried; packet != PacketPool.NONE; packet = pool.release(packet)) {
      tally.lose(user, pool.arrivalNs(packet), pool.bits(packet), fate);
    }
    user.firstCarried = PacketPool.NONE;
    user.lastCarried = PacketPool.NONE;
    user.headBitsSent = 0;
    user.queued = 0;
  }

  @Override
  public void expireBefore(long timeNs) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).expireBefore(timeNs);
    }
  }
}
