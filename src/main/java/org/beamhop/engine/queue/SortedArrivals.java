package org.beamhop.engine.queue;

import java.util.Arrays;
import java.util.List;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;
import org.beamhop.traffic.PacketLabel;

/**
 * The replication's one stream of packets, sorted by satellite a stretch of time at once. The next
 * stretch can be sorted while the satellites work through this one.
 */
public final class SortedArrivals {
  /** Says which satellite has each user. It is asked about times that never go back. */
  public interface Routes {
    /** Brings {@link #satellites} up to a time, and returns the time until which they hold. */
    long advance(long timeNs);

    /** By user, the satellite's index, or -1. */
    int[] satellites();
  }

  /** One satellite's packets, which it takes when it gets to them. */
  public final class Inbox {
    private final int satellite;
    private final FastQueues queues;
    private long[] words = {};
    private int stretch = -1;
    private int next;
    private int end;

    private Inbox(int satellite, FastQueues queues) {
      this.satellite = satellite;
      this.queues = queues;
    }

    /** Turns to the current stretch, if it has not yet. */
    public void open() {
      if (stretch != stretches) {
        stretch = stretches;
        words = current.words;
        next = satellite == 0 ? 0 : current.ends[satellite - 1];
        end = current.ends[satellite];
      }
    }

    /** When its next packet of this stretch arrives; {@link Rules#NEVER} if there is none. */
    public long nextNs() {
      return next < end ? words[next] : Rules.NEVER;
    }

    /** Queues its packets that arrive before a time. */
    public void admitBefore(long timeNs) {
      for (; next < end && words[next] < timeNs; next += 2) {
        queues.admit(words[next], words[next + 1]);
      }
    }
  }

  /** Two longs a packet, its time and then its label; and where each satellite's end. */
  private static final class SortedStretch {
    final int[] ends;
    long[] words = {};

    SortedStretch(int satellites) {
      ends = new int[satellites];
    }
  }

  private final Arrivals arrivals;
  private final Routes routes;
  private final List<FastQueues> satellites;
  private SortedStretch current;
  private SortedStretch coming;
  private int stretches;

  // The coming stretch's packets in order of time, and their satellites.
  private long[] unsorted = new long[2 * Arrivals.BATCH];
  private int[] bound = new int[Arrivals.BATCH];

  SortedArrivals(Arrivals arrivals, Routes routes, List<FastQueues> satellites) {
    this.arrivals = arrivals;
    this.routes = routes;
    this.satellites = satellites;
    current = new SortedStretch(satellites.size());
    coming = new SortedStretch(satellites.size());
  }

  public Inbox inbox(int satellite) {
    return new Inbox(satellite, satellites.get(satellite));
  }

  /**
   * Sorts the packets up to a time into the coming stretch. It touches nothing that satellites use.
   *
   * @param pause is run between batches, where the thread may turn to other work
   */
  public void prepare(long untilNs, Runnable pause) {
    int[] ends = coming.ends;
    Arrays.fill(ends, 0);
    int count = 0;
    while (arrivals.anyBefore(untilNs)) {
      if (count + Arrivals.BATCH > bound.length) {
        bound = Arrays.copyOf(bound, 2 * bound.length);
        unsorted = Arrays.copyOf(unsorted, 2 * bound.length);
      }
      count = route(count, Math.min(untilNs, routes.advance(arrivals.timeNs[arrivals.next])));
      pause.run();
    }
    int start = 0;
    for (int satellite = 0; satellite < ends.length; satellite++) {
      int words = ends[satellite];
      ends[satellite] = start;
      start += words;
    }
    coming.words = coming.words.length < start ? new long[unsorted.length] : coming.words;
    scatter(count, ends, coming.words);
  }

  /** Makes the coming stretch the current one, which every satellite must have finished. */
  public void turn() {
    SortedStretch finished = current;
    current = coming;
    coming = finished;
    stretches++;
  }

  private int route(int taken, long untilNs) {
    int[] satelliteOf = routes.satellites();
    int[] words = coming.ends;
    int count = taken;
    int i = arrivals.next;
    for (; arrivals.timeNs[i] < untilNs; i++) {
      int satellite = satelliteOf[PacketLabel.user(arrivals.label[i])];
      if (satellite >= 0) {
        words[satellite] += 2;
        unsorted[2 * count] = arrivals.timeNs[i];
        unsorted[2 * count + 1] = arrivals.label[i];
        bound[count++] = satellite;
      }
    }
    arrivals.next = i;
    return count;
  }

  private void scatter(int count, int[] places, long[] words) {
    for (int i = 0; i < count; i++) {
      int place = places[bound[i]];
      places[bound[i]] = place + 2;
      words[place] = unsorted[2 * i];
      words[place + 1] = unsorted[2 * i + 1];
    }
  }
}
