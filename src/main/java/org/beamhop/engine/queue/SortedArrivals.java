package org.beamhop.engine.queue;

import java.util.Arrays;
import java.util.List;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;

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
        queues.admit((int) (words[next + 1] >>> Integer.SIZE), words[next], (int) words[next + 1]);
      }
    }
  }

  /** Two longs a packet, its time and then its user and bits; and where each satellite's end. */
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
  private int next;
  private int drawn;

  // The coming stretch's packets in order of time, and their satellites.
  private long[] unsorted = new long[1024];
  private int[] bound = new int[512];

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
   */
  public void prepare(long untilNs) {
    int[] ends = coming.ends;
    Arrays.fill(ends, 0);
    int count = 0;
    while ((next < drawn || draw()) && arrivals.timeNs[next] < untilNs) {
      if (count + drawn > bound.length) {
        bound = Arrays.copyOf(bound, 2 * (count + drawn));
        unsorted = Arrays.copyOf(unsorted, 2 * bound.length);
      }
      count = route(count, Math.min(untilNs, routes.advance(arrivals.timeNs[next])));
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

  private boolean draw() {
    drawn = arrivals.nextBatch();
    next = 0;
    return drawn > 0;
  }

  private int route(int taken, long untilNs) {
    int[] satelliteOf = routes.satellites();
    int[] words = coming.ends;
    int count = taken;
    int i = next;
    for (; i < drawn && arrivals.timeNs[i] < untilNs; i++) {
      int satellite = satelliteOf[arrivals.user[i]];
      if (satellite >= 0) {
        words[satellite] += 2;
        unsorted[2 * count] = arrivals.timeNs[i];
        unsorted[2 * count + 1] = (long) arrivals.user[i] << Integer.SIZE | arrivals.bits[i];
        bound[count++] = satellite;
      }
    }
    next = i;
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
