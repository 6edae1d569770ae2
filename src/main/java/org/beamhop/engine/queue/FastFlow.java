package org.beamhop.engine.queue;

import java.util.List;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.PacketLabel;

/** Packets that are not events: each event first catches up on the arrivals before it. */
public final class FastFlow implements PacketFlow {
  /** How many packets there is memory for. */
  public final long maxPackets;

  private final UserQueue[] users;
  private final Arrivals arrivals;
  private final List<FastQueues> satellites;
  private final long warmupNs;

  /**
   * Only the sums of the satellites' counts are reported, so the first counts all that arrive here.
   */
  private final FastQueues first;

  /** Opens queues that may hold so many packets in all. */
  public FastFlow(
      Rules rules,
      UserQueue[] users,
      Arrivals arrivals,
      List<PacketStatistics> statistics,
      long maxPackets) {
    this.maxPackets = maxPackets;
    this.users = users;
    this.arrivals = arrivals;
    PacketPages pages = new PacketPages(maxPackets);
    satellites = statistics.stream().map(own -> new FastQueues(rules, users, own, pages)).toList();
    first = satellites.get(0);
    warmupNs = rules.warmupNs();
  }

  @Override
  public Queues queues(int satellite) {
    return satellites.get(satellite);
  }

  /** Hands the packets to their satellites from now on, in place of {@link #admitBefore}. */
  public SortedArrivals bySatellite(SortedArrivals.Routes routes) {
    return new SortedArrivals(arrivals, routes, satellites);
  }

  @Override
  public void admitBefore(long timeNs) {
    while (arrivals.anyBefore(timeNs)) {
      int next = appendWhileSimple(timeNs);
      if (arrivals.timeNs[next] < timeNs) {
        first.admit(arrivals.timeNs[next], arrivals.label[next]);
        next++;
      }
      arrivals.next = next;
    }
  }

  /**
   * The fast twin of {@link FastQueues#admit}, with no calls in its loop. It returns where it
   * stopped.
   */
  private int appendWhileSimple(long timeNs) {
    long[] times = arrivals.timeNs;

    long[] labels = arrivals.label;
    UserQueue[] owners = users;
    int from = arrivals.next;
    boolean measured = times[from] >= warmupNs;
    long untilNs = measured ? timeNs : Math.min(timeNs, warmupNs);
    int i = from;
    for (long arrivalNs = times[i]; arrivalNs < untilNs; arrivalNs = times[++i]) {
      long label = labels[i];
      PositionQueue queue = owners[PacketLabel.user(label)].queue;
      if (queue == null || !queue.simplyAppends(arrivalNs)) {
        break;
      }
      queue.append(arrivalNs, label);
    }
    first.statistics.addOffers(measured ? i - from : 0);
    return i;
  }

  @Override
  public void count(BacklogAges ages) {
    boolean anyCarried = false;
    for (FastQueues satellite : satellites) {
      anyCarried |= satellite.countFresh(ages);
    }
    for (int i = 0; anyCarried && i < users.length; i++) {
      UserQueue user = users[i];
      if (user.firstCarried != PacketPool.NONE) {
        user.old = user.old == null ? new OldPackets(warmupNs) : user.old;
        user.old.countCarried(user, first.pool, ages);
      }
    }
  }
}
