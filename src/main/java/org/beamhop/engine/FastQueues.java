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
    while (drawn > 0 && arrivals.timeNs[next] < timeNs) {
      next = appendWhileSimple(timeNs);
      if (next < drawn && arrivals.timeNs[next] < timeNs) {
        admit(users[arrivals.user[next]], arrivals.timeNs[next], arrivals.bits[next]);
        next++;
      }
      if (next == drawn) {
        drawn = arrivals.nextBatch();
        next = 0;
      }
    }
  }

  private void admit(User user, long arrivalNs, int bits) {
    PositionQueue queue = user.queue;
    if (queue != null) {
      tally.offer(user, arrivalNs);
      if (user.queued < rules.queueLimit()) {
        queue.add(user, arrivalNs, bits);
      } else {
        tally.lose(user, arrivalNs, bits, Fate.OVERFLOW);
      }
    }
  }

  /** The fast twin of {@link #admit}, with no calls in its loop. It returns where it stopped. */
  private int appendWhileSimple(long timeNs) {
    long[] times = arrivals.timeNs;
    if (times[next] < rules.warmupNs()) {
      return next;
    }
    int limit = rules.queueLimit();
    int i = next;
    for (; i < drawn && times[i] < timeNs; i++) {
      User user = users[arrivals.user[i]];
      PositionQueue queue = user.queue;
      if (queue == null || user.queued >= limit || !queue.simplyAppends(times[i])) {
        break;
      }
      user.offered++;
      queue.append(user, times[i], arrivals.bits[i]);
    }
    tally.offered += i - next;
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
