package org.beamhop.engine.queue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;

/** Queues whose packets are not events: each event first catches up on the arrivals before it. */
public final class FastQueues implements Queues {
  private final Rules rules;
  private final UserQueue[] users;
  private final Arrivals arrivals;
  private final PacketStatistics statistics;
  private final PacketPool pool;
  private final List<PositionQueue> all = new ArrayList<>();
  private final Deque<PositionQueue> spare = new ArrayDeque<>();
  private int next;
  private int drawn;

  public FastQueues(
      Rules rules,
      UserQueue[] users,
      Arrivals arrivals,
      PacketStatistics statistics,
      long maxPackets) {
    this.rules = rules;
    this.users = users;
    this.arrivals = arrivals;
    this.statistics = statistics;
    pool = new PacketPool(maxPackets);
    drawn = arrivals.nextBatch();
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

  private void admit(UserQueue user, long arrivalNs, int bits) {
    PositionQueue queue = user.queue;
    if (queue != null) {
      statistics.offered(user.counts, arrivalNs, bits);
      if (user.queued < rules.queues().limit()) {
        queue.add(user, arrivalNs, bits);
      } else {
        statistics.lost(user.counts, arrivalNs, bits, Fate.OVERFLOW);
      }
    }
  }

  /** The fast twin of {@link #admit}, with no calls in its loop. It returns where it stopped. */
  private int appendWhileSimple(long timeNs) {
    long[] times = arrivals.timeNs;
    if (times[next] < rules.warmupNs()) {
      return next;
    }
    int limit = rules.queues().limit();
    int i = next;
    for (; i < drawn && times[i] < timeNs; i++) {
      UserQueue user = users[arrivals.user[i]];
      PositionQueue queue = user.queue;
      if (queue == null || user.queued >= limit || !queue.simplyAppends(times[i])) {
        break;
      }
      statistics.addOffer(user.counts, arrivals.bits[i]);
      queue.append(user, times[i], arrivals.bits[i]);
    }
    statistics.addOffers(i - next);
    return i;
  }

  @Override
  public void move(UserQueue user, GroupQueue to) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    ((PositionQueue) to).admit(user);
  }

  @Override
  public void remove(UserQueue user, Fate fate) {
    if (user.queue != null) {
      user.queue.dismiss(user);
    }
    for (int packet = user.firstCarried; packet != PacketPool.NONE; packet = pool.release(packet)) {
      statistics.lost(user.counts, pool.arrivalNs(packet), pool.bits(packet), fate);
    }
    user.firstCarried = PacketPool.NONE;
    user.lastCarried = PacketPool.NONE;
    user.headBitsSent = 0;
    user.queued = 0;
    user.old = null;
  }

  @Override
  public void expireBefore(long timeNs) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).expireBefore(timeNs);
    }
  }

  @Override
  public void count(BacklogAges ages) {
    for (PositionQueue queue : all) {
      for (int i = queue.head; i < queue.tail; i++) {
        ages.add(queue.owner(i), queue.arrivalNs(i));
      }
    }
    for (UserQueue user : users) {
      if (user.firstCarried != PacketPool.NONE) {
        user.old = user.old == null ? new OldPackets(ages.warmupNs) : user.old;
        user.old.countCarried(user, pool, ages);
      }
    }
  }
}
